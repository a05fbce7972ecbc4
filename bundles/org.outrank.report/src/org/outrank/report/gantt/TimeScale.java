package org.outrank.report.gantt;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.outrank.base.Tolerance;
import org.outrank.scheduling.Period;

/** Where times lie across a Gantt chart of some width, and which windows scrolling and zooming lead to. */
public final class TimeScale {
    private static final double FOLD_WIDTH = 8;
    private static final double MOST_SHARE_OF_FOLDS = 0.12;
    private static final double MOST_ZOOM = 1000;
    private static final double MARGIN_OF_REVEALED = 30;

    private final TimeWindow window;
    private final double left;
    private final double right;
    /** The ends of the range and of each fold in it, rising. */
    private final double[] times;
    /** How far each of those lies from the range's start, in pixels. */
    private final double[] distances;

    private final double rate;
    private final double offset;

    /** The folds are in order and apart. Those that reach an end of the range are cut there. */
    TimeScale(Period range, List<Period> allFolds, TimeWindow window, double left, double right) {
        this.window = window;
        this.left = left;
        this.right = right;
        List<Period> folds = allFolds.stream()
                .filter(fold -> window.folded() && fold.until() > range.from() && fold.from() < range.until())
                .filter(fold -> fold.from() > range.from() || fold.until() < range.until())
                .toList();
        times = new double[2 * folds.size() + 2];
        times[0] = range.from();
        times[times.length - 1] = range.until();
        double open = range.until() - range.from();
        for (int at = 0; at < folds.size(); at++) {
            times[2 * at + 1] = Math.max(range.from(), folds.get(at).from());
            times[2 * at + 2] = Math.min(range.until(), folds.get(at).until());
            open -= times[2 * at + 2] - times[2 * at + 1];
        }
        double whole = (right - left) * window.zoom();
        double foldWidth = Math.min(FOLD_WIDTH, MOST_SHARE_OF_FOLDS * whole / Math.max(1, folds.size()));
        rate = (whole - foldWidth * folds.size()) / open;
        distances = new double[times.length];
        for (int at = 1; at < times.length; at++) {
            distances[at] = distances[at - 1] + (at % 2 == 0 ? foldWidth : rate * (times[at] - times[at - 1]));
        }
        offset = Math.max(0, Math.min(whole - (right - left), interpolate(times, distances, window.from())));
    }

    public double left() {
        return left;
    }

    public double right() {
        return right;
    }

    /** The share of the whole width that is scrolled out to the left. */
    public double scrolledShare() {
        return offset / distances[distances.length - 1];
    }

    public TimeWindow scrolledTo(double share) {
        return scrolledBy(share * distances[distances.length - 1] - offset);
    }

    /** Towards later times by so many pixels. */
    public TimeWindow scrolledBy(double pixels) {
        return new TimeWindow(window.folded(), window.zoom(), time(left + pixels));
    }

    /** Keeps still the time at x. */
    public TimeWindow zoomed(double factor, double x) {
        double zoom = Math.min(MOST_ZOOM, window.zoom() * factor);
        if (!Tolerance.exceeds(zoom, 1)) {
            return TimeWindow.WHOLE.folding(window.folded());
        }
        double still = Math.max(left, Math.min(right, x));
        TimeScale next = new TimeScale(
                new Period(times[0], times[times.length - 1]),
                folds(),
                new TimeWindow(window.folded(), zoom, times[0]),
                left,
                right);
        return next.scrolledBy(next.position(time(still)) - still);
    }

    /** Scrolls no further than it takes to show the stretch, or the start of one that is too long. */
    TimeWindow revealing(double from, double until) {
        double beyond = position(until) > right ? position(until) - right + MARGIN_OF_REVEALED : 0;
        double lead = position(from) - left - MARGIN_OF_REVEALED;
        return scrolledBy(position(from) < left ? lead : Math.min(beyond, Math.max(0, lead)));
    }

    /** It may lie out of sight. */
    double position(double time) {
        return left - offset + interpolate(times, distances, time);
    }

    /** The position, or the edge that it lies beyond. */
    double clamped(double time) {
        return Math.max(left, Math.min(right, position(time)));
    }

    double time(double x) {
        return interpolate(distances, times, x - left + offset);
    }

    boolean shows(double time) {
        return !Tolerance.exceeds(time(left), time) && !Tolerance.exceeds(time, time(right));
    }

    /** Whether the time lies within a fold, and not at its edge. */
    boolean isFolded(double time) {
        int at = Arrays.binarySearch(times, time);
        return at < 0 && -at % 2 == 1 && -at > 1 && -at <= times.length;
    }

    /** The pixels for one unit of time outside the folds. */
    double rate() {
        return rate;
    }

    List<Period> folds() {
        return IntStream.range(1, times.length / 2)
                .mapToObj(fold -> new Period(times[2 * fold - 1], times[2 * fold]))
                .toList();
    }

    private static double interpolate(double[] from, double[] to, double value) {
        int at = Arrays.binarySearch(from, value);
        if (at >= 0) {
            return to[at];
        }
        int next = -at - 1;
        if (next == 0 || next == from.length) {
            return to[Math.max(0, next - 1)];
        }
        return to[next - 1] + (to[next] - to[next - 1]) * (value - from[next - 1]) / (from[next] - from[next - 1]);
    }
}
