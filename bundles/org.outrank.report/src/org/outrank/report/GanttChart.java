package org.outrank.report;

import static org.outrank.report.GanttRow.LABEL;
import static org.outrank.report.GanttRow.STRONG;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.outrank.base.Texts;
import org.outrank.base.Tolerance;
import org.outrank.drawing.Axis;
import org.outrank.drawing.Box;
import org.outrank.drawing.Ink;
import org.outrank.drawing.Pen;
import org.outrank.drawing.Surface;
import org.outrank.drawing.TextStyle;
import org.outrank.scheduling.Placement;
import org.outrank.scheduling.Slot;
import org.outrank.scheduling.Unassigned;
import org.outrank.study.Vocabulary;

/**
 * The tasks of each machine along a time axis, with the day's shifts, downtimes, set-ups and windows. Two schedules get
 * a band each within a machine's row, and a task that they give to different machines is filled solid. Machines and
 * tasks are matched by name, so the two may be schedules of different instances.
 */
public final class GanttChart implements Chart {
    private static final double READABLE_BAND = 17;
    private static final double WIDEST_BAND = 28;
    private static final double MARGIN = 10;
    private static final double LINE = 18;
    private static final double MOST_FOR_NAMES = 150;
    private static final double ROOM_FOR_TOTALS = 50;
    private static final double SAMPLE = 14;

    private final List<Timeline> timelines;
    private final List<String> machines;
    private final List<GanttMark> marks;
    private final int[] leftOut;

    /** Where the rows and the axis lie in a chart of some size. */
    private record Frame(Axis axis, double top, double row, double band, double bottom) {
        double bandTop(int machine, int timeline, int bands) {
            return top + machine * row + (row - bands * band) / 2 + timeline * band;
        }
    }

    /** Takes one schedule, or two to compare. */
    public GanttChart(List<Timeline> timelines) {
        this(
                timelines,
                timelines.stream()
                        .flatMap(timeline -> timeline.instance().machines().stream())
                        .distinct()
                        .toList());
    }

    private GanttChart(List<Timeline> timelines, List<String> machines) {
        if (timelines.isEmpty() || timelines.size() > STRONG.size()) {
            throw new IllegalArgumentException("A Gantt chart shows one schedule or two, not " + timelines.size());
        }
        this.timelines = List.copyOf(timelines);
        this.machines = List.copyOf(machines);
        marks = Arrays.stream(GanttMark.values())
                .filter(mark -> timelines.stream().anyMatch(mark::occursIn))
                .toList();
        leftOut = first().schedule().leftOut();
    }

    /** The same chart with the machines that finish last in the first schedule on top. */
    public GanttChart longestFirst() {
        return new GanttChart(
                timelines,
                machines.stream()
                        .sorted(Comparator.comparingDouble(machine -> -first().end(machine)))
                        .toList());
    }

    /** The chart cut into parts of about equal height and the same time axis, each with at most that many bands. */
    public List<GanttChart> pages(int mostBands) {
        int count = (int) Math.ceil(machines.size() / Math.floor((double) mostBands / timelines.size()));
        List<GanttChart> pages = new ArrayList<>();
        for (int page = 0; page < count; page++) {
            int from = page * machines.size() / count;
            pages.add(new GanttChart(timelines, machines.subList(from, (page + 1) * machines.size() / count)));
        }
        return pages;
    }

    /** The machines from top to bottom. */
    public List<String> machines() {
        return machines;
    }

    /** The height from which every machine and task can be named. A lower chart still shows all bars. */
    public double readableHeight() {
        return headerHeight() + machines.size() * rowInBands() * (READABLE_BAND + roomForWindows()) + footerHeight();
    }

