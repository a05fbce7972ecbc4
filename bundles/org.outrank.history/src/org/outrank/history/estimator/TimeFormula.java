package org.outrank.history.estimator;

import java.util.Map;
import java.util.Set;
import org.outrank.history.DriverForecast;
import org.outrank.history.trips.Load;

/**
 * A fitted {@link TimeModel}.
 *
 * @param drivers what each driver adds to the fleet's time
 * @param trips how many timed trips each driver has
 * @param least no estimate is below this
 */
record TimeFormula(
        Features features,
        RidgeRegression fleet,
        Map<String, RidgeRegression> drivers,
        Map<String, Integer> trips,
        double least) {
    /** With fewer trips than this, a driver's estimates are marked as resting on the fleet. */
    static final int ENOUGH_TRIPS = 5;

    double minutes(String driver, Load load) {
        return Math.max(least, regressed(driver, features.row(load)));
    }

    /** The same for a driver of whom nothing is known. */
    double fleetMinutes(Load load) {
        return Math.max(least, fleet.predict(features.row(load)));
    }

    double regressed(String driver, Features.Row row) {
        RidgeRegression own = drivers.get(driver);
        return fleet.predict(row) + (own == null ? 0 : own.predict(row));
    }

    int tripsOf(String driver) {
        return trips.getOrDefault(driver, 0);
    }

    /** Whether the estimate rests on the driver's own trips and on all that the model asks of a load. */
    boolean isWellFounded(String driver, Load load) {
        return tripsOf(driver) >= ENOUGH_TRIPS && features.covers(load) && minutes(driver, load) > least;
    }

    TimeFormula only(Set<String> kept) {
        return new TimeFormula(
                features, fleet, DriverForecast.only(drivers, kept), DriverForecast.only(trips, kept), least);
    }
}
