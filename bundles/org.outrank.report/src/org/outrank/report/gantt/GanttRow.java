package org.outrank.report.gantt;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.outrank.drawing.Box;
import org.outrank.drawing.Ink;
import org.outrank.drawing.Pen;
import org.outrank.drawing.Surface;
import org.outrank.drawing.TextStyle;
import org.outrank.report.Timeline;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.MachineCalendar;
import org.outrank.scheduling.MachineRule;
import org.outrank.scheduling.Slot;
import org.outrank.scheduling.TaskRule;
import org.outrank.scheduling.Timing;

/** One machine's work in one schedule of a Gantt chart. */
final class GanttRow {
    static final TextStyle LABEL = TextStyle.SMALL.in(Ink.TEXT);
    static final List<Ink> STRONG = List.of(Ink.BLUE, Ink.ORANGE);
    static final double SMALLEST_FOR_TEXT = 12;

    private static final List<Ink> PALE = List.of(Ink.PALE_BLUE, Ink.PALE_ORANGE);
    /** Windows overlap, so successive tasks take turns on these many tracks below their bars. */
    private static final int TRACKS = 3;

    private static final double TRACK = 2.5;
    /** A name runs across a wider pause than this only if it has no other room. */
    private static final double NARROW_PAUSE = 20;
    /** One that is narrower still would only make the bar flicker. */
    private static final double NARROWEST_PAUSE = 3;

    static final double ROOM_FOR_WINDOWS = TRACKS * TRACK;

    private final Timeline timeline;
    private final int which;
    private final int machine;
    private final TimeScale scale;
    private final Box row;
    private final boolean windows;
    private final Optional<TaskColours> colours;

    /** The row is as wide as the axis. The first schedule of a pair is 0. */
    GanttRow(Timeline timeline, int which, int machine, TimeScale scale, Box row, GanttContent content) {
        this.timeline = timeline;
        this.which = which;
        this.machine = machine;
        this.scale = scale;
        this.row = row;
        colours = content.colours();
        windows = content.showsWindows() && row.height() >= SMALLEST_FOR_TEXT + ROOM_FOR_WINDOWS;
    }

    /** Shades the time in which the machine does not work, or works overtime. */
    void paintHours(Surface surface) {
        double from = scale.time(scale.left());
        double until = scale.time(scale.right());
        MachineCalendar calendar = timeline.problem().timing().calendar(machine);
        calendar.overtimePeriods(from, until)
                .forEach(late -> GanttMark.LATE_HOURS.paint(surface, stretch(late.from(), late.until())));
        TimeOff.of(timeline, machine, until)
                .forEach(off -> GanttMark.OFF_SHIFT.paint(surface, stretch(off.from(), off.until())));
        timeline.day()
                .hours()
                .holidays()
                .forEach(day -> GanttMark.HOLIDAY.paint(surface, stretch(day.from(), day.until())));
        MachineRule rule = timeline.day().machine(machine);
        rule.downtimes()
                .forEach(down ->
                        GanttMark.DOWNTIME.paint(surface, stretch(down.from(), Math.min(down.until(), rule.until()))));
    }

    /** The predicate tells the tasks that the other schedule gives to another machine. */
    void paintTasks(Surface surface, Predicate<Slot> moved) {
        Timing timing = timeline.problem().timing();
        timeline.doneParts().stream()
                .filter(part -> part.machine() == machine && isInSight(part.start(), part.end()))
                .forEach(part -> paintDonePart(surface, part));
        int track = 0;
        for (Slot slot : timeline.timetable().slots(machine)) {
            if (isInSight(timeline.setupStart(slot), slot.end())) {
                timing.setupPeriods(slot)
                        .forEach(part -> GanttMark.SETUP.paint(surface, bar(part.from(), part.until())));
                if (isInSight(slot.start(), slot.end())) {
                    paintBar(surface, slot, moved.test(slot));
                }
                timing.calendar(machine)
                        .overtimePeriods(timeline.setupStart(slot), slot.end())
                        .forEach(part -> GanttMark.OVERTIME.paint(surface, bar(part.from(), part.until())));
            }
            TaskRule asked = timeline.day().task(slot.task());
            if (windows && GanttMark.hasWindow(asked) && !asked.hasStarted()) {
                Box window = window(slot);
                double top = bar(slot.start(), slot.end()).bottom();
                GanttMark.WINDOW.paint(
                        surface, new Box(window.x(), top, window.width(), TRACK * (1 + track++ % TRACKS)));
            }
        }
    }

