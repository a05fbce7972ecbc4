package org.outrank.scheduling;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The queue that a company runs without a solver: each request, as it arrives, goes to the first free machine. */
public final class CurrentPolicy {
    private final Problem problem;
    private final boolean restricted;
    private final int[][] sequences;
    /** For each machine the first place that the next request may take. Behind it stand only tasks placed ahead. */
    private final int[] firstOpen;
    /** The slot before that place. */
    private final @Nullable Slot[] last;

    private CurrentPolicy(Problem problem) {
        this.problem = problem;
        restricted = problem.instance().day().restricts();
        sequences = new int[problem.instance().machineCount()][0];
        firstOpen = new int[sequences.length];
        last = new Slot[sequences.length];
    }

    /**
     * Requests arrive at their release, and else in the order listed. Of the machines that could take one without
     * breaking a rule and are free equally early, the first listed does. If none could, it is left out. If that befalls
     * a required one, the required ones are placed ahead, and the others where they leave room. An order of several
     * steps is placed whole or not at all.
     */
    public static Schedule schedule(Problem problem) {
        Day day = problem.instance().day();
        if (!day.precedence().isEmpty()) {
            return StepPolicy.schedule(problem);
        }
        List<Integer> arrivals = IntStream.range(0, day.tasks().size())
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(
                                task -> day.task(task).fixedStart())
                        .thenComparingDouble(task -> day.task(task).release()))
                .toList();
        CurrentPolicy queue = new CurrentPolicy(problem);
        arrivals.forEach(queue::place);
        Schedule inTurn = problem.schedule(queue.sequences);
        if (Arrays.stream(inTurn.leftOut()).noneMatch(task -> day.task(task).required())) {
            return inTurn;
        }
        Predicate<Integer> ahead =
                task -> day.task(task).required() || day.task(task).hasStarted();
        CurrentPolicy reserving = new CurrentPolicy(problem);
        arrivals.stream().filter(ahead).forEach(reserving::place);
        Arrays.fill(reserving.firstOpen, 0);
        Arrays.fill(reserving.last, null);
        arrivals.stream().filter(ahead.negate()).forEach(reserving::place);
        Schedule reserved = problem.schedule(reserving.sequences);
        return problem.weightLeftOut(reserved) < problem.weightLeftOut(inTurn) ? reserved : inTurn;
    }

    private void place(int task) {
        Placement first = null;
        Slot firstBefore = null;
        double soonest = Day.NEVER;
        for (int machine : problem.instance().allowedMachines(task)) {
            Slot before = last[machine];
            int[] sequence = sequences[machine];
            for (int place = firstOpen[machine]; first == null || freeAt(machine, before) < soonest; place++) {
                if (!restricted
                        || Timetable.violations(problem, machine, Schedule.inserted(sequence, place, task))
                                .isEmpty()) {
                    first = new Placement(task, machine, place);
                    firstBefore = before;
                    soonest = freeAt(machine, before);
                    break;
                }
                if (place == sequence.length) {
                    break;
                }
                before = problem.timing().next(machine, before, sequence[place]);
            }
        }
        if (first != null) {
            int machine = first.machine();
            sequences[machine] = Schedule.inserted(sequences[machine], first.place(), task);
            firstOpen[machine] = first.place() + 1;
            last[machine] = problem.timing().next(machine, firstBefore, task);
        }
    }

    private double freeAt(int machine, @Nullable Slot before) {
        return freeAt(problem, machine, before == null ? problem.timing().opening(machine) : before.end());
    }

    /** A machine is not free between its shifts. */
    static double freeAt(Problem problem, int machine, double idleFrom) {
        return problem.instance().day().hours().shifts().isEmpty()
                ? idleFrom
                : problem.timing().calendar(machine).nextWorking(idleFrom);
    }
}
