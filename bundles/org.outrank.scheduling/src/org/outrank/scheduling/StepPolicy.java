package org.outrank.scheduling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;

/** The {@link CurrentPolicy} on a day with steps: a step arrives when those ahead of it end. Orders go by their last steps. */
final class StepPolicy {
    private final Problem problem;
    private final Day day;
    private final Precedence precedence;

    private StepPolicy(Problem problem) {
        this.problem = problem;
        day = problem.instance().day();
        precedence = day.precedence();
    }

    static Schedule schedule(Problem problem) {
        return new StepPolicy(problem).schedule();
    }

    private Schedule schedule() {
        List<Integer> orders = IntStream.range(0, day.tasks().size())
                .filter(task -> precedence.isLast(task) && !day.task(task).hasStarted())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        last -> day.task(precedence.upTo(last)[0]).release()))
                .toList();
        Schedule inTurn = problem.schedule(queue(orders));
        List<Integer> required = orders.stream().filter(day::isRequired).toList();
        if (required.stream().allMatch(last -> inTurn.machineOf()[last] != Schedule.LEFT_OUT)) {
            return inTurn;
        }
        int[][] sequences = queue(required);
        StepInsertion insertion = new StepInsertion(problem);
        for (int last : orders) {
            StepInsertion.Result result = insertion.insert(sequences, precedence.upTo(last), StepInsertion.SOONEST_END);
            sequences = result.fits() ? result.sequences() : sequences;
        }
        Schedule reserved = problem.schedule(sequences);
        return problem.weightLeftOut(reserved) < problem.weightLeftOut(inTurn) ? reserved : inTurn;
    }

    /**
     * The first steps of an order that is never finished take room from others. So only the later half of such orders
     * is given up at a time.
     */
    private int[][] queue(List<Integer> orders) {
        List<Integer> taken = new ArrayList<>(orders);
        while (true) {
            PartialTimetable timetable = run(taken);
            List<Integer> unfinished =
                    taken.stream().filter(last -> !timetable.has(last)).toList();
            if (unfinished.stream()
                    .flatMapToInt(last -> Arrays.stream(precedence.upTo(last)))
                    .noneMatch(step -> timetable.has(step) && !day.task(step).hasStarted())) {
                return timetable.sequences();
            }
            taken.removeAll(unfinished.subList(unfinished.size() / 2, unfinished.size()));
        }
    }

    private PartialTimetable run(List<Integer> orders) {
        PartialTimetable timetable = new PartialTimetable(problem);
        IntStream.range(0, day.tasks().size())
                .filter(task -> day.task(task).hasStarted())
                .boxed()
                .sorted(Comparator.comparingDouble(task -> day.task(task).fixedStart()))
                .forEach(task ->
                        timetable.add(timetable.next(task, day.task(task).machine(), Double.NaN)));
        boolean[] toCome = new boolean[day.tasks().size()];
        orders.stream()
                .flatMapToInt(last -> Arrays.stream(precedence.upTo(last)))
                .forEach(step -> toCome[step] = !timetable.has(step));
        double[] arrival = new double[toCome.length];
        Queue<Integer> arrivals = new PriorityQueue<>(
                Comparator.<Integer>comparingDouble(task -> arrival[task]).thenComparing(Comparator.naturalOrder()));
        int[] candidates = IntStream.range(0, toCome.length).toArray();
        while (true) {
            for (int task : candidates) {
                if (toCome[task] && timetable.hasAllAhead(task)) {
                    double ready = timetable.readyAt(task);
                    double release = day.task(task).release();
                    arrival[task] = ready > release ? ready : release;
                    toCome[task] = false;
                    arrivals.add(task);
                }
            }
            if (arrivals.isEmpty()) {
                return timetable;
            }
            int task = arrivals.remove();
            place(timetable, task);
            candidates = precedence.followers(task);
        }
    }

    private void place(PartialTimetable timetable, int task) {
        double ready = timetable.readyAt(task);
        Arrays.stream(problem.instance().allowedMachines(task))
                .boxed()
                .sorted(Comparator.comparingDouble(
                        machine -> CurrentPolicy.freeAt(problem, machine, timetable.freeAt(machine))))
                .map(machine -> timetable.next(task, machine, ready))
                .filter(timetable::keepsRules)
                .findFirst()
                .ifPresent(timetable::add);
    }
}
