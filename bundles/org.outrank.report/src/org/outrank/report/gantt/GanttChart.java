package org.outrank.report.gantt;

import static org.outrank.report.gantt.GanttLayout.MARGIN;
import static org.outrank.report.gantt.GanttRow.LABEL;
import static org.outrank.report.gantt.GanttRow.STRONG;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.outrank.base.Tolerance;
import org.outrank.drawing.Box;
import org.outrank.drawing.Ink;
import org.outrank.drawing.Pen;
import org.outrank.drawing.Surface;
import org.outrank.drawing.TextStyle;
import org.outrank.report.Chart;
import org.outrank.report.Timeline;
import org.outrank.scheduling.Period;
import org.outrank.scheduling.Placement;
import org.outrank.scheduling.Slot;

/**
 * The tasks of each machine along a time axis, with the shifts, downtimes, set-ups and windows. Two schedules get a band
 * each within a machine's row, and a task that they give to different machines is filled solid. Machines and tasks are
 * matched by name, so the two may be schedules of different instances.
 */
public final class GanttChart implements Chart {
    private static final double USUAL_WIDTH = 600;

    private final GanttContent content;
    private final List<String> machines;
    private final Period range;
    private final TimeWindow window;

    /** Takes one schedule, or two to compare. */
    public GanttChart(List<Timeline> timelines) {
        this(timelines, "");
    }

    /** The same, with the bars coloured by the tasks' column of that heading, or by their family. */
    public GanttChart(List<Timeline> timelines, String colouredBy) {
        content = new GanttContent(timelines, colouredBy);
        machines = timelines.stream()
                .flatMap(timeline -> timeline.instance().machines().stream())
                .distinct()
                .toList();
        range = content.range();
        window = TimeWindow.WHOLE;
    }

    private GanttChart(GanttContent content, List<String> machines, Period range, TimeWindow window) {
        this.content = content;
        this.machines = List.copyOf(machines);
        this.range = range;
        this.window = window;
    }

    /** The same chart with the machines that finish last in the first schedule on top. */
    public GanttChart longestFirst() {
        return with(machines.stream()
                .sorted(Comparator.comparingDouble(
                        machine -> -first().end(machine).orElse(0)))
                .toList());
    }

    public GanttChart showing(TimeWindow newWindow) {
        return new GanttChart(content, machines, range, newWindow);
    }

    /** The chart cut into parts of about equal height and the same time axis, each with at most that many bands. */
    public List<GanttChart> pages(int mostBands) {
        int count = (int) Math.ceil(machines.size()
                / Math.floor((double) mostBands / content.timelines().size()));
        return IntStream.range(0, count)
                .mapToObj(page ->
                        with(machines.subList(page * machines.size() / count, (page + 1) * machines.size() / count)))
                .toList();
    }

    /** That part of the time, with the machines that have work in it, if any has. */
    Optional<GanttChart> during(Period part) {
        List<String> busy = machines.stream()
                .filter(machine -> first().slots(machine).stream()
                        .anyMatch(slot -> slot.start() < part.until() && slot.end() > part.from()))
                .toList();
        return busy.isEmpty() ? Optional.empty() : Optional.of(new GanttChart(content, busy, part, window));
    }

    /** The machines from top to bottom. */
    public List<String> machines() {
        return machines;
    }

    /** Whether there is a long stretch in which no machine works. */
    public boolean canFold() {
        return !content.folds().isEmpty();
    }

    public TimeScale scale(double width) {
        return layout(width, 0).scale();
    }

    /** The height from which every machine and task can be named. A lower chart still shows all bars. */
    public double readableHeight() {
        return readableHeight(USUAL_WIDTH);
    }

    double readableHeight(double width) {
        return layout(width, 0).readableHeight(width);
    }

