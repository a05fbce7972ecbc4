package org.outrank.scheduling;

import java.time.DayOfWeek;
import java.time.LocalTime;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

/** Working time of one machine, or of all. A machine that has shifts works only within them. */
public sealed interface Shift {
    /** The machine's index, or {@link WorkingHours#ALL_MACHINES}. */
    int machine();

    Shift on(int otherMachine);

    /**
     * Repeats week after week, by the clocks of the instance's zone.
     *
     * @param days those on which it begins; at least one
     * @param until on the next day, unless it is later than {@code from}
     */
    record Weekly(int machine, Set<DayOfWeek> days, LocalTime from, LocalTime until) implements Shift {
        public Weekly {
            days = Collections.unmodifiableSet(EnumSet.copyOf(days));
        }

        public boolean isDaily() {
            return days.size() == DayOfWeek.values().length;
        }

        @Override
        public Shift on(int otherMachine) {
            return new Weekly(otherMachine, days, from, until);
        }
    }

    /** Is worked once, such as a dated session. Its times are the instance's, and finite. */
    record Once(int machine, double from, double until) implements Shift {
        @Override
        public Shift on(int otherMachine) {
            return new Once(otherMachine, from, until);
        }
    }
}
