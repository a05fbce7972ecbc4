package org.outrank.history.trips;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A past delivery.
 *
 * @param driver spelled the same way in all of that driver's trips
 * @param day null in a history without dates
 * @param minutes NaN where the time is not known
 */
public record Trip(String id, String driver, @Nullable LocalDate day, Load load, double minutes, Outcome outcome) {
    /** How a trip went. */
    public enum Outcome {
        SATISFACTORY,
        UNSATISFACTORY,
        UNKNOWN
    }

    /** Whether the time model can learn from it. */
    public boolean isTimed() {
        return !Double.isNaN(minutes) && load.hasAllQuantities();
    }

    /** Whether it counts for reliability and risk. */
    public boolean isRated() {
        return outcome != Outcome.UNKNOWN;
    }
}