    @Override
    public void paint(Surface surface, double width, double height) {
        GanttLayout layout = layout(width, height);
        List<Timeline> timelines = content.timelines();
        paintHeader(surface, width);
        int namedEvery = (int) Math.ceil(GanttRow.SMALLEST_FOR_TEXT / layout.row());
        for (int row = 0; row < machines.size(); row++) {
            double top = layout.top() + row * layout.row();
            if (row % 2 == 1 && namedEvery == 1) {
                surface.fill(Ink.PANEL, new Box(MARGIN / 2, top, width - MARGIN, layout.row()), 0);
            }
            if (row % namedEvery == 0) {
                String name = surface.fitted(LABEL, machines.get(row), GanttLayout.MOST_FOR_NAMES);
                surface.text(LABEL, name, MARGIN, top + layout.row() / 2);
            }
            for (int which = 0; which < timelines.size(); which++) {
                layout.band(row, which).ifPresent(band -> band.paintHours(surface));
            }
        }
        paintAxis(surface, layout);
        for (int row = 0; row < machines.size(); row++) {
            for (int which = 0; which < timelines.size(); which++) {
                paintBand(surface, layout, row, which, width);
            }
        }
        for (int which = 0; which < timelines.size(); which++) {
            paintMoment(
                    surface,
                    layout,
                    timelines.get(which).timetable().end(),
                    new Pen(STRONG.get(which), 1).dashed(4, 3));
        }
        if (first().now() > 0) {
            paintMoment(surface, layout, first().now(), new Pen(Ink.TEXT, 1.5));
        }
        footer(layout).paint(surface, width);
    }

    /** Paints the axis again at the top of what is in sight, if the chart is scrolled down so far that it is hidden. */
    public void paintAxisAt(Surface surface, double width, double height, double scrolled) {
        GanttLayout layout = layout(width, height);
        if (scrolled > layout.top() - layout.axisHeight()) {
            surface.fill(Ink.PAPER, new Box(0, scrolled, width, layout.axisHeight()), 0);
            layout.axis().paintLabels(surface, scrolled + layout.axisHeight());
        }
    }

    /** Paints over the chart which task of the first schedule is selected, the steps of its order, and where it would go, in red as a warning. */
    public void paintSelection(
            Surface surface, double width, double height, int task, Optional<Placement> target, boolean warns) {
        GanttLayout layout = layout(width, height);
        OrderLinks.paint(surface, layout, machines, first(), task);
        slotOf(task)
                .ifPresent(slot -> layout.band(machines.indexOf(first().machine(slot)), 0)
                        .ifPresent(band -> band.paintSelection(surface, slot)));
        footer(layout).chipOf(task).ifPresent(chip -> surface.outline(new Pen(Ink.TEXT, 2), chip, 0));
        target.ifPresent(to -> {
            int own = Arrays.stream(first().schedule().sequences()[to.machine()])
                    .boxed()
                    .toList()
                    .indexOf(task);
            layout.band(machines.indexOf(first().instance().machines().get(to.machine())), 0)
                    .ifPresent(band -> band.paintCaret(
                            surface, to.place() + (own >= 0 && to.place() > own ? 1 : 0), warns ? Ink.RED : Ink.GREEN));
        });
    }

    /** The nearest window in which the first schedule's task is in sight. */
    public TimeWindow revealing(int task, double width) {
        return slotOf(task)
                .map(slot -> scale(width).revealing(slot.start(), slot.end()))
                .orElse(window);
    }

    /** The part of the chart's height to scroll to for that task, with room for the axis above it. */
    public Optional<Box> rowOf(int task, double width, double height) {
        GanttLayout layout = layout(width, height);
        return slotOf(task)
                .map(slot -> layout.top() + machines.indexOf(first().machine(slot)) * layout.row())
                .map(top -> new Box(0, top - layout.axisHeight(), width, layout.axisHeight() + layout.row()))
                .or(() -> footer(layout).chipOf(task));
    }

    /** The task of the first schedule at the point. */
    public Optional<Integer> taskAt(double x, double y, double width, double height) {
        GanttLayout layout = layout(width, height);
        return footer(layout)
                .taskAt(x, y)
                .or(() -> layout.machineAt(y)
                        .filter(machine -> layout.timelineAt(y) == 0)
                        .flatMap(machine -> layout.slotAt(first(), machine, x))
                        .map(Slot::task));
    }

    /** Where a task that is dropped at the point would go in the first schedule. */
    public Optional<Placement> placementAt(int task, double x, double y, double width, double height) {
        GanttLayout layout = layout(width, height);
        TimeScale scale = layout.scale();
        return layout.machineAt(y)
                .flatMap(first()::indexOf)
                .map(machine -> new Placement(task, machine, (int) first().timetable().slots(machine).stream()
                        .filter(slot -> slot.task() != task)
                        // On its own machine, a task that slid behind the started ones would seem not to move at all.
                        .filter(slot -> (first().day().task(slot.task()).hasStarted()
                                        && first().schedule().machineOf()[task] != machine)
                                || (scale.clamped(slot.start()) + scale.clamped(slot.end())) / 2
                                        < Math.max(scale.left() + 1, Math.min(scale.right(), x)))
                        .count()));
    }

