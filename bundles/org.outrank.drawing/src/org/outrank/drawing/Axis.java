package org.outrank.drawing;

import java.util.List;
import java.util.stream.LongStream;

/** A linear scale from values to positions. Its ticks rise, and the first and the last are its ends. */
public record Axis(List<Double> ticks, double from, double to) {
    /** A scale that covers the values and runs between the positions, with ticks about the given distance apart. */
    public static Axis covering(double least, double most, double from, double to, double tickDistance) {
        double margin = most - least > 1e-9 * Math.abs(most) ? 0 : Math.max(1, Math.abs(most) / 100);
        double rough = (most - least + 2 * margin) / Math.max(1, Math.abs(to - from) / tickDistance);
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        double step = power * (rough <= power ? 1 : rough <= 2 * power ? 2 : rough <= 5 * power ? 5 : 10);
        return inSteps(least - margin, most + margin, step, from, to);
    }

    /** The same with a tick at each multiple of the step. */
    public static Axis inSteps(double least, double most, double step, double from, double to) {
        return new Axis(
                LongStream.rangeClosed((long) Math.floor(least / step), (long) Math.ceil(most / step))
                        .mapToObj(index -> index * step)
                        .toList(),
                from,
                to);
    }

    public double least() {
        return ticks.get(0);
    }

    public double most() {
        return ticks.get(ticks.size() - 1);
    }

    public double position(double value) {
        return from + (value - least()) / (most() - least()) * (to - from);
    }
}
