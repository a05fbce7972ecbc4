package org.outrank.base;

/** Comparisons of measured values that binary rounding cannot decide: 1.1 - 0.8 meets a threshold of 0.3. */
public final class Tolerance {
    /** Covers the rounding of a sum of thousands of terms, yet tells apart values of twelve digits. */
    private static final double RELATIVE = 1e-13;

    private Tolerance() {}

    /** How far rounding may have moved the difference of these two values. */
    public static double slack(double x, double y) {
        return RELATIVE * (Math.abs(x) + Math.abs(y));
    }

    public static boolean same(double x, double y) {
        return Math.abs(x - y) <= slack(x, y);
    }

    /** Whether the value lies above the limit by more than rounding explains. Either may be infinite. */
    public static boolean exceeds(double value, double limit) {
        return value > limit && (value - limit > slack(value, limit) || Double.isInfinite(value - limit));
    }

    public static boolean same(double[] x, double[] y) {
        for (int k = 0; k < x.length; k++) {
            if (!same(x[k], y[k])) {
                return false;
            }
        }
        return true;
    }

    /** Rounds up, except from a whole number that rounding has pushed slightly higher. */
    public static double ceil(double value) {
        return Math.ceil(value - slack(value, value)) + 0.0;
    }
}
