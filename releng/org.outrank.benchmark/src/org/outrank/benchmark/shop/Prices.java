package org.outrank.benchmark.shop;

/**
 * A weighted sum of finish, lateness and cost, in units of cost.
 *
 * @param heat the temperature at which the annealer begins on this sum
 */
record Prices(double time, double lateness, double heat) {
    double sum(double[] values) {
        return time * values[0] + lateness * values[1] + values[2];
    }

    double sum(long[] values) {
        return time * values[0] + lateness * values[1] + values[2];
    }

    double of(int objective) {
        return objective == 0 ? time : objective == 1 ? lateness : 1;
    }
}
