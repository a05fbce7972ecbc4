package org.outrank.history.estimator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.outrank.history.trips.Trip.Outcome.SATISFACTORY;
import static org.outrank.history.trips.Trip.Outcome.UNKNOWN;
import static org.outrank.history.trips.Trip.Outcome.UNSATISFACTORY;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.outrank.base.Progress;
import org.outrank.history.estimator.Estimator.Estimate;
import org.outrank.history.trips.Load;
import org.outrank.history.trips.Trip;
import org.outrank.history.trips.Trip.Outcome;

class EstimatorTest {
    private static final LocalDate FIRST_DAY = LocalDate.of(2025, 1, 1);

    @Test
    void driversWithManyTripsGetTheirOwnCoefficients() {
        Estimator estimator = estimator(twoDrivers(0));

        assertEquals(20 + 80, estimator.estimate("Ana", load(80, "van")).minutes(), 0.3);
        assertEquals(20 + 80 + 15, estimator.estimate("Ana", load(80, "truck")).minutes(), 0.3);
        assertEquals(5 + 160 + 40, estimator.estimate("Bo", load(80, "truck")).minutes(), 0.3);
        assertFalse(estimator.estimate("Bo", load(80, "truck")).timeEstimated());
    }

    @Test
    void aDriverWithOneOddTripStaysNearTheFleet() {
        List<Trip> trips = twoDrivers(0);
        trips.add(trip("Cy", 100, load(50, "van"), 600, SATISFACTORY));
        Estimator estimator = estimator(trips);

        double fleet = estimator.estimate("Nobody", load(50, "van")).minutes();
        Estimate newcomer = estimator.estimate("Cy", load(50, "van"));
        assertEquals((70 + 105) / 2.0, fleet, 4);
        assertTrue(newcomer.minutes() > fleet && newcomer.minutes() < fleet + 0.1 * (600 - fleet), newcomer.toString());
        assertTrue(newcomer.timeEstimated());
    }

    @Test
    void aTripThatNobodyClosedHardlyMovesTheEstimates() {
        List<Trip> trips = twoDrivers(3);
        trips.add(trip("Ana", 100, load(50, "van"), 43_200, SATISFACTORY));

        assertEquals(70, estimator(trips).estimate("Ana", load(50, "van")).minutes(), 4);
    }

    @Test
    void aMissingQuantityOrAnUnseenCategoryIsMarked() {
        Estimator estimator = estimator(twoDrivers(0));

        Estimate withoutDistance = estimator.estimate("Ana", load(Double.NaN, "van"));
        assertEquals(20 + 55, withoutDistance.minutes(), 4);
        assertTrue(withoutDistance.timeEstimated());
        assertTrue(estimator.estimate("Ana", load(50, "crane")).timeEstimated());
    }

    @Test
    void theHeldOutErrorIsThatOfTheNoise() {
        TimeAccuracy accuracy = estimator(twoDrivers(3)).accuracy().orElseThrow();

        assertEquals(80, accuracy.heldOut());
        assertEquals(3, accuracy.perDriver().rootMeanSquare(), 0.7);
        assertTrue(accuracy.fleet().meanAbsolute() > 5 * accuracy.perDriver().meanAbsolute());
        assertTrue(accuracy.plainMean().meanAbsolute() > accuracy.fleet().meanAbsolute());
    }

    @Test
    void theNewestTripsAreHeldOutAndNotLearntFrom() {
        List<Trip> trips = new ArrayList<>();
        for (int day = 0; day < 20; day++) {
            trips.add(trip("Ana", day, load(10, "van"), day < 16 ? 60 : 90, SATISFACTORY));
        }
        TimeAccuracy accuracy = estimator(trips).accuracy().orElseThrow();

        assertEquals(30, accuracy.perDriver().meanAbsolute(), 0.01);
        assertEquals(30, accuracy.plainMean().meanAbsolute(), 1e-9);
    }

    @Test
    void reliabilityAndRiskCountTheDriversTripsOfThatFreightType() {
        List<Trip> trips = new ArrayList<>();
        add(trips, 3, "Ana", "van", SATISFACTORY);
        add(trips, 1, "Ana", "van", UNSATISFACTORY);
        add(trips, 2, "Ana", "van", UNKNOWN);
        add(trips, 5, "Ana", "truck", SATISFACTORY);
        add(trips, 7, "Bo", "van", UNSATISFACTORY);
        Estimator estimator = estimator(trips);

        Estimate van = estimator.estimate("Ana", load(10, "van"));
        assertEquals(List.of(3, 25.0, false), List.of(van.reliability(), van.risk(), van.riskEstimated()));
        assertEquals(0, estimator.estimate("Ana", load(10, "truck")).risk());

        Estimate demanding = new Estimator(trips, 5, Progress.NONE).estimate("Ana", load(10, "van"));
        assertEquals(3, demanding.reliability());
        assertTrue(demanding.riskEstimated());
    }

