package org.outrank.benchmark.sequence;

import java.util.NavigableMap;
import java.util.TreeMap;

/** The values that a runner has reached within its time, each with the second at which it first did. */
public final class Records {
    private final NavigableMap<Double, Double> secondsByValue = new TreeMap<>();

    public synchronized void add(double seconds, double value) {
        secondsByValue.merge(value, seconds, Math::min);
    }

    /** Infinite without a schedule. */
    synchronized double best() {
        return secondsByValue.isEmpty() ? Double.POSITIVE_INFINITY : secondsByValue.firstKey();
    }

    /** When it first did at least as well; infinite if never. */
    synchronized double secondsTo(double value) {
        return secondsByValue.headMap(value, true).values().stream().reduce(Double.POSITIVE_INFINITY, Math::min);
    }
}
