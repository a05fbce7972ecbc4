package org.outrank.study.imports;

import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.outrank.base.DurationUnit;
import org.outrank.base.Notices;
import org.outrank.io.reading.InstanceReading;
import org.outrank.io.reading.KeptReading;
import org.outrank.io.reading.TimeChoices;
import org.outrank.io.table.Labels;
import org.outrank.model.InstanceEntry;
import org.outrank.model.ObjectiveEntry;
import org.outrank.scheduling.Aggregate;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.ObjectiveLimit;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.TaskRule;
import org.outrank.study.editing.ObjectiveEdits;
import org.outrank.study.mapping.DayEntries;
import org.outrank.study.mapping.Instances;
import org.outrank.study.mapping.Quantity;

/**
 * What a new file borrows from one of the study's instances, as a snapshot for any thread. Open the file with {@code
 * kept().reading().file()}, propose from {@code kept().apply(tables)}, and add it with {@link Import#of(String, String,
 * Proposal, Optional)}.
 *
 * @param kept with the objectives that the instance has now
 * @param quantities of the objectives, by their names
 * @param lastEnds the objectives whose values are times
 * @param lengths those whose values are times or lengths of time
 */
public record EarlierInstance(
        KeptReading kept,
        List<ObjectiveLimit> limits,
        Map<String, Double> targets,
        Clock clock,
        Map<String, Quantity> quantities,
        Set<String> lastEnds,
        Set<String> lengths) {
    public static EarlierInstance of(InstanceEntry entry) {
        List<Objective> objectives =
                entry.getObjectives().stream().map(Instances::objective).toList();
        Instance instance = Instances.instance(entry);
        Clock clock = instance.day().clock();
        KeptReading kept = reading(entry);
        InstanceReading reading = kept.reading().withObjectives(objectives);
        // What was set later, in the editor or by an option, counts too.
        TimeChoices time = reading.time();
        ZonedDateTime start = clock.start();
        if (start != null && !start.getZone().normalized().equals(ZoneOffset.UTC)) {
            time = time.withZone(start.getZone().getId());
        }
        if (instance.taskCount() > 0 && instance.day().tasks().stream().allMatch(TaskRule::pauses)) {
            time = time.withPauses(true);
        }
        if (time.unit().isEmpty() && reading.tables().isEmpty()) {
            time = time.withUnit(clock.unit()
                    .filter(unit -> unit != DurationUnit.MINUTES)
                    .map(DurationUnit::toString)
                    .orElse(""));
        }
        String durations = Problem.durationMeasure(instance.measureNames(), objectives, false);
        Function<Predicate<Aggregate>, Set<String>> named = test -> objectives.stream()
                .filter(objective -> objective.measure().equals(durations) && test.test(objective.aggregate()))
                .map(Objective::name)
                .collect(Collectors.toSet());
        Map<String, Double> targets = new HashMap<>();
        entry.getObjectives().stream()
                .filter(ObjectiveEntry::isSetTarget)
                .forEach(objective -> targets.put(objective.getCriterion().getName(), objective.getTarget()));
        Map<String, Quantity> quantities = new HashMap<>();
        entry.getObjectives()
                .forEach(objective -> quantities.put(objective.getCriterion().getName(), Quantity.of(objective)));
        return new EarlierInstance(
                kept.with(reading.with(time)),
                Instances.limits(entry),
                targets,
                clock,
                quantities,
                named.apply(Aggregate.MAKESPAN::equals),
                named.apply(Aggregate::keepsUnit));
    }

    static KeptReading reading(InstanceEntry entry) {
        return KeptReading.parse(Objects.requireNonNullElse(entry.getReading(), ""));
    }

    /** A limit on the last end moves by as many days as the start, and keeps its time of day. */
    void lendLimits(InstanceEntry entry, Notices notices) {
        Clock now = DayEntries.clock(entry);
        Instances.setLimits(
                entry,
                limits.stream()
                        .map(limit -> new ObjectiveLimit(
                                limit.objective(), limit.atMost(), moved(limit.objective(), limit.value(), now)))
                        .toList());
        for (ObjectiveEntry objective : entry.getObjectives()) {
            String name = objective.getCriterion().getName();
            Optional.ofNullable(targets.get(name)).ifPresent(target -> objective.setTarget(moved(name, target, now)));
            Quantity then = quantities.getOrDefault(name, Quantity.UNKNOWN);
            // A length of time has been converted.
            if (!Quantity.of(objective).fits(lengths.contains(name) ? new Quantity(then.formula(), "") : then)) {
                ObjectiveEdits.removeLimits(objective, then, notices);
            }
        }
        Instances.limits(entry).stream()
                .filter(limit -> lastEnds.contains(limit.objective()) && now.isDated())
                .forEach(limit -> notices.tell("The limit on " + Labels.quote(limit.objective())
                        + " has moved with the start, to " + now.formatEnd(limit.value()) + "."));
    }

    private double moved(String objective, double value, Clock now) {
        ZonedDateTime before = clock.start();
        ZonedDateTime start = now.start();
        if (before != null && start != null && lastEnds.contains(objective)) {
            return now.time(clock.moment(value)
                    .toLocalDateTime()
                    .plusDays(ChronoUnit.DAYS.between(before.toLocalDate(), start.toLocalDate())));
        }
        boolean otherUnit = clock.unit().isPresent()
                && now.unit().isPresent()
                && !clock.unit().equals(now.unit());
        return otherUnit && lengths.contains(objective) ? now.time(clock.minutes(value)) : value;
    }
}
