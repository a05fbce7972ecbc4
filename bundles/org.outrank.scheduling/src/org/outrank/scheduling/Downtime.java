package org.outrank.scheduling;

import java.util.function.DoubleUnaryOperator;

/** A stretch in which a machine neither works nor sets up. With an infinite end, the machine is out for good. */
public record Downtime(double from, double until) {
    Downtime retimed(DoubleUnaryOperator change) {
        return new Downtime(change.applyAsDouble(from), change.applyAsDouble(until));
    }
}