    /** Frames the task, and draws its window as a bracket that says what it is. */
    void paintSelection(Surface surface, Slot slot) {
        if (isInSight(slot.start(), slot.end())) {
            surface.outline(new Pen(Ink.TEXT, 2), bar(slot.start(), slot.end()), 0);
        }
        TaskRule rule = timeline.day().task(slot.task());
        Box box = window(slot);
        if (GanttMark.hasWindow(rule) && box.width() > 0) {
            double y = box.bottom() + 1;
            surface.line(new Pen(Ink.PURPLE, 2.5), box.x(), y - 8, box.x(), y, box.right(), y, box.right(), y - 8);
            double closes = Math.min(rule.due(), rule.deadline());
            String text = closes == Day.NEVER
                    ? "not before " + timeline.time(rule.release())
                    : (closes == rule.due() ? "due " : "must end by ") + timeline.endTime(closes);
            TextStyle style = LABEL.in(Ink.PURPLE);
            double width = surface.textWidth(style, text) + 6;
            Box tag =
                    new Box(Math.max(row.x(), box.right() - width - 2), y - 1.5 - BarLabel.LINE, width, BarLabel.LINE);
            if (row.height() >= 3 * BarLabel.LINE) {
                surface.fill(Ink.PAPER, tag, 2);
                surface.text(style.centred(), text, tag.centreX(), tag.centreY());
            }
        }
    }

    /** A caret behind so many tasks. */
    void paintCaret(Surface surface, int place, Ink ink) {
        List<Slot> slots = timeline.timetable().slots(machine);
        double time = Math.max(
                timeline.problem().timing().opening(machine),
                place == 0 ? 0 : slots.get(place - 1).end());
        surface.fill(ink, new Box(position(time) - 2, row.y() - 2, 4, row.height() + 4), 1);
    }

    /** It looks like any work that has started, but cannot be picked, since the task is where its rest is. */
    private void paintDonePart(Surface surface, Slot part) {
        List<Box> pieces = pieces(part);
        pieces.forEach(piece -> GanttMark.STARTED.paint(surface, piece));
        pieces.stream()
                .filter(piece -> row.height() >= SMALLEST_FOR_TEXT)
                .max(Comparator.comparingDouble(Box::width))
                .ifPresent(
                        widest -> BarLabel.paint(surface, LABEL.centred(), "", names(part), widest, Optional.empty()));
    }

    private List<Box> pieces(Slot slot) {
        return joined(
                timeline.problem().timing().workPeriods(slot).stream()
                        .filter(piece -> isInSight(piece.from(), piece.until()))
                        .map(piece -> bar(piece.from(), piece.until()))
                        .toList(),
                NARROWEST_PAUSE);
    }