    @Override
    public void paint(Surface surface, double width, double height) {
        Frame frame = frame(width, height);
        paintHeader(surface, width);
        int namedEvery = (int) Math.ceil(GanttRow.SMALLEST_FOR_TEXT / frame.row());
        for (int row = 0; row < machines.size(); row++) {
            double top = frame.top() + row * frame.row();
            if (row % 2 == 1 && namedEvery == 1) {
                surface.fill(Ink.PANEL, new Box(MARGIN / 2, top, width - MARGIN, frame.row()), 0);
            }
            if (row % namedEvery == 0) {
                surface.text(
                        LABEL, surface.fitted(LABEL, machines.get(row), MOST_FOR_NAMES), MARGIN, top + frame.row() / 2);
            }
        }
        paintAxis(surface, frame);
        for (int row = 0; row < machines.size(); row++) {
            for (int which = 0; which < timelines.size(); which++) {
                paintBand(surface, frame, row, which, width);
            }
        }
        for (int which = 0; which < timelines.size(); which++) {
            paintMoment(
                    surface, frame, timelines.get(which).timetable().end(), new Pen(STRONG.get(which), 1).dashed(4, 3));
        }
        if (first().now() > 0) {
            paintMoment(surface, frame, first().now(), new Pen(Ink.TEXT, 1.5));
        }
        paintFooter(surface, frame, width);
    }

    /** Paints over the chart which task of the first schedule is selected, and where it would go. */
    public void paintSelection(Surface surface, double width, double height, int task, Optional<Placement> target) {
        Frame frame = frame(width, height);
        for (Slot slot : first().timetable().slots()) {
            if (slot.task() == task) {
                band(frame, machines.indexOf(first().machine(slot)), 0)
                        .ifPresent(band -> band.paintSelection(surface, slot));
            }
        }
        int chip = Arrays.binarySearch(leftOut, task);
        if (chip >= 0) {
            surface.outline(new Pen(Ink.TEXT, 2), chips(frame).get(chip), 0);
        }
        target.ifPresent(to -> {
            int own = Arrays.stream(first().schedule().sequences()[to.machine()])
                    .boxed()
                    .toList()
                    .indexOf(task);
            band(frame, machines.indexOf(first().instance().machines().get(to.machine())), 0)
                    .ifPresent(band -> band.paintCaret(surface, to.place() + (own >= 0 && to.place() > own ? 1 : 0)));
        });
    }

    /** The task of the first schedule at the point. */
    public Optional<Integer> taskAt(double x, double y, double width, double height) {
        Frame frame = frame(width, height);
        return chipAt(frame, x, y)
                .or(() -> machineAt(frame, y)
                        .filter(machine -> timelineAt(frame, y) == 0)
                        .flatMap(machine -> slotAt(first(), machine, frame, x))
                        .map(Slot::task));
    }

    /** Where a task that is dropped at the point would go in the first schedule. */
    public Optional<Placement> placementAt(int task, double x, double y, double width, double height) {
        Frame frame = frame(width, height);
        return machineAt(frame, y)
                .flatMap(first()::indexOf)
                .map(machine -> new Placement(task, machine, (int) first().timetable().slots(machine).stream()
                        .filter(slot -> slot.task() != task)
                        .filter(slot -> first().day().task(slot.task()).hasStarted()
                                || frame.axis().position((slot.start() + slot.end()) / 2) < x)
                        .count()));
    }

    @Override
    public Optional<Hit> hit(double x, double y, double width, double height) {
        Frame frame = frame(width, height);
        int which = timelineAt(frame, y);
        Timeline timeline = timelines.get(which);
        return chipAt(frame, x, y)
                .map(task -> new Hit(
                        0,
                        first().instance().tasks().get(task) + " is left out.\n"
                                + Unassigned.of(first().problem(), first().schedule(), task)
                                        .reason()))
                .or(() -> machineAt(frame, y)
                        .map(machine -> new Hit(
                                which,
                                timeline.name() + "\n"
                                        + slotAt(timeline, machine, frame, x)
                                                .map(slot -> describe(which, slot))
                                                .orElseGet(() -> machine + ": "
                                                        + timeline.words()
                                                                .tasks(timeline.slots(machine)
                                                                        .size())
                                                        + (timeline.slots(machine)
                                                                        .isEmpty()
                                                                ? ""
                                                                : ", done at "
                                                                        + timeline.time(timeline.end(machine)))))));
    }

    private Timeline first() {
        return timelines.get(0);
    }

    private Optional<String> machineAt(Frame frame, double y) {
        int row = (int) Math.floor((y - frame.top()) / frame.row());
        return row < 0 || row >= machines.size() ? Optional.empty() : Optional.of(machines.get(row));
    }

    private int timelineAt(Frame frame, double y) {
        int row = (int) Math.floor((y - frame.top()) / frame.row());
        return y < frame.bandTop(row, 1, timelines.size()) ? 0 : timelines.size() - 1;
    }

