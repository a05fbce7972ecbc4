package org.outrank.study.editing;

import java.time.LocalTime;
import java.util.List;
import java.util.OptionalDouble;
import org.outrank.base.Notices;
import org.outrank.io.day.TypedTimes;
import org.outrank.io.day.TypedTimes.Edge;
import org.outrank.io.table.Labels;
import org.outrank.model.InstanceEntry;
import org.outrank.model.ObjectiveEntry;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.RegularHours;
import org.outrank.study.mapping.DayEntries;
import org.outrank.study.mapping.WordScales;

/**
 * Reads the times and lengths that are typed into an instance's cells, within an {@link org.outrank.study.OpenStudy#edit}.
 * The first clock time gives the instance a clock, and the first date a start. An empty text is no value.
 */
public final class TimeCells {

    private final InstanceEntry instance;
    private final ClockEdits clockEdits;

    /** @param notices is told of an assumed start or unit */
    public TimeCells(InstanceEntry instance, Notices notices) {
        this.instance = instance;
        clockEdits = new ClockEdits(instance, notices);
    }

    public OptionalDouble time(String typed, Edge edge) {
        return time(typed, edge, 0);
    }

    /** A time of day alone lies on the day of {@code today}. */
    public OptionalDouble time(String typed, Edge edge, double today) {
        if (typed.isBlank()) {
            return OptionalDouble.empty();
        }
        clockEdits.startBefore(List.of(typed));
        if (TypedTimes.sinceMidnight(Labels.clean(typed)).isPresent()) {
            clockEdits.showClock();
        } else if (!TypedValues.isNumber(typed)) {
            clockEdits.requireUnit();
        }
        return OptionalDouble.of(TimeText.time(typed, clock(), edge, today));
    }

    /** A task's release, or the time from which a machine works; 0 for none. */
    public double earliest(String typed) {
        double time = time(typed, Edge.START).orElse(0);
        return typed.isBlank() || TypedValues.isNumber(typed) ? time : clock().keptAsDate(time);
    }

    public OptionalDouble length(String typed) {
        if (typed.isBlank()) {
            return OptionalDouble.empty();
        }
        if (!TypedValues.isNumber(typed)) {
            clockEdits.requireUnit();
        }
        return OptionalDouble.of(TimeText.length(typed, clock()));
    }

    /** A value or a cap. Any measure takes 1:30, but only the durations take 2 h. */
    public OptionalDouble amount(String measure, String typed) {
        return measure.equals(DayEdits.durationMeasure(instance)) || typed.contains(":")
                ? length(typed)
                : TypedValues.optionalNumber(typed);
    }

    /** A limit or a target. */
    public OptionalDouble limit(ObjectiveEntry objective, String typed) {
        List<String> scale = objective.getCriterion().getScale();
        if (DayEdits.isLastEnd(objective)) {
            return time(typed, Edge.END);
        }
        return DayEdits.countsTime(objective) && scale.isEmpty() ? length(typed) : WordScales.value(scale, typed);
    }

    /** A clock time alone holds on every day if the machine has weekly or dated shifts, or if "daily" stands behind it. */
    public RegularHours regularHours(int machine, String typed) {
        String text = Labels.clean(typed).replaceFirst("(?i),?\\h+daily$", "");
        boolean daily = !text.equals(Labels.clean(typed))
                || RegularHours.repeatIn(DayEntries.read(instance).hours().shiftsOf(machine), clock());
        double time = time(text, Edge.END).orElse(Day.NEVER);
        return TypedTimes.sinceMidnight(text)
                .filter(since -> daily)
                .<RegularHours>map(since -> new RegularHours.Daily(LocalTime.MIDNIGHT.plus(since)))
                .orElseGet(() -> new RegularHours.Until(time));
    }

    private Clock clock() {
        return DayEntries.clock(instance);
    }
}
