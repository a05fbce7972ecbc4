package org.outrank.history.estimator;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.outrank.history.DriverForecast;
import org.outrank.history.trips.Load;
import org.outrank.history.trips.Trip;
import org.outrank.history.trips.Trip.Outcome;

/**
 * How each driver's trips of each freight type went (Rivera et al. 2022, Eqs. 26 and 27). For a pair without trips,
 * the risk is the fleet's rate for that freight type, times the driver's failures over those that the fleet would have
 * had on the same freight (indirect standardisation). Each of these is pulled towards the next wider one, so that thin
 * data never gives a risk of 0. The cost is linear in the trips.
 */
public record TrackRecords(
        Map<String, Map<String, TripCount>> byDriverAndType,
        Map<String, TripCount> byType,
        Map<String, TripCount> byDriver,
        Map<String, Double> expectedFailures,
        double fleetRate) {
    /** The trips at the fleet's rate that every freight type starts with. */
    private static final double PRIOR_TRIPS = 5;
    /** The failures, as many as were to be expected, that every driver starts with. */
    private static final double PRIOR_FAILURES = 2;

    /** A count of trips with a known outcome. */
    public record TripCount(int trips, int failures) {
        static final TripCount NONE = new TripCount(0, 0);

        public int satisfactory() {
            return trips - failures;
        }

        TripCount plus(TripCount other) {
            return new TripCount(trips + other.trips, failures + other.failures);
        }
    }

    static TrackRecords of(List<Trip> rated) {
        Map<String, Map<String, TripCount>> byDriverAndType = new HashMap<>();
        Map<String, TripCount> byType = new HashMap<>();
        Map<String, TripCount> byDriver = new HashMap<>();
        TripCount fleet = TripCount.NONE;
        for (Trip trip : rated) {
            TripCount one = new TripCount(1, trip.outcome() == Outcome.UNSATISFACTORY ? 1 : 0);
            fleet = fleet.plus(one);
            byDriver.merge(trip.driver(), one, TripCount::plus);
            if (trip.load().hasFreightType()) {
                byType.merge(type(trip.load()), one, TripCount::plus);
                byDriverAndType
                        .computeIfAbsent(trip.driver(), driver -> new HashMap<>())
                        .merge(type(trip.load()), one, TripCount::plus);
            }
        }
        // Half a failure keeps the rate of a spotless fleet above 0.
        double fleetRate = (fleet.failures() + 0.5) / (fleet.trips() + 1);
        Map<String, Double> expected = new HashMap<>();
        TrackRecords records = new TrackRecords(byDriverAndType, byType, byDriver, expected, fleetRate);
        rated.forEach(trip -> expected.merge(trip.driver(), records.typeRate(trip.load()), Double::sum));
        return records;
    }

    TrackRecords only(Set<String> drivers) {
        return new TrackRecords(
                DriverForecast.only(byDriverAndType, drivers),
                byType,
                DriverForecast.only(byDriver, drivers),
                DriverForecast.only(expectedFailures, drivers),
                fleetRate);
    }

    TripCount of(String driver) {
        return byDriver.getOrDefault(driver, TripCount.NONE);
    }

    TripCount of(String driver, Load load) {
        return byDriverAndType.getOrDefault(driver, Map.of()).getOrDefault(type(load), TripCount.NONE);
    }

    /** A share above 0 and at most 1. */
    double widerRate(String driver, Load load) {
        double ratio = (of(driver).failures() + PRIOR_FAILURES)
                / (expectedFailures.getOrDefault(driver, 0.0) + PRIOR_FAILURES);
        // For a small rate this is the product, but it cannot pass 1.
        return 1 - Math.pow(1 - typeRate(load), ratio);
    }

    /** What {@link #widerRate} rests on, in words. */
    String widerBasis(String driver, Load load) {
        boolean typeKnown = byType.containsKey(type(load));
        if (byDriver.containsKey(driver)) {
            return typeKnown ? "freight type and driver" : "driver";
        }
        return typeKnown ? "freight type" : "fleet";
    }

    private double typeRate(Load load) {
        TripCount type = byType.getOrDefault(type(load), TripCount.NONE);
        return (type.failures() + PRIOR_TRIPS * fleetRate) / (type.trips() + PRIOR_TRIPS);
    }

    /** No kind holds a tab. */
    private static String type(Load load) {
        return String.join("\t", load.freightType());
    }
}