    @Test
    void theFallbackFollowsTheDriverAndTheFreightType() {
        List<Trip> trips = new ArrayList<>();
        add(trips, 50, "Careful", "van", SATISFACTORY);
        add(trips, 40, "Hasty", "van", SATISFACTORY);
        add(trips, 10, "Hasty", "van", UNSATISFACTORY);
        add(trips, 30, "Other", "glass", SATISFACTORY);
        add(trips, 20, "Other", "glass", UNSATISFACTORY);
        Estimator estimator = estimator(trips);

        Estimate careful = estimator.estimate("Careful", load(10, "glass"));
        Estimate unknown = estimator.estimate("New", load(10, "glass"));
        assertTrue(careful.risk() < unknown.risk());
        assertTrue(
                unknown.risk() < estimator.estimate("Hasty", load(10, "glass")).risk());
        assertEquals(40, unknown.risk(), 2);
        assertEquals(20, estimator.estimate("New", load(10, "crane")).risk(), 0.5);
        assertEquals("freight type and driver", careful.riskFallback());
        assertEquals("freight type", unknown.riskFallback());
        assertEquals("driver", estimator.estimate("Hasty", load(10, "")).riskFallback());
        assertEquals("fleet", estimator.estimate("New", load(10, "crane")).riskFallback());
    }

    @Property(seed = "1", tries = 60)
    void noTimeIsNegativeAndNoHistoryIsNeverNoRisk(@ForAll long seed, @ForAll @IntRange(min = 1, max = 60) int count) {
        Random random = new Random(seed);
        double failing = random.nextInt(3) / 2.0;
        List<Trip> trips = new ArrayList<>();
        for (int day = 0; day < count; day++) {
            Outcome outcome = random.nextDouble() < failing ? UNSATISFACTORY : SATISFACTORY;
            Load load = load(random.nextInt(4) * 1e3, "kind " + random.nextInt(4));
            trips.add(trip("D" + random.nextInt(5), day, load, 1 + 900 * random.nextDouble(), outcome));
        }
        Estimator estimator = estimator(trips);

        for (int driver = 0; driver < 6; driver++) {
            for (double distance : new double[] {-1e6, 0, 1e6}) {
                Estimate estimate = estimator.estimate("D" + driver, load(distance, "kind " + random.nextInt(5)));
                assertTrue(estimate.minutes() > 0 && Double.isFinite(estimate.minutes()), estimate.toString());
                assertEquals(estimate.trips() == 0, estimate.riskEstimated());
                assertTrue(estimate.risk() <= 100 && (estimate.risk() > 0 || estimate.trips() > 0));
            }
        }
    }

    @Test
    void fittingCanBeCancelled() {
        Progress cancelled = new Progress() {
            @Override
            public void report(double fraction, String message) {}

            @Override
            public boolean isCancelled() {
                return true;
            }
        };
        assertThrows(CancellationException.class, () -> new Estimator(twoDrivers(0), 1, cancelled));
    }

    private static List<Trip> twoDrivers(double noise) {
        Random random = new Random(1);
        List<Trip> trips = new ArrayList<>();
        for (int day = 0; day < 200; day++) {
            double distance = 10 + 90 * random.nextDouble();
            int truck = day % 2;
            Load load = load(distance, truck == 1 ? "truck" : "van");
            trips.add(trip("Ana", day, load, 20 + distance + 15 * truck + noise * random.nextGaussian(), SATISFACTORY));
            trips.add(
                    trip("Bo", day, load, 5 + 2 * distance + 40 * truck + noise * random.nextGaussian(), SATISFACTORY));
        }
        return trips;
    }

    private static void add(List<Trip> trips, int count, String driver, String kind, Outcome outcome) {
        trips.addAll(Collections.nCopies(count, trip(driver, 0, load(10, kind), 60, outcome)));
    }

    private static Estimator estimator(List<Trip> trips) {
        return new Estimator(trips, 1, Progress.NONE);
    }

    private static Load load(double distance, String kind) {
        return new Load(List.of(distance), List.of(kind), List.of(kind));
    }

    private static Trip trip(String driver, int day, Load load, double minutes, Outcome outcome) {
        return new Trip("T", driver, FIRST_DAY.plusDays(day), load, minutes, outcome);
    }
}
