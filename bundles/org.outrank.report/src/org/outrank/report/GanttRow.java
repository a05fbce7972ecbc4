package org.outrank.report;

import java.util.List;
import java.util.function.Predicate;
import org.outrank.drawing.Axis;
import org.outrank.drawing.Box;
import org.outrank.drawing.Ink;
import org.outrank.drawing.Pen;
import org.outrank.drawing.Surface;
import org.outrank.drawing.TextStyle;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.MachineRule;
import org.outrank.scheduling.Slot;
import org.outrank.scheduling.TaskRule;

/** One machine's day in one schedule of a Gantt chart. */
final class GanttRow {
    static final TextStyle LABEL = TextStyle.SMALL.in(Ink.TEXT);
    static final List<Ink> STRONG = List.of(Ink.BLUE, Ink.ORANGE);
    static final double SMALLEST_FOR_TEXT = 12;

    private static final List<Ink> PALE = List.of(Ink.PALE_BLUE, Ink.PALE_ORANGE);
    /** Windows overlap, so successive tasks take turns on these many tracks below their bars. */
    private static final int TRACKS = 3;

    private static final double TRACK = 2.5;
    static final double ROOM_FOR_WINDOWS = TRACKS * TRACK;

    private final Timeline timeline;
    private final int which;
    private final int machine;
    private final Axis axis;
    private final Box row;
    private final boolean windows;

    /** The row is as wide as the axis. The first schedule of a pair is 0. */
    GanttRow(Timeline timeline, int which, int machine, Axis axis, Box row, boolean windows) {
        this.timeline = timeline;
        this.which = which;
        this.machine = machine;
        this.axis = axis;
        this.row = row;
        this.windows = windows && row.height() >= SMALLEST_FOR_TEXT + ROOM_FOR_WINDOWS;
    }

    /** The predicate tells the tasks that the other schedule gives to another machine. */
    void paint(Surface surface, Predicate<Slot> moved) {
        MachineRule rule = timeline.day().machine(machine);
        GanttMark.OFF_SHIFT.paint(surface, stretch(0, rule.from()));
        GanttMark.OFF_SHIFT.paint(surface, stretch(rule.until(), Day.NEVER));
        rule.downtimes()
                .forEach(down ->
                        GanttMark.DOWNTIME.paint(surface, stretch(down.from(), Math.min(down.until(), rule.until()))));
        int track = 0;
        for (Slot slot : timeline.timetable().slots(machine)) {
            GanttMark.SETUP.paint(surface, bar(slot.start() - slot.setup(), slot.start()));
            paintBar(surface, slot, moved.test(slot));
            TaskRule asked = timeline.day().task(slot.task());
            if (windows && GanttMark.hasWindow(asked) && !asked.hasStarted()) {
                Box window = window(slot);
                double top = bar(slot.start(), slot.end()).bottom();
                GanttMark.WINDOW.paint(
                        surface, new Box(window.x(), top, window.width(), TRACK * (1 + track++ % TRACKS)));
            }
        }
    }

    /** Frames the task, and shades its window. */
    void paintSelection(Surface surface, Slot slot) {
        if (GanttMark.hasWindow(timeline.day().task(slot.task()))) {
            Box box = window(slot);
            surface.fillPolygon(
                    Ink.PURPLE,
                    0.18,
                    box.x(),
                    box.y(),
                    box.right(),
                    box.y(),
                    box.right(),
                    box.bottom(),
                    box.x(),
                    box.bottom());
        }
        surface.outline(new Pen(Ink.TEXT, 2), bar(slot.start(), slot.end()), 0);
    }

    /** A caret behind so many tasks. */
    void paintCaret(Surface surface, int place) {
        List<Slot> slots = timeline.timetable().slots(machine);
        double time = Math.max(
                timeline.problem().timing().opening(machine),
                place == 0 ? 0 : slots.get(place - 1).end());
        surface.fill(Ink.GREEN, new Box(position(time) - 2, row.y() - 2, 4, row.height() + 4), 1);
    }

    private void paintBar(Surface surface, Slot slot, boolean moved) {
        Box bar = bar(slot.start(), slot.end());
        TaskRule rule = timeline.day().task(slot.task());
        boolean alarming = timeline.isAlarming(slot);
        if (row.height() < SMALLEST_FOR_TEXT) {
            surface.fill(alarming ? Ink.RED : STRONG.get(which), bar, 0);
            return;
        }
        if (moved) {
            GanttMark.bar(surface, bar, STRONG.get(which), alarming ? new Pen(Ink.RED, 2) : new Pen(Ink.PAPER, 0.75));
        } else if (alarming || rule.hasStarted()) {
            (alarming ? GanttMark.LATE : GanttMark.STARTED).paint(surface, bar);
        } else {
            GanttMark.bar(surface, bar, PALE.get(which), new Pen(STRONG.get(which), 0.75));
        }
        TextStyle style = LABEL.centred().in(moved ? Ink.PAPER : Ink.TEXT);
        String marks = (alarming ? "!" : "") + (rule.isPinned() && !rule.hasStarted() ? "•" : "");
        String label = surface.fitted(style, (marks + " " + timeline.task(slot)).strip(), bar.width() - 4);
        // A stump of a name tells nothing; the tool tip has it whole.
        if (label.endsWith("…") && label.length() < marks.length() + 5) {
            label = marks;
        }
        if (!label.isEmpty() && bar.width() > style.size()) {
            surface.text(style, label, bar.centreX(), bar.centreY());
        }
    }

    /** From the release, or else the start, to the due date or deadline, or else the end. */
    private Box window(Slot slot) {
        TaskRule rule = timeline.day().task(slot.task());
        double closes = Math.min(rule.due(), rule.deadline());
        double opens = rule.release() > 0 ? rule.release() : slot.start();
        double to = closes < Day.NEVER ? closes : slot.end();
        return opens < to ? stretch(opens, to) : stretch(to, slot.end());
    }

    private Box bar(double from, double to) {
        double gap = row.height() >= SMALLEST_FOR_TEXT ? 1 : 0;
        Box box = stretch(from, to);
        return new Box(box.x(), box.y() + gap, box.width(), box.height() - 2 * gap - (windows ? ROOM_FOR_WINDOWS : 0));
    }

    private Box stretch(double from, double to) {
        return new Box(position(from), row.y(), position(to) - position(from), row.height());
    }

    private double position(double time) {
        return axis.position(Math.max(axis.least(), Math.min(axis.most(), time)));
    }
}
