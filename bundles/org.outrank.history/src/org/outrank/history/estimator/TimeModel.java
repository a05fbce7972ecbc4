package org.outrank.history.estimator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.stat.StatUtils;
import org.outrank.history.estimator.RidgeRegression.Sample;
import org.outrank.history.trips.Trip;

/**
 * How long each driver needs for a load: the fleet's linear regression, plus a linear regression of the driver's own on
 * what the fleet's leaves unexplained. A penalty pulls the driver's coefficients towards 0, so that a driver with few
 * trips leans on the fleet and one with many gets nearly the plain regression of Rivera et al. 2022, section 4.1. Trips
 * far off the fit lose weight (Huber 1964), since a trip that nobody closed for a month must not move all estimates.
 * The cost is linear in the trips.
 */
final class TimeModel {
    /** A further penalty, divided by the driver's trips: one odd trip is no habit, however regular the fleet is. */
    private static final double NEWCOMER_PENALTY = 8;

    private static final double NUMERIC_PENALTY = 1e-6;
    private static final double CATEGORY_PENALTY = 0.1;
    private static final int REWEIGHTINGS = 2;
    /** Three standard deviations of a normal error, in median absolute errors. */
    private static final double FAR_OFF = 3 * 1.4826;
    /** An error of less than this share of the median time never counts as far off. */
    private static final double NEAR = 0.25;

    /** A short trip, but not the shortest, which in a dirty history lasts a second. */
    private static final double SHORT_PERCENTILE = 10;

    private final Features features;
    private final double least;
    private final Map<String, List<Integer>> tripsOfDriver = new HashMap<>();
    private final List<Sample> samples = new ArrayList<>();

    private TimeModel(List<Trip> timed, double least) {
        this.least = least;
        features = Features.of(timed.stream().map(Trip::load).toList());
        for (Trip trip : timed) {
            tripsOfDriver
                    .computeIfAbsent(trip.driver(), driver -> new ArrayList<>())
                    .add(samples.size());
            samples.add(new Sample(features.row(trip.load()), trip.minutes(), 1));
        }
    }

    /** The penalty is about the number of trips at which a driver's own record weighs as much as the fleet's. */
    static TimeFormula fit(List<Trip> timed, double penalty) {
        double[] minutes = timed.stream().mapToDouble(Trip::minutes).toArray();
        TimeModel model = new TimeModel(timed, StatUtils.percentile(minutes, SHORT_PERCENTILE) / 2);
        double near = NEAR * StatUtils.percentile(minutes, 50);
        TimeFormula current = model.fit(penalty);
        for (int round = 0; round < REWEIGHTINGS; round++) {
            model.reweigh(timed, current, near);
            current = model.fit(penalty);
        }
        return current;
    }

    private TimeFormula fit(double penalty) {
        Map<String, Integer> counts = new HashMap<>();
        RidgeRegression fleet = RidgeRegression.fit(
                samples, term -> term < features.numericTerms() ? NUMERIC_PENALTY : CATEGORY_PENALTY);
        Map<String, RidgeRegression> drivers = new HashMap<>();
        tripsOfDriver.forEach((driver, indices) -> {
            List<Sample> unexplained = indices.stream()
                    .map(samples::get)
                    .map(trip -> new Sample(trip.row(), trip.target() - fleet.predict(trip.row()), trip.weight()))
                    .toList();
            drivers.put(driver, RidgeRegression.fit(unexplained, term -> penalty + NEWCOMER_PENALTY / indices.size()));
            counts.put(driver, indices.size());
        });
        return new TimeFormula(features, fleet, drivers, counts, least);
    }

    private void reweigh(List<Trip> timed, TimeFormula fit, double near) {
        double[] errors = new double[samples.size()];
        Arrays.setAll(
                errors,
                i -> Math.abs(timed.get(i).minutes()
                        - fit.regressed(timed.get(i).driver(), samples.get(i).row())));
        double farOff = Math.max(near, FAR_OFF * StatUtils.percentile(errors, 50));
        for (int i = 0; i < errors.length; i++) {
            Sample sample = samples.get(i);
            samples.set(i, new Sample(sample.row(), sample.target(), Math.min(1, farOff / errors[i])));
        }
    }
}
