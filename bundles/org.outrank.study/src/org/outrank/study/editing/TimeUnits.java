package org.outrank.study.editing;

import java.util.List;
import java.util.Optional;
import org.outrank.base.DurationUnit;
import org.outrank.model.CriterionEntry;
import org.outrank.model.InstanceEntry;
import org.outrank.model.ObjectiveEntry;
import org.outrank.model.Study;
import org.outrank.scheduling.Clock;
import org.outrank.study.mapping.DayEntries;
import org.outrank.study.mapping.Instances;
import org.outrank.study.mapping.Schedules;

/** Keeps the units of the criteria that count time in step with the instance's unit of time, which is the rule. */
public final class TimeUnits {
    private TimeUnits() {}

    /** An instance that has no unit of time yet takes this one. */
    public static void setUnit(CriterionEntry criterion, String typed) {
        criterion.setUnit(typed.strip());
        ((Study) criterion.eContainer()).getInstances().forEach(TimeUnits::takeFromCriteria);
    }

    /** The criteria of the objectives that count time, and say that they do so in another unit than the instance. */
    public static List<CriterionEntry> contradicting(InstanceEntry instance) {
        Optional<DurationUnit> own = DayEntries.clock(instance).unit();
        return countingTime(instance).stream()
                .filter(criterion -> own.isPresent()
                        && of(criterion).isPresent()
                        && !of(criterion).equals(own))
                .toList();
    }

    /** Only for an instance without a unit. */
    static void takeFromCriteria(InstanceEntry instance) {
        if (instance.getClockUnit() == 0) {
            countingTime(instance).stream()
                    .flatMap(criterion -> of(criterion).stream())
                    .findFirst()
                    .ifPresent(unit -> DayEntries.setClock(instance, Clock.plain(unit)));
        }
    }

    /** A criterion keeps its unit if other numbers are given in it: those of another instance, or of past schedules. */
    static void passToCriteria(InstanceEntry instance) {
        Study study = (Study) instance.eContainer();
        DurationUnit unit = DayEntries.clock(instance).unit().orElseThrow();
        for (CriterionEntry criterion : countingTime(instance)) {
            boolean shared = study.getInstances().stream()
                            .filter(other -> !DayEntries.clock(other).unit().equals(Optional.of(unit)))
                            .anyMatch(other -> Instances.criteria(other).contains(criterion))
                    || study.getArchive().stream()
                            .filter(schedule -> schedule.getInstance() == null)
                            .anyMatch(schedule -> Schedules.value(schedule.getValues(), criterion)
                                    .isPresent());
            if (!shared && (criterion.getUnit().isEmpty() || of(criterion).isPresent())) {
                criterion.setUnit(unit.symbol());
            }
        }
    }

    private static List<CriterionEntry> countingTime(InstanceEntry instance) {
        return instance.getObjectives().stream()
                .filter(DayEdits::countsTime)
                .map(ObjectiveEntry::getCriterion)
                .toList();
    }

    /** "m" may be metres. */
    private static Optional<DurationUnit> of(CriterionEntry criterion) {
        return DurationUnit.ofWord(criterion.getUnit())
                .filter(unit -> !criterion.getUnit().equals("m"));
    }
}
