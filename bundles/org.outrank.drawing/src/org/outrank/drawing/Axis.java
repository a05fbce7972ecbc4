package org.outrank.drawing;

import java.util.List;
import java.util.stream.LongStream;

/** A linear scale with round ends and ticks, from values to positions. */
public record Axis(double least, double most, double step, double from, double to) {
    /** A scale that covers the values and runs between the positions, with ticks about the given distance apart. */
    public static Axis covering(double least, double most, double from, double to, double tickDistance) {
        double margin = most - least > 1e-9 * Math.abs(most) ? 0 : Math.max(1, Math.abs(most) / 100);
        double rough = (most - least + 2 * margin) / Math.max(1, Math.abs(to - from) / tickDistance);
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        double step = power * (rough <= power ? 1 : rough <= 2 * power ? 2 : rough <= 5 * power ? 5 : 10);
        return new Axis(
                Math.floor((least - margin) / step) * step, Math.ceil((most + margin) / step) * step, step, from, to);
    }

    public double position(double value) {
        return from + (value - least) / (most - least) * (to - from);
    }

    public List<Double> ticks() {
        return LongStream.rangeClosed(Math.round(least / step), Math.round(most / step))
                .mapToObj(index -> index * step)
                .toList();
    }
}
