package org.outrank.history.estimator;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.outrank.base.InputException;
import org.outrank.base.Progress;
import org.outrank.history.estimator.TrackRecords.TripCount;
import org.outrank.history.trips.Load;
import org.outrank.history.trips.Trip;

/** Time, reliability and risk of any driver on any load, learnt from past trips. */
public final class Estimator {
    /** The least figure that survives rounding, so that neither a time nor an estimated risk comes out as 0. */
    private static final double LEAST = 0.01;

    private final Learnt learnt;
    private final Optional<TimeAccuracy> accuracy;

    /**
     * What to expect of one driver on one load.
     *
     * @param risk in percent
     * @param trips the driver's trips of this freight type with a known outcome
     * @param timeEstimated whether the time leans on the fleet, or on an average in place of a missing value
     * @param riskFallback the wider rates that the risk comes from; empty if it comes from those trips
     */
    public record Estimate(
            double minutes, int reliability, double risk, int trips, boolean timeEstimated, String riskFallback) {
        public boolean riskEstimated() {
            return !riskFallback.isEmpty();
        }

        /** The value of one of {@link org.outrank.history.Estimation#CRITERIA}. */
        public double value(String measure) {
            return switch (measure) {
                case "time" -> minutes;
                case "reliability" -> reliability;
                default -> risk;
            };
        }

        /** Whether that value rests on wider data than the driver's own trips. */
        public boolean isMarked(String measure) {
            return measure.equals("time") ? timeEstimated : measure.equals("risk") && riskEstimated();
        }
    }

    /** All that an estimate needs. */
    public record Learnt(TimeFormula times, TrackRecords records, int leastTrips) {
        public Estimate estimate(String driver, Load load) {
            TripCount own = records.of(driver, load);
            boolean enough = own.trips() >= leastTrips;
            return new Estimate(
                    Math.max(LEAST, rounded(times.minutes(driver, load))),
                    own.satisfactory(),
                    enough
                            ? rounded(100.0 * own.failures() / own.trips())
                            : Math.max(LEAST, rounded(100 * records.widerRate(driver, load))),
                    own.trips(),
                    !times.isWellFounded(driver, load),
                    enough ? "" : records.widerBasis(driver, load));
        }

        public Learnt only(Set<String> drivers) {
            return new Learnt(times.only(drivers), records.only(drivers), leastTrips);
        }
    }

    /** With fewer than {@code leastTrips} trips of a freight type, a driver's risk for it comes from wider rates. */
    public Estimator(List<Trip> trips, int leastTrips, Progress progress) {
        if (leastTrips < 1) {
            throw new InputException("A risk cannot rest on " + leastTrips + " trips; ask for 1 or more.");
        }
        List<Trip> timed = trips.stream().filter(Trip::isTimed).toList();
        TimeFormula times = HoldOut.tunedModel(timed, progress.part(0, 0.55));
        accuracy = HoldOut.of(timed).map(split -> split.accuracy(progress.part(0.55, 1)));
        learnt = new Learnt(
                times, TrackRecords.of(trips.stream().filter(Trip::isRated).toList()), leastTrips);
    }

    /** Empty if the trips are too few to hold any out. */
    public Optional<TimeAccuracy> accuracy() {
        return accuracy;
    }

    public Estimate estimate(String driver, Load load) {
        return learnt.estimate(driver, load);
    }

    public Learnt learnt() {
        return learnt;
    }

    public int timedTrips(String driver) {
        return learnt.times().tripsOf(driver);
    }

    public TripCount ratedTrips(String driver) {
        return learnt.records().of(driver);
    }

    private static double rounded(double value) {
        return Math.round(100 * value) / 100.0;
    }
}
