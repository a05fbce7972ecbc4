package org.outrank.scheduling;

import java.time.LocalTime;

/** Until when a machine's work is regular. Later work is overtime. */
public sealed interface RegularHours {
    /** No work is overtime. */
    RegularHours ALWAYS = new Until(Day.NEVER);

    /** Until one time of the instance. */
    record Until(double time) implements RegularHours {}

    /** Until the same time of day in every shift; for a machine without shifts, on every day. */
    record Daily(LocalTime time) implements RegularHours {}
}
