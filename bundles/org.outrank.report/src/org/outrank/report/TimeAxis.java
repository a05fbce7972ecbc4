package org.outrank.report;

import java.util.List;
import org.outrank.drawing.Axis;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.MachineRule;

/** The time axis of a Gantt chart: from the first shift or task to the last end, with round clock times as ticks. */
final class TimeAxis {
    private static final double TICK_DISTANCE = 60;
    private static final double[] CLOCK_STEPS = {1, 5, 10, 15, 30, 60, 120, 180, 360, 720, 1440};
    /** A shift's end is shown if it lies within this share of the work's length behind the last task. */
    private static final double LOOK_AHEAD = 0.35;

    private TimeAxis() {}

    static Axis of(List<Timeline> timelines, double left, double right) {
        Day day = timelines.get(0).day();
        double first = timelines.stream()
                .flatMap(timeline -> timeline.timetable().slots().stream())
                .mapToDouble(slot -> slot.start() - slot.setup())
                .min()
                .orElse(0);
        double start = day.clock().isSet() ? Math.max(0, first) : 0;
        double end = timelines.stream()
                .mapToDouble(timeline -> timeline.timetable().end())
                .max()
                .orElse(0);
        double horizon = end + LOOK_AHEAD * (end - start);
        double last = Math.max(
                end > start ? end : start + 1,
                day.machines().stream()
                        .mapToDouble(MachineRule::until)
                        .filter(until -> until <= horizon)
                        .max()
                        .orElse(0));
        if (day.clock().isSet()) {
            double rough = (last - start) / Math.max(1, (right - left) / TICK_DISTANCE);
            for (double minutes : CLOCK_STEPS) {
                double step = day.clock().time(minutes);
                if (step >= rough) {
                    return Axis.inSteps(start, last, step, left, right);
                }
            }
        }
        return Axis.covering(start, last, left, right, TICK_DISTANCE);
    }
}
