package org.outrank.study.mapping;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.outrank.base.InputException;
import org.outrank.base.Texts;
import org.outrank.model.CriterionEntry;
import org.outrank.model.CriterionValue;
import org.outrank.model.InstanceEntry;
import org.outrank.model.OutrankFactory;
import org.outrank.model.Run;
import org.outrank.model.ScheduleEntry;
import org.outrank.model.ScheduleOrigin;
import org.outrank.model.Study;
import org.outrank.model.values.Numbers;
import org.outrank.relations.PerformanceTable;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;
import org.outrank.study.Names;

/** Schedules, between the model and the engines. */
public final class Schedules {
    private Schedules() {}

    /** A schedule of objective values alone, not yet part of a study. */
    public static ScheduleEntry entry(
            String name, ScheduleOrigin origin, List<CriterionEntry> criteria, double[] values) {
        ScheduleEntry entry = OutrankFactory.eINSTANCE.createScheduleEntry();
        entry.setName(name);
        entry.setOrigin(origin);
        for (int k = 0; k < values.length; k++) {
            setValue(entry.getValues(), criteria.get(k), values[k]);
        }
        return entry;
    }

    /** A schedule with its assignment, not yet part of a study. */
    public static ScheduleEntry entry(
            String name,
            ScheduleOrigin origin,
            List<CriterionEntry> criteria,
            InstanceEntry instance,
            Schedule schedule) {
        ScheduleEntry entry = entry(name, origin, criteria, schedule.values());
        entry.setInstance(instance);
        entry.setAssignment(Numbers.of(schedule.machineOf()));
        entry.setOrder(Numbers.of(
                Arrays.stream(schedule.sequences()).flatMapToInt(Arrays::stream).toArray()));
        entry.setHeldStarts(schedule.heldStarts().length == 0 ? null : Numbers.of(schedule.heldStarts()));
        return entry;
    }

    /** The entry's sequences, evaluated on the problem of its instance. It must have an {@link #assignment}. */
    public static Schedule schedule(ScheduleEntry entry, Problem problem) {
        String name = "Schedule \"" + fullName(entry) + "\"";
        int[] machineOf = assignment(entry).orElseThrow();
        Instance instance = problem.instance();
        if (machineOf.length != instance.taskCount()
                || !IntStream.range(0, machineOf.length)
                        .allMatch(task -> machineOf[task] == Schedule.LEFT_OUT
                                || (machineOf[task] < instance.machineCount()
                                        && instance.canTake(task, machineOf[task])))) {
            throw new InputException(name + " no longer fits instance \""
                    + entry.getInstance().getName() + "\", which has changed; solve again.");
        }
        if (entry.getOrder() == null) {
            return problem.schedule(machineOf);
        }
        int[] order = entry.getOrder().toInts();
        int[][] sequences = new int[instance.machineCount()][];
        Arrays.setAll(
                sequences,
                machine -> Arrays.stream(order)
                        .filter(task -> machineOf[task] == machine)
                        .toArray());
        return problem.schedule(
                sequences,
                entry.getHeldStarts() == null
                        ? new double[0]
                        : entry.getHeldStarts().array());
    }

    /** Adds a copy of a run's schedule to the archive, where it can be judged. */
    public static ScheduleEntry archive(Study study, ScheduleEntry result) {
        return Names.add(study.getArchive(), EcoreUtil.copy(result), fullName(result));
    }

    /** The name, with the run's name in front for a result. */
    public static String fullName(ScheduleEntry schedule) {
        if (!(schedule.eContainer() instanceof Run run)) {
            return schedule.getName();
        }
        // A run by hand has one edited schedule, and says so in its own name.
        boolean named = schedule.getOrigin() == ScheduleOrigin.EDITED
                && run.getName()
                        .toLowerCase(Locale.ROOT)
                        .contains(schedule.getName().toLowerCase(Locale.ROOT));
        return named ? run.getName() : run.getName() + " " + schedule.getName();
    }

    public static OptionalDouble value(List<CriterionValue> values, CriterionEntry criterion) {
        return values.stream()
                .filter(v -> v.getCriterion() == criterion)
                .mapToDouble(CriterionValue::getValue)
                .findFirst();
    }

    public static void setValue(List<CriterionValue> values, CriterionEntry criterion, double value) {
        values.removeIf(old -> old.getCriterion() == criterion);
        CriterionValue entry = OutrankFactory.eINSTANCE.createCriterionValue();
        entry.setCriterion(criterion);
        entry.setValue(value);
        values.add(entry);
    }

    public static boolean isComplete(ScheduleEntry schedule, List<CriterionEntry> criteria) {
        return criteria.stream()
                .allMatch(criterion -> value(schedule.getValues(), criterion).isPresent());
    }

    public static double[] values(ScheduleEntry schedule, List<CriterionEntry> criteria) {
        return criteria.stream()
                .mapToDouble(criterion -> value(schedule.getValues(), criterion)
                        .orElseThrow(
                                () -> new InputException("Schedule \"" + fullName(schedule) + "\" has no value for \""
                                        + criterion.getName() + "\"; enter one, or leave the schedule out.")))
                .toArray();
    }

    /** The index of each task's machine in the schedule's instance, or -1 for a task left out, if the schedule has an assignment. */
    public static Optional<int[]> assignment(ScheduleEntry schedule) {
        return Optional.ofNullable(schedule.getInstance() == null ? null : schedule.getAssignment())
                .map(Numbers::toInts);
    }

    /** Row i is schedule i. The ids are distinct, and name the run only where results of several runs meet. */
    public static PerformanceTable table(List<CriterionEntry> criteria, List<ScheduleEntry> schedules) {
        long runs = schedules.stream()
                .map(ScheduleEntry::eContainer)
                .filter(Run.class::isInstance)
                .distinct()
                .count();
        List<String> ids = new ArrayList<>();
        schedules.forEach(schedule -> ids.add(Texts.unique(runs > 1 ? fullName(schedule) : schedule.getName(), ids)));
        return new PerformanceTable(
                Criteria.of(criteria),
                ids,
                schedules.stream().map(schedule -> values(schedule, criteria)).toList());
    }
}
