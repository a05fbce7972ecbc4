package org.outrank.benchmark.solver;

import java.util.ArrayList;
import java.util.List;

/** The makespans that a peer has reached, and when. Its clock starts when it is made. */
final class Trace {
    private record Point(double seconds, double makespan) {}

    private final Target target;
    private final long start = System.nanoTime();
    private final List<Point> points = new ArrayList<>();

    Trace(Target target) {
        this.target = target;
    }

    /** Takes a peer's word for nothing: the schedule is evaluated here, and counts only if it holds the others. */
    synchronized void add(int[] machineOf) {
        double seconds = (System.nanoTime() - start) / 1e9;
        double[] values = target.problem().evaluate(machineOf);
        if (target.admits(values)) {
            points.add(new Point(seconds, values[0]));
        }
    }

    /** The least makespan after so many seconds; infinite if there was no schedule by then. */
    synchronized double bestAfter(double seconds) {
        return points.stream()
                .filter(point -> point.seconds() <= seconds)
                .mapToDouble(Point::makespan)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** When the makespan was first reached; infinite if never. */
    synchronized double secondsTo(double makespan) {
        return points.stream()
                .filter(point -> point.makespan() <= makespan)
                .mapToDouble(Point::seconds)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }
}
