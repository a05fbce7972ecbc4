package org.outrank.study.editing;

import java.time.Duration;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.outrank.base.InputException;
import org.outrank.io.day.TypedTimes.Edge;
import org.outrank.model.AggregateKind;
import org.outrank.model.DowntimeEntry;
import org.outrank.model.InstanceEntry;
import org.outrank.model.MachineRuleEntry;
import org.outrank.model.ObjectiveEntry;
import org.outrank.model.OutrankFactory;
import org.outrank.model.TaskRuleEntry;
import org.outrank.scheduling.Aggregate;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.TaskRule;
import org.outrank.scheduling.WorkingHours;
import org.outrank.study.Vocabulary;
import org.outrank.study.mapping.DayEntries;
import org.outrank.study.solving.Settings;

/** Changes to single cells of an instance's day, within an {@link org.outrank.study.OpenStudy#edit}. */
public final class DayEdits {
    private DayEdits() {}

    /** The task's row, which is added if it has none. End the edit with {@link #tidy}. */
    public static TaskRuleEntry taskRule(InstanceEntry instance, int task) {
        return instance.getTaskRules().stream()
                .filter(row -> row.getTask() == task)
                .findFirst()
                .orElseGet(() -> {
                    TaskRuleEntry row = OutrankFactory.eINSTANCE.createTaskRuleEntry();
                    row.setTask(task);
                    instance.getTaskRules().add(row);
                    return row;
                });
    }

    /** The machine's row, which is added if it has none. End the edit with {@link #tidy}. */
    public static MachineRuleEntry machineRule(InstanceEntry instance, int machine) {
        return instance.getMachineRules().stream()
                .filter(row -> row.getMachine() == machine)
                .findFirst()
                .orElseGet(() -> {
                    MachineRuleEntry row = OutrankFactory.eINSTANCE.createMachineRuleEntry();
                    row.setMachine(machine);
                    instance.getMachineRules().add(row);
                    return row;
                });
    }

    /** Drops the rows that no longer say anything. */
    public static void tidy(InstanceEntry instance) {
        DayEntries.write(instance, DayEntries.read(instance));
    }

    public static void setCap(MachineRuleEntry row, String measure, OptionalDouble cap) {
        row.getCaps().removeIf(old -> old.getKey().equals(measure));
        cap.ifPresent(value -> Settings.add(row.getCaps(), Map.of(measure, value)));
    }

    /** Of no length, so that it stops nothing until its times are typed. */
    public static DowntimeEntry addDowntime(InstanceEntry instance) {
        if (instance.getMachines().isEmpty()) {
            throw new InputException(
                    "There is no " + Vocabulary.around(instance).machine() + "; add one first.");
        }
        DowntimeEntry row = OutrankFactory.eINSTANCE.createDowntimeEntry();
        row.setUntil(0);
        instance.getDowntimes().add(row);
        return row;
    }

    /** A downtime of all machines, from the typed date to the end of that day. */
    public static DowntimeEntry addHoliday(InstanceEntry instance, TimeCells cells, String date) {
        DowntimeEntry row = addDowntime(instance);
        row.setMachine(WorkingHours.ALL_MACHINES);
        row.setFrom(cells.time(date, Edge.START).orElse(0));
        row.setUntil(DayEntries.clock(instance).timeOfDay(row.getFrom(), Duration.ofDays(1)));
        return row;
    }

    /** Makes the same change to the rule of every task. */
    public static void setForAllTasks(InstanceEntry instance, UnaryOperator<TaskRule> change) {
        Day day = DayEntries.read(instance);
        DayEntries.write(
                instance, day.withTasks(day.tasks().stream().map(change).toList()));
    }

    /** Whether the objective is the day's last end, and so a time of day. */
    public static boolean isLastEnd(ObjectiveEntry objective) {
        InstanceEntry instance = (InstanceEntry) objective.eContainer();
        return objective.getAggregate() == AggregateKind.MAKESPAN
                && objective.getMeasure().equals(durationMeasure(instance));
    }

    /** Whether the objective's value is a time or a length of time. */
    public static boolean countsTime(ObjectiveEntry objective) {
        return unnamed(objective).countsTime(durationMeasure((InstanceEntry) objective.eContainer()));
    }

    /** The measure that says how long a task takes once the instance has times, or the empty string. */
    public static String durationMeasure(InstanceEntry instance) {
        return Problem.namedDurationMeasure(
                        InstanceEdits.measureNames(instance),
                        instance.getObjectives().stream().map(DayEdits::unnamed).toList(),
                        false)
                .orElse("");
    }

    /** An objective on due dates, set-ups, overtime or hourly rates takes the measure of the durations. */
    public static void setAggregate(ObjectiveEntry objective, AggregateKind kind) {
        String durations = durationMeasure((InstanceEntry) objective.eContainer());
        if (Aggregate.valueOf(kind.getName()).dependsOnOrder() && !durations.isEmpty()) {
            objective.setMeasure(durations);
        }
        objective.setAggregate(kind);
    }

    /** A row that is being entered may still lack its criterion or the size of its containers. */
    private static Objective unnamed(ObjectiveEntry row) {
        return new Objective("", Aggregate.valueOf(row.getAggregate().getName()), row.getMeasure(), 1);
    }
}
