package org.outrank.report.gantt;

/**
 * How much of its time a Gantt chart shows.
 *
 * @param folded whether the long stretches in which no machine works are cut down to a narrow strip each
 * @param zoom 1 for the whole plan, 2 for half of it
 * @param from the time at the left edge, as far as the zoom allows
 */
public record TimeWindow(boolean folded, double zoom, double from) {
    public static final TimeWindow WHOLE = new TimeWindow(true, 1, Double.NEGATIVE_INFINITY);

    public TimeWindow folding(boolean fold) {
        return new TimeWindow(fold, zoom, from);
    }
}
