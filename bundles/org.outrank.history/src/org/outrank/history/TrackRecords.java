package org.outrank.history;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.outrank.history.Trip.Outcome;

/**
 * How each driver's trips of each freight type went (Rivera et al. 2022, Eqs. 26 and 27). For a pair without trips,
 * the risk is the fleet's rate for that freight type, times the driver's failures over those that the fleet would have
 * had on the same freight (indirect standardisation). Each of these is pulled towards the next wider one, so that thin
 * data never gives a risk of 0. The cost is linear in the trips.
 */
final class TrackRecords {
    /** The trips at the fleet's rate that every freight type starts with. */
    private static final double PRIOR_TRIPS = 5;
    /** The failures, as many as were to be expected, that every driver starts with. */
    private static final double PRIOR_FAILURES = 2;

    private final Map<Pair, Tally> byPair = new HashMap<>();
    private final Map<List<String>, Tally> byType = new HashMap<>();
    private final Map<String, Tally> byDriver = new HashMap<>();
    private final Map<String, Double> expectedFailures = new HashMap<>();
    private final double fleetRate;

    private record Pair(String driver, List<String> freightType) {}

    /** A count of trips with a known outcome. */
    record Tally(int trips, int failures) {
        static final Tally NONE = new Tally(0, 0);

        int satisfactory() {
            return trips - failures;
        }

        Tally plus(Tally other) {
            return new Tally(trips + other.trips, failures + other.failures);
        }
    }

    TrackRecords(List<Trip> rated) {
        Tally fleet = Tally.NONE;
        for (Trip trip : rated) {
            Tally one = new Tally(1, trip.outcome() == Outcome.UNSATISFACTORY ? 1 : 0);
            fleet = fleet.plus(one);
            byDriver.merge(trip.driver(), one, Tally::plus);
            if (trip.load().hasFreightType()) {
                byType.merge(trip.load().freightType(), one, Tally::plus);
                byPair.merge(new Pair(trip.driver(), trip.load().freightType()), one, Tally::plus);
            }
        }
        // Half a failure keeps the rate of a spotless fleet above 0.
        fleetRate = (fleet.failures() + 0.5) / (fleet.trips() + 1);
        rated.forEach(trip -> expectedFailures.merge(trip.driver(), typeRate(trip.load()), Double::sum));
    }

    Tally of(String driver) {
        return byDriver.getOrDefault(driver, Tally.NONE);
    }

    Tally of(String driver, Load load) {
        return byPair.getOrDefault(new Pair(driver, load.freightType()), Tally.NONE);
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
        boolean typeKnown = byType.containsKey(load.freightType());
        if (byDriver.containsKey(driver)) {
            return typeKnown ? "freight type and driver" : "driver";
        }
        return typeKnown ? "freight type" : "fleet";
    }

    private double typeRate(Load load) {
        Tally type = byType.getOrDefault(load.freightType(), Tally.NONE);
        return (type.failures() + PRIOR_TRIPS * fleetRate) / (type.trips() + PRIOR_TRIPS);
    }
}