    private static Optional<Slot> slotAt(Timeline timeline, String machine, Frame frame, double x) {
        return timeline.slots(machine).stream()
                .filter(slot -> x >= frame.axis().position(slot.start() - slot.setup())
                        && x <= frame.axis().position(slot.end()))
                .findFirst();
    }

    private Optional<Integer> chipAt(Frame frame, double x, double y) {
        List<Box> chips = chips(frame);
        return IntStream.range(0, leftOut.length)
                .filter(at -> chips.get(at).contains(x, y))
                .mapToObj(at -> leftOut[at])
                .findFirst();
    }

    /** A box for each task that is left out, in a line below the axis. */
    private List<Box> chips(Frame frame) {
        List<Box> chips = new ArrayList<>();
        double x = MARGIN + LABEL.estimateWidth("Left out: ");
        for (int task : leftOut) {
            double width = Math.min(
                            MOST_FOR_NAMES,
                            LABEL.estimateWidth(first().instance().tasks().get(task)))
                    + MARGIN;
            chips.add(new Box(x, frame.bottom() + LINE + 1, width, LINE - 2));
            x += width + MARGIN / 2;
        }
        return chips;
    }

    private String describe(int which, Slot slot) {
        Timeline timeline = timelines.get(which);
        List<String> lines = new ArrayList<>();
        lines.add(timeline.task(slot) + " on " + timeline.machine(slot) + ", from "
                + timeline.day().clock().format(slot.start()) + " to " + timeline.time(slot.end()));
        lines.add(timeline.instance().measureNames().stream()
                .map(name -> name + " " + Texts.rounded(timeline.instance().value(name, slot.task(), slot.machine())))
                .collect(Collectors.joining(", ")));
        timeline.remarks(slot).forEach(remark -> lines.add(Vocabulary.capital(remark)));
        otherMachine(which, slot)
                .ifPresent(other -> lines.add(
                        "On " + other + " in " + timelines.get(1 - which).name()));
        return String.join("\n", lines);
    }

    /** The machine that the other schedule gives the task to, if that is another one. */
    private Optional<String> otherMachine(int which, Slot slot) {
        Timeline timeline = timelines.get(which);
        return timelines
                .get(timelines.size() - 1 - which)
                .machineOf(timeline.task(slot))
                .filter(other -> !other.equals(timeline.machine(slot)));
    }

    private Frame frame(double width, double height) {
        double names = Math.min(
                MOST_FOR_NAMES,
                machines.stream().mapToDouble(LABEL::estimateWidth).max().orElse(0));
        double left = 2 * MARGIN + names + (timelines.size() > 1 ? MARGIN : 0);
        Axis axis = TimeAxis.of(timelines, left, Math.max(left + 1, width - MARGIN - ROOM_FOR_TOTALS));
        double room = Math.max(1, height - headerHeight() - footerHeight());
        double band = Math.min(WIDEST_BAND + roomForWindows(), room / machines.size() / rowInBands());
        double row = band * rowInBands();
        return new Frame(axis, headerHeight(), row, band, headerHeight() + row * machines.size());
    }

    private Optional<GanttRow> band(Frame frame, int row, int which) {
        Axis axis = frame.axis();
        Box box = new Box(
                axis.from(), frame.bandTop(row, which, timelines.size()), axis.to() - axis.from(), frame.band());
        Timeline timeline = timelines.get(which);
        return timeline.indexOf(machines.get(row))
                .map(machine -> new GanttRow(timeline, which, machine, axis, box, roomForWindows() > 0));
    }

    /** A pair has no room for the windows; that of the selected task is shown all the same. */
    private double roomForWindows() {
        return timelines.size() == 1 && marks.contains(GanttMark.WINDOW) ? GanttRow.ROOM_FOR_WINDOWS : 0;
    }

    private double rowInBands() {
        return timelines.size() == 1 ? 1.1 : 2.3;
    }

    private double headerHeight() {
        return MARGIN / 2 + (timelines.size() + 1) * LINE;
    }

    private double footerHeight() {
        return MARGIN + LINE * (1 + (leftOut.length > 0 ? 1 : 0) + (marks.isEmpty() ? 0 : 1));
    }

