package org.outrank.report.gantt;

import java.util.stream.IntStream;
import org.outrank.drawing.Box;
import org.outrank.drawing.Ink;
import org.outrank.drawing.Pen;
import org.outrank.drawing.Surface;
import org.outrank.report.Timeline;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Period;
import org.outrank.scheduling.TaskRule;

/** What a Gantt chart draws beside plain bars. The rows and the key paint them alike. */
enum GanttMark {
    OFF_SHIFT("off shift"),
    FOLD("time off, folded"),
    HOLIDAY("holiday"),
    DOWNTIME("out"),
    LATE_HOURS("after regular hours"),
    OVERTIME("overtime"),
    SETUP("set-up"),
    WINDOW("window"),
    LATE("! late, or breaks a rule"),
    STARTED("started"),
    PINNED("• pinned");

    static final Pen LATE_EDGE = new Pen(Ink.RED, 1.5);
    static final Pen STARTED_EDGE = new Pen(Ink.GREEN, 0.75);
    static final Pen PLAIN_EDGE = new Pen(Ink.MUTED, 0.75);

    private static final double HATCH = 6;

    private final String label;

    GanttMark(String label) {
        this.label = label;
    }

    String label() {
        return label;
    }

    /** The folds are not one schedule's. */
    boolean occursIn(Timeline timeline, Period range) {
        Day day = timeline.day();
        return switch (this) {
            case OFF_SHIFT ->
                day.machines().stream().anyMatch(rule -> rule.from() > 0 || rule.until() < Day.NEVER)
                        || !day.hours().shifts().isEmpty();
            case FOLD -> false;
            case HOLIDAY ->
                day.hours().holidays().stream()
                        .anyMatch(holiday -> holiday.from() < range.until() && holiday.until() > range.from());
            case LATE_HOURS ->
                IntStream.range(0, day.machines().size())
                        .anyMatch(machine ->
                                timeline.problem().timing().calendar(machine).overtime(range.from(), range.until())
                                        > 0);
            case OVERTIME ->
                timeline.timetable().slots().stream()
                        .anyMatch(slot -> timeline.timetable().overtime(slot) > 0);
            case DOWNTIME ->
                day.machines().stream().anyMatch(rule -> !rule.downtimes().isEmpty());
            case SETUP -> timeline.timetable().slots().stream().anyMatch(slot -> slot.setup() > 0);
            case WINDOW -> day.tasks().stream().anyMatch(GanttMark::hasWindow);
            case LATE -> timeline.timetable().slots().stream().anyMatch(timeline::isAlarming);
            case STARTED ->
                day.tasks().stream()
                        .anyMatch(rule -> rule.hasStarted() || !rule.doneParts().isEmpty());
            case PINNED -> day.tasks().stream().anyMatch(rule -> rule.isPinned() && !rule.hasStarted());
        };
    }

    static boolean hasWindow(TaskRule rule) {
        return rule.release() > 0 || rule.due() < Day.NEVER || rule.deadline() < Day.NEVER;
    }

    void paint(Surface surface, Box box) {
        if (box.width() <= 0) {
            return;
        }
        switch (this) {
            case OFF_SHIFT -> surface.fill(Ink.GRID, box, 0);
            case FOLD ->
                surface.line(
                        new Pen(Ink.MUTED, Math.min(3, box.width() / 2)).dashed(1, 3),
                        box.centreX(),
                        box.y(),
                        box.centreX(),
                        box.bottom());
            case HOLIDAY -> hatch(surface, box, Ink.PALE_GREEN, Ink.GREEN, false);
            case DOWNTIME -> hatch(surface, box, Ink.PALE_PURPLE, Ink.PURPLE, true);
            case LATE_HOURS -> surface.fill(Ink.PALE_GOLD, box, 0);
            case OVERTIME ->
                surface.fill(
                        Ink.TEXT,
                        new Box(box.x(), box.y(), box.width(), Math.min(4, Math.max(1, box.height() / 5))),
                        0);
            case SETUP ->
                surface.fill(Ink.GOLD, new Box(box.x(), box.y() + box.height() / 3, box.width(), box.height() / 3), 0);
            case WINDOW ->
                surface.line(
                        new Pen(Ink.PURPLE, 1),
                        box.x(),
                        box.y(),
                        box.x(),
                        box.bottom(),
                        box.right(),
                        box.bottom(),
                        box.right(),
                        box.y());
            case LATE -> bar(surface, box, Ink.PALE_RED, LATE_EDGE);
            case STARTED -> bar(surface, box, Ink.PALE_GREEN, STARTED_EDGE);
            case PINNED -> {}
        }
    }

    /** Marks a late task whose fill says something else. */
    static void paintLateStripe(Surface surface, Box bar) {
        double height = Math.max(2, Math.min(6, bar.height() / 5));
        surface.fill(Ink.RED, new Box(bar.x(), bar.bottom() - height, bar.width(), height), 0);
    }

    private static void bar(Surface surface, Box box, Ink fill, Pen edge) {
        surface.fill(fill, box, 0);
        surface.outline(edge, box, 0);
    }

    private static void hatch(Surface surface, Box box, Ink ground, Ink ink, boolean rising) {
        surface.fill(ground, box, 0);
        double start = rising ? box.bottom() : box.y();
        double slope = rising ? -1 : 1;
        for (double x = box.x() - box.height(); x < box.right(); x += HATCH) {
            double from = Math.max(x, box.x());
            double to = Math.min(x + box.height(), box.right());
            surface.line(new Pen(ink, 0.6), from, start + slope * (from - x), to, start + slope * (to - x));
        }
    }
}