    @Override
    public Optional<Hit> hit(double x, double y, double width, double height) {
        GanttLayout layout = layout(width, height);
        int which = layout.timelineAt(y);
        Timeline timeline = content.timelines().get(which);
        return footer(layout)
                .taskAt(x, y)
                .map(task -> new Hit(0, GanttTips.ofLeftOut(first(), task)))
                .or(() -> layout.machineAt(y)
                        .map(machine -> layout.slotAt(timeline, machine, x)
                                .map(slot -> GanttTips.ofSlot(content, which, slot))
                                .orElseGet(() -> GanttTips.ofMachine(
                                        timeline, machine, layout.scale().time(x))))
                        .map(text -> new Hit(which, timeline.name() + "\n" + text)));
    }

    private GanttChart with(List<String> shown) {
        return new GanttChart(content, shown, range, window);
    }

    private Timeline first() {
        return content.first();
    }

    private Optional<Slot> slotOf(int task) {
        return first().slotOf(task);
    }

    private GanttLayout layout(double width, double height) {
        return new GanttLayout(content, machines, range, window, width, height);
    }

    private GanttFooter footer(GanttLayout layout) {
        return new GanttFooter(content, layout.bottom());
    }

    private void paintHeader(Surface surface, double width) {
        List<Timeline> timelines = content.timelines();
        long moved = first().timetable().slots().stream()
                .filter(slot -> content.otherMachine(0, slot).isPresent())
                .count();
        for (int which = 0; which < timelines.size(); which++) {
            Timeline timeline = timelines.get(which);
            double y = MARGIN / 2 + (which + 0.5) * GanttLayout.LINE;
            String text = (timelines.size() > 1 ? letter(which) + ": " : "") + timeline.name() + ", done at "
                    + timeline.time(timeline.timetable().end());
            String note = which == 0
                    ? timeline.now() > 0 ? "black line: " + timeline.time(timeline.now()) : ""
                    : moved > 0
                            ? (content.colours().isEmpty() ? "solid: " : "thick frame: ")
                                    + timeline.words().tasks(moved) + " moved"
                            : "";
            double room = width - 2 * MARGIN - surface.textWidth(TextStyle.SMALL, note + "  ");
            TextStyle style = TextStyle.BODY.inBold().in(STRONG.get(which));
            surface.text(style, surface.fitted(style, text, room), MARGIN, y);
            surface.text(TextStyle.SMALL.rightAligned(), note, width - MARGIN, y);
        }
    }

    private void paintAxis(Surface surface, GanttLayout layout) {
        TimeAxis axis = layout.axis();
        TimeScale scale = layout.scale();
        axis.paintLines(surface, layout.top(), layout.bottom());
        for (Period fold : scale.folds()) {
            double left = scale.clamped(fold.from());
            GanttMark.FOLD.paint(
                    surface,
                    new Box(left, layout.top(), scale.clamped(fold.until()) - left, layout.bottom() - layout.top()));
        }
        axis.paintLabels(surface, layout.top());
        if (!content.clock().isDated()) {
            axis.paintLabels(surface, layout.bottom() + GanttLayout.LINE);
        }
    }

    private static void paintMoment(Surface surface, GanttLayout layout, double time, Pen pen) {
        if (layout.scale().shows(time)) {
            double x = layout.scale().position(time);
            surface.line(pen, x, layout.top(), x, layout.bottom());
        }
    }

    private void paintBand(Surface surface, GanttLayout layout, int row, int which, double width) {
        Timeline timeline = content.timelines().get(which);
        String machine = machines.get(row);
        layout.band(row, which)
                .ifPresent(band -> band.paintTasks(
                        surface, slot -> content.otherMachine(which, slot).isPresent()));
        if (layout.band() >= GanttRow.SMALLEST_FOR_TEXT
                && timeline.indexOf(machine).isPresent()) {
            double y = layout.bandTop(row, which) + layout.band() / 2;
            if (content.timelines().size() > 1) {
                surface.text(
                        LABEL.in(STRONG.get(which)).centred(),
                        letter(which),
                        layout.scale().left() - 8,
                        y);
            }
            OptionalDouble end = timeline.end(machine);
            TextStyle total =
                    Tolerance.same(end.orElse(0), timeline.timetable().end()) ? LABEL.inBold() : TextStyle.SMALL;
            String text = end.isEmpty() ? "idle" : content.clock().format(end.getAsDouble());
            surface.text(total.rightAligned(), text, width - MARGIN, y);
        }
    }

    private static String letter(int which) {
        return which == 0 ? "A" : "B";
    }
}