    /** One frame holds the whole task, and only the pieces in which it is worked on are filled. */
    private void paintBar(Surface surface, Slot slot, boolean moved) {
        List<Box> pieces = pieces(slot);
        TaskRule rule = timeline.day().task(slot.task());
        boolean alarming = timeline.isAlarming(slot);
        Optional<Ink> colour = colours.map(each -> each.of(timeline.task(slot)));
        if (row.height() < SMALLEST_FOR_TEXT) {
            for (Box piece : pieces) {
                // Low bars have no frame, so a hair of paper parts them.
                Box parted = piece.width() > 2 * NARROWEST_PAUSE ? piece.grown(-0.5) : piece;
                Ink fill = colour.map(ink -> ink == Ink.PAPER ? Ink.GRID : ink).orElse(STRONG.get(which));
                surface.fill(alarming ? Ink.RED : fill, parted, 0);
            }
            return;
        }
        Ink fill = PALE.get(which);
        Pen edge = new Pen(STRONG.get(which), 0.75);
        if (colour.isPresent()) {
            fill = colour.get();
            edge = moved ? new Pen(Ink.TEXT, 2) : alarming ? GanttMark.LATE_EDGE : GanttMark.PLAIN_EDGE;
        } else if (moved) {
            fill = STRONG.get(which);
            edge = alarming ? new Pen(Ink.RED, 2) : new Pen(pieces.size() > 1 ? fill : Ink.PAPER, 0.75);
        } else if (alarming || rule.hasStarted()) {
            fill = alarming ? Ink.PALE_RED : Ink.PALE_GREEN;
            edge = alarming ? GanttMark.LATE_EDGE : GanttMark.STARTED_EDGE;
        }
        for (Box piece : pieces) {
            surface.fill(fill, piece, 0);
        }
        if (colour.isPresent() && alarming) {
            GanttMark.paintLateStripe(surface, bar(slot.start(), slot.end()));
        }
        surface.outline(edge, bar(slot.start(), slot.end()), 0);
        TextStyle style = LABEL.centred().in(moved && colour.isEmpty() ? Ink.PAPER : Ink.TEXT);
        String marks = (alarming ? "!" : "") + (rule.isPinned() && !rule.hasStarted() ? "•" : "");
        String name = timeline.task(slot);
        List<Box> named = joined(pieces, NARROW_PAUSE).stream()
                .filter(run -> BarLabel.fitsWhole(surface, style, marks, name, run))
                .toList();
        for (Box run : named.isEmpty() ? List.of(bar(slot.start(), slot.end())) : named) {
            BarLabel.paint(
                    surface, style, marks, names(slot), run, pieces.size() == 1 ? Optional.empty() : Optional.of(fill));
        }
    }

    /** Where a step's name has no room, that of its order will do. */
    private List<String> names(Slot slot) {
        return List.of(timeline.task(slot), timeline.order(slot.task()));
    }

    /** The pieces, with those made one that have no wider pause than this between them. */
    private static List<Box> joined(List<Box> pieces, double widestPause) {
        List<Box> runs = new ArrayList<>();
        for (Box piece : pieces) {
            boolean near =
                    !runs.isEmpty() && piece.x() - runs.get(runs.size() - 1).right() <= widestPause;
            double left = near ? runs.remove(runs.size() - 1).x() : piece.x();
            runs.add(new Box(left, piece.y(), piece.right() - left, piece.height()));
        }
        return runs;
    }

    /** From the release, or else the start, to the due date or deadline, or else the end. */
    private Box window(Slot slot) {
        TaskRule rule = timeline.day().task(slot.task());
        double closes = Math.min(rule.due(), rule.deadline());
        double opens = rule.release() > 0 ? rule.release() : slot.start();
        double to = closes < Day.NEVER ? closes : slot.end();
        return opens < to ? stretch(opens, to) : stretch(to, slot.end());
    }

    Box bar(double from, double to) {
        double gap = row.height() >= SMALLEST_FOR_TEXT ? 1 : 0;
        Box box = stretch(from, to);
        return new Box(box.x(), box.y() + gap, box.width(), box.height() - 2 * gap - (windows ? ROOM_FOR_WINDOWS : 0));
    }

    private Box stretch(double from, double to) {
        return new Box(position(from), row.y(), position(to) - position(from), row.height());
    }

    private boolean isInSight(double from, double until) {
        return from == until ? scale.shows(from) : from < scale.time(scale.right()) && until > scale.time(scale.left());
    }

    private double position(double time) {
        return scale.clamped(time);
    }
}
