package org.outrank.history;

import java.util.List;
import java.util.Optional;
import org.outrank.base.InputException;
import org.outrank.base.Progress;
import org.outrank.history.TrackRecords.Tally;

/** Time, reliability and risk of any driver on any load, learnt from past trips. */
public final class Estimator {
    /** The least figure that survives rounding, so that neither a time nor an estimated risk comes out as 0. */
    private static final double LEAST = 0.01;

    private final TimeModel times;
    private final TrackRecords records;
    private final Optional<TimeAccuracy> accuracy;
    private final int leastTrips;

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
    }

    /** With fewer than {@code leastTrips} trips of a freight type, a driver's risk for it comes from wider rates. */
    public Estimator(List<Trip> trips, int leastTrips, Progress progress) {
        if (leastTrips < 1) {
            throw new InputException("A risk cannot rest on " + leastTrips + " trips; ask for 1 or more.");
        }
        List<Trip> timed = trips.stream().filter(Trip::isTimed).toList();
        this.leastTrips = leastTrips;
        times = HoldOut.tunedModel(timed, progress.part(0, 0.55));
        accuracy = HoldOut.of(timed).map(split -> split.accuracy(progress.part(0.55, 1)));
        records = new TrackRecords(trips.stream().filter(Trip::isRated).toList());
    }

    /** Empty if the trips are too few to hold any out. */
    public Optional<TimeAccuracy> accuracy() {
        return accuracy;
    }

    public Estimate estimate(String driver, Load load) {
        Tally own = records.of(driver, load);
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

    int timedTrips(String driver) {
        return times.trips(driver);
    }

    Tally tally(String driver) {
        return records.of(driver);
    }

    private static double rounded(double value) {
        return Math.round(100 * value) / 100.0;
    }
}
