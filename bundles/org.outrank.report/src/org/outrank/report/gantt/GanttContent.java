package org.outrank.report.gantt;

import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outrank.report.Timeline;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Period;
import org.outrank.scheduling.Slot;

/** What a Gantt chart shows, whatever its size and zoom. */
public final class GanttContent {
    /** A shift's end is shown if it lies within this share of the work's length behind the last task. */
    private static final double LOOK_AHEAD = 0.35;

    private final List<Timeline> timelines;
    private final Period range;
    private final List<Period> folds;
    private final List<GanttMark> marks;

    private final Optional<TaskColours> colours;

    /** The bars are coloured by the column of that heading, if the first schedule's tasks have it. */
    public GanttContent(List<Timeline> timelines, String colouredBy) {
        if (timelines.isEmpty() || timelines.size() > GanttRow.STRONG.size()) {
            throw new IllegalArgumentException("A Gantt chart shows one schedule or two, not " + timelines.size());
        }
        this.timelines = List.copyOf(timelines);
        colours = first().instance()
                .columnsAndFamily()
                .column(colouredBy)
                .map(column -> new TaskColours(
                        colouredBy, timelines.stream().map(Timeline::instance).toList()));
        range = range(timelines);
        folds = TimeOff.folds(timelines, range);
        // Windows of several days would run through one another.
        boolean windows = timelines.size() == 1
                && !(clock().isDated() && range.until() - range.from() > RoundTimes.DAYS.length(clock()));
        marks = Arrays.stream(GanttMark.values())
                .filter(mark -> mark != GanttMark.WINDOW || windows)
                .filter(mark -> mark != GanttMark.STARTED || colours.isEmpty())
                .filter(mark -> mark == GanttMark.FOLD
                        ? !folds.isEmpty()
                        : timelines.stream().anyMatch(timeline -> mark.occursIn(timeline, range)))
                .toList();
    }

    List<Timeline> timelines() {
        return timelines;
    }

    Timeline first() {
        return timelines.get(0);
    }

    Clock clock() {
        return first().day().clock();
    }

    /** From the first task to the last end; with dates, in whole hours. */
    Period range() {
        return range;
    }

    Optional<TaskColours> colours() {
        return colours;
    }

    List<Period> folds() {
        return folds;
    }

    List<GanttMark> marks() {
        return marks;
    }

    /** Whether each task has its window below its bar. That of the selected task is shown in any case. */
    boolean showsWindows() {
        return marks.contains(GanttMark.WINDOW);
    }

    /** The machine that the other schedule gives the task to, if that is another one. */
    Optional<String> otherMachine(int which, Slot slot) {
        Timeline timeline = timelines.get(which);
        return timelines
                .get(timelines.size() - 1 - which)
                .machineOf(timeline.task(slot))
                .filter(other -> !other.equals(timeline.machine(slot)));
    }

    private static Period range(List<Timeline> timelines) {
        Timeline first = timelines.get(0);
        Clock clock = first.day().clock();
        double begun = timelines.stream()
                .flatMap(timeline -> Stream.concat(timeline.timetable().slots().stream(), timeline.doneParts().stream())
                        .map(timeline::setupStart))
                .min(Comparator.naturalOrder())
                .orElse(0.0);
        double start = clock.isDated() ? begun : clock.isSet() ? Math.max(0, begun) : 0;
        double end = timelines.stream()
                .mapToDouble(timeline -> timeline.timetable().end())
                .max()
                .orElse(0);
        double horizon = end + Math.min(LOOK_AHEAD * (end - start), clock.isDated() ? clock.time(12 * 60) : Day.NEVER);
        double last = Math.max(
                end > start ? end : start + 1,
                IntStream.range(0, first.instance().machineCount())
                        .mapToDouble(first.problem().timing()::closing)
                        .filter(until -> until <= horizon)
                        .max()
                        .orElse(start));
        if (!clock.isDated() || clock.minutes(last - start) < 2 * 60) {
            return new Period(start, last);
        }
        RoundTimes hours = new RoundTimes(1, ChronoUnit.HOURS);
        List<Double> aroundEnd = hours.covering(last, last, clock);
        return new Period(
                Math.min(start, hours.covering(start, start, clock).get(0)),
                Math.max(last, aroundEnd.get(aroundEnd.size() - 1)));
    }
}
