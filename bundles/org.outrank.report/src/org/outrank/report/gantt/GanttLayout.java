package org.outrank.report.gantt;

import java.util.List;
import java.util.Optional;
import org.outrank.drawing.Box;
import org.outrank.report.Timeline;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Period;
import org.outrank.scheduling.Slot;

/** Where the rows and the time of a Gantt chart lie in some size. */
final class GanttLayout {
    static final double MARGIN = 10;
    static final double LINE = 18;
    static final double MOST_FOR_NAMES = 150;

    private static final double READABLE_BAND = 17;
    private static final double WIDEST_BAND = 128;
    private static final double ROOM_FOR_TOTALS = 50;

    private final GanttContent content;
    private final List<String> machines;
    private final TimeWindow window;
    private final TimeScale scale;
    /** The round ticks of the whole range, without dates. */
    private final List<Double> wholeTicks;

    private final double band;

    GanttLayout(
            GanttContent content, List<String> machines, Period range, TimeWindow window, double width, double height) {
        this.content = content;
        this.machines = machines;
        this.window = window;
        double names = Math.min(
                MOST_FOR_NAMES,
                machines.stream()
                        .mapToDouble(GanttRow.LABEL::estimateWidth)
                        .max()
                        .orElse(0));
        double left = 2 * MARGIN + names + (bands() > 1 ? MARGIN : 0);
        Clock clock = content.clock();
        double right = Math.max(
                left + 1,
                width
                        - MARGIN
                        - (clock.isDated()
                                ? GanttRow.LABEL
                                                .inBold()
                                                .estimateWidth(clock.format(
                                                        content.range().until()))
                                        + MARGIN / 2
                                : ROOM_FOR_TOTALS));
        wholeTicks = clock.isDated()
                ? List.of(range.from(), range.until())
                : TimeAxis.covering(clock, range, left, right).ticks();
        scale = new TimeScale(
                new Period(wholeTicks.get(0), wholeTicks.get(wholeTicks.size() - 1)),
                content.folds(),
                window,
                left,
                right);
        double room = Math.max(1, height - top() - GanttFooter.height(content, width));
        band = Math.min(WIDEST_BAND + roomForWindows(), room / machines.size() / rowInBands());
    }

    /** The height from which every machine and task can be named. */
    double readableHeight(double width) {
        return top()
                + machines.size() * rowInBands() * (READABLE_BAND + roomForWindows())
                + GanttFooter.height(content, width);
    }

    TimeScale scale() {
        return scale;
    }

    TimeAxis axis() {
        Clock clock = content.clock();
        if (clock.isDated()) {
            return DateAxis.of(scale, clock, content.first().day().hours().holidays());
        }
        Period shown = new Period(scale.time(scale.left()), scale.time(scale.right()));
        List<Double> times = window.zoom() == 1 && scale.folds().isEmpty()
                ? wholeTicks
                : TimeAxis.covering(clock, shown, 0, scale.rate() * (shown.until() - shown.from()))
                        .ticks();
        return new TimeAxis(List.of(), TimeAxis.ticks(times, scale, clock::format));
    }

    double axisHeight() {
        return (content.clock().isDated() ? 2 : 1) * LINE;
    }

    double top() {
        return MARGIN / 2 + bands() * LINE + axisHeight();
    }

    double bottom() {
        return top() + row() * machines.size();
    }

    /** The height of one schedule's part of a row. */
    double band() {
        return band;
    }

    /** The height of a machine's row. */
    double row() {
        return band * rowInBands();
    }

    double bandTop(int row, int which) {
        return top() + row * row() + (row() - bands() * band) / 2 + which * band;
    }

    Optional<GanttRow> band(int row, int which) {
        Box box = new Box(scale.left(), bandTop(row, which), scale.right() - scale.left(), band);
        Timeline timeline = content.timelines().get(which);
        return timeline.indexOf(machines.get(row))
                .map(machine -> new GanttRow(timeline, which, machine, scale, box, content));
    }

    Optional<String> machineAt(double y) {
        int row = (int) Math.floor((y - top()) / row());
        return row < 0 || row >= machines.size() ? Optional.empty() : Optional.of(machines.get(row));
    }

    int timelineAt(double y) {
        return y < bandTop((int) Math.floor((y - top()) / row()), 1) ? 0 : bands() - 1;
    }

    Optional<Slot> slotAt(Timeline timeline, String machine, double x) {
        return timeline.slots(machine).stream()
                .filter(slot -> x >= Math.max(scale.left(), scale.position(timeline.setupStart(slot)))
                        && x <= Math.min(scale.right(), scale.position(slot.end())))
                .findFirst();
    }

    private int bands() {
        return content.timelines().size();
    }

    private double roomForWindows() {
        return content.showsWindows() ? GanttRow.ROOM_FOR_WINDOWS : 0;
    }

    private double rowInBands() {
        return bands() == 1 ? 1.1 : 2.3;
    }
}
