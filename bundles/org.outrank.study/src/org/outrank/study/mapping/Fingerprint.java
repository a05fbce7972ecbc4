package org.outrank.study.mapping;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.outrank.base.InputException;
import org.outrank.model.AggregateKind;
import org.outrank.model.InstanceEntry;
import org.outrank.model.MachineRuleEntry;
import org.outrank.model.Measure;
import org.outrank.model.ObjectiveEntry;
import org.outrank.model.ShiftEntry;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.MachineRule;
import org.outrank.scheduling.Precedence;
import org.outrank.scheduling.TaskFilter;
import org.outrank.scheduling.TaskRule;

/**
 * A digest of all that a run's results rest on in an instance; names, the tasks' own columns and the reading are no part of it. Studies store it, so its
 * arithmetic is part of their format.
 */
public final class Fingerprint {
    private long digest;

    private Fingerprint() {}

    public static String of(InstanceEntry instance) {
        Fingerprint print = new Fingerprint();
        print.add(instance.getTasks().size());
        print.add(instance.getMachines().size());
        for (Measure measure : instance.getMeasures()) {
            print.addAll(measure.getValues().array());
        }
        for (ObjectiveEntry objective : instance.getObjectives()) {
            print.add(objective.getCriterion().getDirection().getValue());
            print.add(objective.getAggregate().getValue());
            print.add(instance.getMeasures().stream()
                    .map(Measure::getName)
                    .toList()
                    .indexOf(objective.getMeasure()));
            print.add(Double.doubleToLongBits(objective.getContainerSize()));
            if (!objective.getWhere().isBlank()) {
                print.addCounted(instance, objective.getWhere());
            }
        }
        print.addLimits(instance);
        Day day = DayEntries.read(instance);
        if (instance.getObjectives().stream().anyMatch(objective -> objective.getAggregate() == AggregateKind.COST)) {
            print.addAll(IntStream.range(0, day.machines().size())
                    .mapToDouble(day::costPerUnit)
                    .toArray());
        }
        day = day.with(Clock.NONE)
                .withMachines(day.machines().stream()
                        .map(rule -> rule.withHourlyRate(0))
                        .toList());
        if (!day.isOpen()) {
            print.add(day, instance);
        }
        return Long.toHexString(print.digest);
    }

    /** By the tasks themselves, since an edit of their column changes the values too. */
    private void addCounted(InstanceEntry instance, String where) {
        try {
            add(Arrays.hashCode(TaskFilter.parse(where).tasksIn(Instances.instance(instance))));
        } catch (InputException unfinished) {
            add(where.hashCode());
        }
    }

    /** An instance without limits or a day keeps the digest that it had in format 1. */
    private void addLimits(InstanceEntry instance) {
        for (ObjectiveEntry objective : instance.getObjectives()) {
            if (objective.isSetAtMost() || objective.isSetAtLeast()) {
                addAll(
                        instance.getObjectives().indexOf(objective),
                        objective.isSetAtMost() ? objective.getAtMost() : Double.NaN,
                        objective.isSetAtLeast() ? objective.getAtLeast() : Double.NaN);
            }
        }
    }

    private void add(Day day, InstanceEntry instance) {
        Map<String, Integer> keys = new HashMap<>();
        day.setups().keys().forEach(key -> keys.put(key, keys.size()));
        for (int task = 0; task < day.tasks().size(); task++) {
            TaskRule rule = day.task(task);
            addAll(rule.release(), rule.due(), rule.deadline(), rule.weight(), rule.machine(), rule.fixedStart());
            addAll(keys.getOrDefault(instance.getTasks().get(task), -1), keys.getOrDefault(rule.family(), -1));
        }
        for (MachineRule rule : day.machines()) {
            addAll(rule.from(), rule.until(), rule.maxTasks(), rule.downtimes().size());
            instance.getMeasures().forEach(measure -> addAll(rule.caps().getOrDefault(measure.getName(), Double.NaN)));
            rule.downtimes().forEach(downtime -> addAll(downtime.from(), downtime.until()));
        }
        addAll(day.setups().rows());
        addAll(day.now());
        addCalendar(instance, day, keys);
        for (Precedence.Step step : day.precedence().steps()) {
            addAll(step.task(), step.waiting(), step.after().size());
            step.after().forEach(this::add);
        }
    }

    /** Adds only what is there, so that an instance of format 2 keeps its digest. */
    private void addCalendar(InstanceEntry instance, Day day, Map<String, Integer> keys) {
        for (int task = 0; task < day.tasks().size(); task++) {
            TaskRule rule = day.task(task);
            if (rule.pauses() || rule.required() || !Double.isNaN(rule.fixedEnd())) {
                addAll(task, rule.pauses() ? 1 : 0, rule.required() ? 1 : 0, rule.fixedEnd());
            }
        }
        boolean byTheClock = false;
        for (MachineRuleEntry row : instance.getMachineRules().stream()
                .sorted(Comparator.comparingInt(MachineRuleEntry::getMachine))
                .toList()) {
            if (row.isSetRegularUntil() || keys.containsKey(row.getFamily())) {
                addAll(
                        row.getMachine(),
                        row.isSetRegularUntil() ? row.getRegularUntil() : Double.NaN,
                        row.isRegularDaily() ? 1 : 0,
                        keys.getOrDefault(row.getFamily(), -1));
                byTheClock |= row.isRegularDaily();
            }
        }
        for (ShiftEntry row : instance.getShifts()) {
            addAll(row.getMachine(), row.getFrom(), row.getUntil());
            if (row.getDays() != null) {
                addAll(row.getDays().array());
                byTheClock = true;
            }
        }
        day.hours().holidays().forEach(holiday -> addAll(holiday.from(), holiday.until()));
        if (byTheClock) {
            addAll(instance.getClockUnit(), instance.getStart().hashCode());
        }
    }

    private void addAll(double... values) {
        for (double value : values) {
            // Adding 0 turns -0 into 0, as saving does.
            add(Double.doubleToLongBits(value + 0.0));
        }
    }

    private void add(long value) {
        digest = (digest ^ value) * 0x9E3779B97F4A7C15L + 1;
        digest ^= digest >>> 32;
    }
}
