package org.outrank.history.estimator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.hipparchus.stat.StatUtils;
import org.outrank.base.Progress;
import org.outrank.history.estimator.TimeAccuracy.Errors;
import org.outrank.history.trips.Trip;

/**
 * Timed trips split into those to learn from and the newest fifth to be tested on, since an estimate is always for a
 * later day than its data. Without dates the fifth is drawn by a fixed lot.
 */
record HoldOut(List<Trip> known, List<Trip> unseen) {
    private static final int PARTS = 5;
    private static final int LEAST_TRIPS = 10;
    private static final double USUAL_PENALTY = 3;
    /** The greatest first, so that a tie goes to the fleet. */
    private static final double[] PENALTIES = {1000, 100, 30, 10, 3, 1, 0.1};

    /** Empty if the trips are too few to spare any. */
    static Optional<HoldOut> of(List<Trip> timed) {
        if (timed.size() < LEAST_TRIPS) {
            return Optional.empty();
        }
        List<Trip> ordered = new ArrayList<>(timed);
        Collections.shuffle(ordered, new Random(1));
        ordered.sort(Comparator.comparing(Trip::day, Comparator.nullsFirst(Comparator.naturalOrder())));
        int cut = ordered.size() - ordered.size() / PARTS;
        return Optional.of(new HoldOut(ordered.subList(0, cut), ordered.subList(cut, ordered.size())));
    }

    /** The model of all these trips, under the penalty that best predicts their newest fifth from the rest. */
    static TimeFormula tunedModel(List<Trip> timed, Progress progress) {
        return TimeModel.fit(
                timed, of(timed).map(split -> split.bestPenalty(progress)).orElse(USUAL_PENALTY));
    }

    /** The unseen trips play no part in the model that they test, not even in the choice of its penalty. */
    TimeAccuracy accuracy(Progress progress) {
        TimeFormula model = tunedModel(known, progress);
        double[] minutes = known.stream().mapToDouble(Trip::minutes).toArray();
        double mean = StatUtils.mean(minutes);
        double median = StatUtils.percentile(minutes, 50);
        return new TimeAccuracy(
                unseen.size(),
                errors(trip -> model.minutes(trip.driver(), trip.load())),
                errors(trip -> model.fleetMinutes(trip.load())),
                errors(trip -> mean),
                errors(trip -> median));
    }

    private double bestPenalty(Progress progress) {
        double best = USUAL_PENALTY;
        double leastError = Double.POSITIVE_INFINITY;
        for (int i = 0; i < PENALTIES.length; i++) {
            progress.throwIfCancelled();
            progress.report((double) i / PENALTIES.length, "Fitting the drivers' times");
            TimeFormula model = TimeModel.fit(known, PENALTIES[i]);
            double error =
                    errors(trip -> model.minutes(trip.driver(), trip.load())).meanAbsolute();
            if (error < leastError) {
                leastError = error;
                best = PENALTIES[i];
            }
        }
        return best;
    }

    private Errors errors(ToDoubleFunction<Trip> estimate) {
        double absolute = 0;
        double squared = 0;
        for (Trip trip : unseen) {
            double error = estimate.applyAsDouble(trip) - trip.minutes();
            absolute += Math.abs(error);
            squared += error * error;
        }
        return new Errors(absolute / unseen.size(), Math.sqrt(squared / unseen.size()));
    }
}
