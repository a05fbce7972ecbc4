package org.outrank.history.estimator;

import java.util.List;
import org.outrank.base.Sheet;
import org.outrank.base.Texts;

/**
 * How far four ways of estimating a time miss on trips that they have not seen.
 *
 * @param perDriver the regression for each driver, which makes the instance
 * @param fleet one regression for all drivers
 * @param plainMean the mean of all other trips
 * @param plainMedian their median, which a few absurd times cannot spoil
 */
public record TimeAccuracy(int heldOut, Errors perDriver, Errors fleet, Errors plainMean, Errors plainMedian) {
    /** In minutes. */
    public record Errors(double meanAbsolute, double rootMeanSquare) {
        private List<Object> row(String method) {
            return List.of(method, Math.round(10 * meanAbsolute) / 10.0, Math.round(10 * rootMeanSquare) / 10.0);
        }
    }

    public String summary() {
        return "On " + Texts.count(heldOut, "held-out trip") + " the estimated time is off by " + minutes(perDriver)
                + " on average, and the plain mean by " + minutes(plainMean) + "."
                + (perDriver.meanAbsolute() < Math.min(plainMean.meanAbsolute(), plainMedian.meanAbsolute())
                        ? ""
                        : " The chosen columns do not explain the time; try others.");
    }

    public Sheet sheet() {
        return new Sheet(
                "Time error",
                List.of("estimate", "mean absolute error (min)", "root mean square error (min)"),
                List.of(
                        perDriver.row("regression for each driver"),
                        fleet.row("one regression for the fleet"),
                        plainMean.row("plain mean"),
                        plainMedian.row("plain median")));
    }

    private static String minutes(Errors errors) {
        return Texts.quantity(Math.round(10 * errors.meanAbsolute()) / 10.0, "min");
    }
}
