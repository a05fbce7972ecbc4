package org.outrank.io.reading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.outrank.base.Texts;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.MachineCalendar;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.Problem;

/**
 * The figures that make a misreading plain. Times are the instance's.
 *
 * @param orders the tasks that no other follows
 * @param until the last due time, or else the end of the last machine's hours; infinite if there is neither
 * @param loads one for each group of machines that share tasks
 */
public record InstanceSummary(int tasks, int orders, int machines, Clock clock, double until, List<Load> loads) {
    private static final int MOST_GROUPS = 4;

    /**
     * @param work that of their tasks, each on its fastest machine, without set-ups
     * @param capacity their working time until the summary's end; infinite if that has none
     */
    public record Load(List<String> machines, double work, double capacity) {}

    public static InstanceSummary of(Instance instance, List<Objective> objectives) {
        Day day = instance.day();
        double until = day.tasks().stream()
                .mapToDouble(task -> task.due() < Day.NEVER ? task.due() : task.deadline())
                .filter(time -> time < Day.NEVER && time > 0)
                .max()
                .orElseGet(() -> IntStream.range(0, instance.machineCount())
                        .mapToDouble(machine -> new MachineCalendar(day, machine).closing())
                        .max()
                        .orElse(Day.NEVER));
        String measure = Problem.durationMeasure(instance.measureNames(), objectives, false);
        return new InstanceSummary(
                instance.taskCount(),
                day.orderCount(),
                instance.machineCount(),
                day.clock(),
                until,
                instance.measureNames().contains(measure)
                        ? loads(instance, instance.matrix(measure), until)
                        : List.of());
    }

    /** Such as "41 tasks on 5 machines, from Mon 21 Dec 00:00 until Fri 25 Dec." and "The work is 170 h in 196 h of working time (87%)." */
    public List<String> sentences() {
        List<String> sentences = new ArrayList<>();
        sentences.add((orders < tasks
                        ? Texts.count(orders, "order") + " in " + Texts.count(tasks, "step")
                        : Texts.count(tasks, "task"))
                + " on " + Texts.count(machines, "machine")
                + (clock.isDated() ? ", from " + clock.format(0) : "")
                + (until < Day.NEVER ? (clock.isDated() ? "" : ",") + " until " + clock.formatEnd(until) : "") + ".");
        if (orders < tasks) {
            sentences.add("A step starts only when those ahead of it have ended.");
        }
        if (!loads.isEmpty()) {
            Load all = new Load(
                    List.of(),
                    loads.stream().mapToDouble(Load::work).sum(),
                    loads.stream().mapToDouble(Load::capacity).sum());
            sentences.add("The work is at least " + spelled(all) + ".");
        }
        if (loads.size() > 1 && until < Day.NEVER) {
            loads.stream()
                    .filter(load -> load.work > 0)
                    .sorted(Comparator.comparingDouble(load -> load.capacity / load.work))
                    .limit(MOST_GROUPS)
                    .forEach(load -> sentences.add(Texts.list(load.machines) + ": " + spelled(load) + "."));
        }
        return sentences;
    }

    private String spelled(Load load) {
        return length(load.work)
                + (load.capacity < Day.NEVER && load.capacity > 0
                        ? " in " + length(load.capacity) + " of working time ("
                                + Math.round(100 * load.work / load.capacity) + "%)"
                        : "");
    }

    private String length(double length) {
        if (clock.unit().isEmpty()) {
            return Texts.rounded(length);
        }
        double minutes = clock.minutes(length);
        return minutes < 120 ? Texts.rounded(minutes) + " min" : Texts.number(Math.round(minutes / 6) / 10.0) + " h";
    }

    private static double capacity(MachineCalendar calendar, double until) {
        double end = Math.min(until, calendar.closing());
        return calendar.workingTime(Math.min(end, Math.max(0, calendar.opening())), end);
    }

    private static List<Load> loads(Instance instance, double[] durations, double until) {
        int count = instance.machineCount();
        int[] group = IntStream.range(0, count).toArray();
        double[] work = new double[count];
        for (int task = 0; task < instance.taskCount(); task++) {
            int[] allowed = instance.allowedMachines(task);
            double least = Day.NEVER;
            for (int machine : allowed) {
                least = Math.min(least, durations[task * count + machine]);
                int from = group[machine];
                int to = group[allowed[0]];
                if (from != to) {
                    Arrays.setAll(group, other -> group[other] == from ? to : group[other]);
                }
            }
            if (allowed.length > 0) {
                work[allowed[0]] += least;
            }
        }
        return IntStream.range(0, count)
                .boxed()
                .collect(Collectors.groupingBy(machine -> group[machine], LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(own -> new Load(
                        own.stream().map(instance.machines()::get).toList(),
                        own.stream().mapToDouble(machine -> work[machine]).sum(),
                        until == Day.NEVER
                                ? Day.NEVER
                                : own.stream()
                                        .mapToDouble(machine ->
                                                capacity(new MachineCalendar(instance.day(), machine), until))
                                        .sum()))
                .toList();
    }
}
