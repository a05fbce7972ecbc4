package org.outrank.report;

import org.outrank.drawing.Box;
import org.outrank.drawing.Ink;
import org.outrank.drawing.Pen;
import org.outrank.drawing.Surface;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.TaskRule;

/** What a Gantt chart draws beside plain bars. The rows and the key paint them alike. */
enum GanttMark {
    OFF_SHIFT("off shift"),
    DOWNTIME("out"),
    SETUP("set-up"),
    WINDOW("window"),
    LATE("! late, or breaks a rule"),
    STARTED("started"),
    PINNED("• pinned");

    private static final double HATCH = 6;

    private final String label;

    GanttMark(String label) {
        this.label = label;
    }

    String label() {
        return label;
    }

    boolean occursIn(Timeline timeline) {
        Day day = timeline.day();
        return switch (this) {
            case OFF_SHIFT -> day.machines().stream().anyMatch(rule -> rule.from() > 0 || rule.until() < Day.NEVER);
            case DOWNTIME ->
                day.machines().stream().anyMatch(rule -> !rule.downtimes().isEmpty());
            case SETUP -> timeline.timetable().slots().stream().anyMatch(slot -> slot.setup() > 0);
            case WINDOW -> day.tasks().stream().anyMatch(GanttMark::hasWindow);
            case LATE -> timeline.timetable().slots().stream().anyMatch(timeline::isAlarming);
            case STARTED -> day.tasks().stream().anyMatch(TaskRule::hasStarted);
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
            case DOWNTIME -> hatch(surface, box);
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
            case LATE -> bar(surface, box, Ink.PALE_RED, new Pen(Ink.RED, 1.5));
            case STARTED -> bar(surface, box, Ink.PANEL, new Pen(Ink.MUTED, 0.75));
            case PINNED -> {}
        }
    }

    static void bar(Surface surface, Box box, Ink fill, Pen edge) {
        surface.fill(fill, box, 0);
        surface.outline(edge, box, 0);
    }

    private static void hatch(Surface surface, Box box) {
        surface.fill(Ink.GRID, box, 0);
        for (double x = box.x() - box.height(); x < box.right(); x += HATCH) {
            double from = Math.max(x, box.x());
            double to = Math.min(x + box.height(), box.right());
            surface.line(new Pen(Ink.MUTED, 0.6), from, box.bottom() - (from - x), to, box.bottom() - (to - x));
        }
    }
}
