package org.outrank.solver.plus;

/** Temporary. */
final class Tune {
    private Tune() {}

    static double of(String key, double value) {
        return Double.parseDouble(System.getProperty(key, "" + value));
    }
}
