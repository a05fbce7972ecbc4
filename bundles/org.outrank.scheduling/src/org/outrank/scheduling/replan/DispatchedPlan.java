package org.outrank.scheduling.replan;

import java.time.ZonedDateTime;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.outrank.base.DurationUnit;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;

/** What was dispatched. It goes by names, so it outlives changes of its instance. */
public record DispatchedPlan(List<Entry> entries) {
    /**
     * A task's machine, and its own start.
     *
     * @param end NaN if the plan does not say
     * @param doneShare how much of the task was done before; the entry is for the rest
     */
    public record Entry(String task, String machine, double start, double end, double doneShare) {}

    /** The entries are kept in the order of their starts. */
    public DispatchedPlan {
        entries = entries.stream()
                .sorted(Comparator.comparingDouble(Entry::start))
                .toList();
    }

    public static DispatchedPlan of(Problem problem, Schedule schedule) {
        Instance instance = problem.instance();
        return new DispatchedPlan(problem.timetable(schedule).slots().stream()
                .map(slot -> new Entry(
                        instance.tasks().get(slot.task()),
                        instance.machines().get(slot.machine()),
                        slot.start(),
                        slot.end(),
                        instance.day().task(slot.task()).doneShare()))
                .toList());
    }

    /** How far a listed time may be off, since a list may be rounded to the minute, or to two decimals. */
    static double rounding(Clock clock) {
        return clock.isSet() ? clock.time(0.99) : 0.011;
    }

    /** Its order and starts as a schedule of the problem. A task that the problem lacks, or that its machine cannot take, is passed over. */
    public Schedule on(Problem problem) {
        Instance instance = problem.instance();
        int[][] sequences = new int[instance.machineCount()][0];
        double[] starts = new double[instance.taskCount()];
        for (Entry entry : entries) {
            int task = instance.tasks().indexOf(entry.task());
            int machine = instance.machines().indexOf(entry.machine());
            if (task >= 0 && machine >= 0 && instance.canTake(task, machine)) {
                sequences[machine] = Schedule.inserted(sequences[machine], sequences[machine].length, task);
                starts[task] = entry.start();
            }
        }
        return problem.schedule(sequences, starts);
    }

    /** The plan of that day with the same dates and clock times, counted from another start or in another unit. */
    public DispatchedPlan countedBy(Clock clock, Day own) {
        Optional<DurationUnit> unit =
                clock.unit().filter(other -> !own.clock().unit().equals(Optional.of(other)));
        DispatchedPlan counted = unit.map(own::recounting).map(this::retimed).orElse(this);
        ZonedDateTime start = clock.start();
        return start == null
                ? counted
                : counted.retimed(unit.map(own::countingIn).orElse(own).retiming(start));
    }

    DispatchedPlan retimed(DoubleUnaryOperator change) {
        return new DispatchedPlan(entries.stream()
                .map(entry -> new Entry(
                        entry.task,
                        entry.machine,
                        change.applyAsDouble(entry.start),
                        change.applyAsDouble(entry.end),
                        entry.doneShare))
                .toList());
    }

    /** How many of its tasks start at a time that reads differently in the other plan. */
    public int retimedIn(DispatchedPlan other, Clock clock) {
        Map<String, Entry> own = byTask();
        return (int) other.entries.stream()
                .filter(entry -> {
                    Entry old = own.get(entry.task);
                    return old != null && Change.readDifferently(old.start, entry.start, clock);
                })
                .count();
    }

    /** How many of its tasks have another machine in that assignment, whose tasks and machines have these names. */
    public int moves(List<String> tasks, List<String> machines, int[] machineOf) {
        Map<String, Entry> planned = byTask();
        int moves = 0;
        for (int task = 0; task < machineOf.length; task++) {
            Entry entry = planned.get(tasks.get(task));
            if (entry != null
                    && machineOf[task] != Schedule.LEFT_OUT
                    && !entry.machine.equals(machines.get(machineOf[task]))) {
                moves++;
            }
        }
        return moves;
    }

    /** In the order of the entries. */
    public Map<String, Entry> byTask() {
        Map<String, Entry> byTask = new LinkedHashMap<>();
        entries.forEach(entry -> byTask.put(entry.task(), entry));
        return byTask;
    }
}
