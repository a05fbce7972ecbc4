package org.outrank.scheduling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A timetable that grows at its machines' ends. A task is added after the steps ahead of it, so no circle arises. */
public final class PartialTimetable {
    private final Problem problem;
    private final Precedence precedence;
    private final List<List<Slot>> slots = new ArrayList<>();
    private final double[] ends;

    public PartialTimetable(Problem problem) {
        this.problem = problem;
        precedence = problem.instance().day().precedence();
        problem.instance().machines().forEach(machine -> slots.add(new ArrayList<>()));
        ends = new double[problem.instance().taskCount()];
        Arrays.fill(ends, Double.NaN);
    }

    public boolean has(int task) {
        return !Double.isNaN(ends[task]);
    }

    public boolean hasAllAhead(int task) {
        return Arrays.stream(precedence.ahead(task)).allMatch(this::has);
    }

    /** See {@link Precedence#readyAt}. */
    public double readyAt(int task) {
        return precedence.readyAt(task, other -> ends[other]);
    }

    /** When the machine's last task ends, or when it opens. */
    public double freeAt(int machine) {
        List<Slot> laid = slots.get(machine);
        return laid.isEmpty()
                ? problem.timing().opening(machine)
                : laid.get(laid.size() - 1).end();
    }

    /** The task's slot at the machine's end, if it waits for that time, which may be NaN. */
    public Slot next(int task, int machine, double earliest) {
        List<Slot> laid = slots.get(machine);
        return problem.timing().next(machine, laid.isEmpty() ? null : laid.get(laid.size() - 1), task, earliest);
    }

    public boolean keepsRules(Slot next) {
        List<Slot> longer = Stream.concat(slots.get(next.machine()).stream(), Stream.of(next))
                .toList();
        return Timetable.violations(problem, next.machine(), longer).isEmpty();
    }

    public void add(Slot next) {
        slots.get(next.machine()).add(next);
        ends[next.task()] = next.end();
    }

    public int[][] sequences() {
        return slots.stream()
                .map(laid -> laid.stream().mapToInt(Slot::task).toArray())
                .toArray(int[][]::new);
    }
}