    private void paintHeader(Surface surface, double width) {
        long moved = first().timetable().slots().stream()
                .filter(slot -> otherMachine(0, slot).isPresent())
                .count();
        for (int which = 0; which < timelines.size(); which++) {
            Timeline timeline = timelines.get(which);
            double y = MARGIN / 2 + (which + 0.5) * LINE;
            String text = (timelines.size() > 1 ? letter(which) + ": " : "") + timeline.name() + ", done at "
                    + timeline.time(timeline.timetable().end());
            String note = which == 0
                    ? timeline.now() > 0 ? "black line: " + timeline.time(timeline.now()) : ""
                    : moved > 0 ? "solid: " + timeline.words().tasks(moved) + " moved" : "";
            double room = width - 2 * MARGIN - surface.textWidth(TextStyle.SMALL, note + "  ");
            TextStyle style = TextStyle.BODY.inBold().in(STRONG.get(which));
            surface.text(style, surface.fitted(style, text, room), MARGIN, y);
            surface.text(TextStyle.SMALL.rightAligned(), note, width - MARGIN, y);
        }
    }

    private void paintAxis(Surface surface, Frame frame) {
        TextStyle style = TextStyle.SMALL.centred();
        for (double tick : frame.axis().ticks()) {
            double x = frame.axis().position(tick);
            surface.line(new Pen(Ink.GRID, 1), x, frame.top(), x, frame.bottom());
            surface.text(style, first().day().clock().format(tick), x, frame.top() - LINE / 2);
            surface.text(style, first().day().clock().format(tick), x, frame.bottom() + LINE / 2);
        }
    }

    private static void paintMoment(Surface surface, Frame frame, double time, Pen pen) {
        if (time >= frame.axis().least() && time <= frame.axis().most()) {
            surface.line(
                    pen, frame.axis().position(time), frame.top(), frame.axis().position(time), frame.bottom());
        }
    }

    private void paintBand(Surface surface, Frame frame, int row, int which, double width) {
        Timeline timeline = timelines.get(which);
        String machine = machines.get(row);
        band(frame, row, which)
                .ifPresent(band ->
                        band.paint(surface, slot -> otherMachine(which, slot).isPresent()));
        if (frame.band() >= GanttRow.SMALLEST_FOR_TEXT
                && timeline.indexOf(machine).isPresent()) {
            double y = frame.bandTop(row, which, timelines.size()) + frame.band() / 2;
            if (timelines.size() > 1) {
                surface.text(
                        LABEL.in(STRONG.get(which)).centred(),
                        letter(which),
                        frame.axis().from() - 8,
                        y);
            }
            TextStyle total =
                    Tolerance.same(timeline.end(machine), timeline.timetable().end())
                            ? LABEL.inBold()
                            : TextStyle.SMALL;
            String text = timeline.slots(machine).isEmpty()
                    ? "idle"
                    : timeline.day().clock().format(timeline.end(machine));
            surface.text(total.rightAligned(), text, width - MARGIN, y);
        }
    }

    private void paintFooter(Surface surface, Frame frame, double width) {
        double y = frame.bottom() + 1.5 * LINE;
        if (leftOut.length > 0) {
            surface.text(LABEL.in(Ink.RED), "Left out:", MARGIN, y);
            List<Box> chips = chips(frame);
            for (int at = 0; at < leftOut.length; at++) {
                Box chip = chips.get(at);
                if (chip.right() > width - ROOM_FOR_TOTALS - MARGIN) {
                    surface.text(LABEL, "+ " + (leftOut.length - at), chip.x(), y);
                    break;
                }
                GanttMark.LATE.paint(surface, chip);
                surface.text(
                        LABEL.centred(),
                        surface.fitted(LABEL, first().instance().tasks().get(leftOut[at]), chip.width()),
                        chip.centreX(),
                        y);
            }
            y += LINE;
        }
        double x = MARGIN;
        for (GanttMark mark : marks) {
            if (mark != GanttMark.WINDOW || roomForWindows() > 0) {
                mark.paint(surface, new Box(x, y - 5, SAMPLE, 10));
                x += mark == GanttMark.PINNED ? 0 : SAMPLE + 4;
                surface.text(TextStyle.SMALL, mark.label(), x, y);
                x += surface.textWidth(TextStyle.SMALL, mark.label()) + SAMPLE;
            }
        }
    }

    private static String letter(int which) {
        return which == 0 ? "A" : "B";
    }
}
