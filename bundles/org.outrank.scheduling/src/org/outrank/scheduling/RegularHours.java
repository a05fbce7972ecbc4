package org.outrank.scheduling;

import java.time.LocalTime;
import java.util.List;

/** Until when a machine's work is regular. Later work is overtime. */
public sealed interface RegularHours {
    /** No work is overtime. */
    RegularHours ALWAYS = new Until(Day.NEVER);

    /** Whether a time of day without a date holds in each of these shifts of a machine, as they repeat or have dates. */
    static boolean repeatIn(List<Shift> shifts, Clock clock) {
        return shifts.stream().anyMatch(shift -> shift instanceof Shift.Weekly || clock.isDated());
    }

    /** What these hours leave of a machine's shifts, which may be nothing. Only daily hours shorten them. */
    default List<Shift> shorten(List<Shift> shifts, Clock clock) {
        return this instanceof Daily daily ? ShiftPattern.endingAt(daily.time(), shifts, clock) : shifts;
    }

    /** Until one time of the instance. */
    record Until(double time) implements RegularHours {}

    /** Until the same time of day in every shift; for a machine without shifts, on every day. */
    record Daily(LocalTime time) implements RegularHours {}
}
