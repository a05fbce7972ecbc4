package org.outrank.study.imports;

import java.util.List;
import java.util.Optional;
import org.outrank.base.DurationUnit;
import org.outrank.base.Notices;
import org.outrank.io.day.DayInput;
import org.outrank.io.day.DayReader;
import org.outrank.io.day.TimeSettings;
import org.outrank.model.InstanceEntry;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.Problem;
import org.outrank.study.mapping.DayEntries;
import org.outrank.study.mapping.Instances;

/**
 * A study's instance, for reading a day's tables into it on any thread. It need not be fit to be solved.
 *
 * @param namesUnit false if it has no unit, or if minutes were only assumed so that it could have clock times
 */
public record InstanceSnapshot(Instance instance, List<Objective> objectives, boolean namesUnit) {
    public static InstanceSnapshot of(InstanceEntry entry) {
        return new InstanceSnapshot(
                Instances.instance(entry),
                entry.getObjectives().stream().map(Instances::objective).toList(),
                namesUnit(entry));
    }

    /** A problem on this instance with these tables and settings. A limit on the last end stays the moment it was. */
    public static Problem read(
            InstanceEntry entry, Problem problem, List<DayInput> tables, TimeSettings settings, Notices notices) {
        if (tables.isEmpty() && settings.equals(TimeSettings.NONE)) {
            return problem;
        }
        InstanceSnapshot before = new InstanceSnapshot(problem.instance(), problem.objectives(), namesUnit(entry));
        before.tellOfUnit(settings, notices);
        return DayReader.read(
                before.newUnit(settings).map(problem::countingIn).orElse(problem), tables, settings, notices);
    }

    Instance read(List<DayInput> tables, TimeSettings settings, Notices notices) {
        tellOfUnit(settings, notices);
        Instance counted = newUnit(settings)
                .map(instance.day()::countingIn)
                .map(instance::with)
                .orElse(instance);
        return new DayReader(counted, settings, notices).add(tables).read(objectives);
    }

    /** The unit that the settings put in place of an assumed one. */
    Optional<DurationUnit> newUnit(TimeSettings settings) {
        return Optional.ofNullable(settings.unit()).filter(unit -> !namesUnit);
    }

    private void tellOfUnit(TimeSettings settings, Notices notices) {
        instance.day()
                .clock()
                .unit()
                .filter(own -> settings.unit() != null && own != settings.unit())
                .ifPresent(own -> notices.tell(
                        namesUnit
                                ? "The instance's durations are in " + own
                                        + ", and stay so. Only lengths in new tables that name no unit are read as "
                                        + settings.unit() + "."
                                : "The instance's durations, set-ups and caps keep their numbers, which now mean "
                                        + settings.unit() + "."));
    }

    private static boolean namesUnit(InstanceEntry entry) {
        Optional<DurationUnit> own = DayEntries.clock(entry).unit();
        return own.isPresent()
                && (own.get() != DurationUnit.MINUTES
                        || !DayEntries.clock(entry).isSet()
                        || Instances.criteria(entry).stream()
                                .anyMatch(criterion -> DurationUnit.ofHeading(criterion.getUnit())
                                        .equals(own)));
    }
}
