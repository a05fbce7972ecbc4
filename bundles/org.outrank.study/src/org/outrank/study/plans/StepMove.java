package org.outrank.study.plans;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Placement;
import org.outrank.scheduling.Precedence;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;
import org.outrank.scheduling.StepInsertion;
import org.outrank.scheduling.StepInsertion.PlaceCost;
import org.outrank.scheduling.Violation;

/**
 * What a move by hand does to the order of steps. A step that was left out brings its order with it.
 *
 * @param refusal why the steps do not allow it
 */
record StepMove(int[][] sequences, Optional<String> refusal) {
    /** @param known the rules that the schedule breaks as it is */
    static StepMove of(Problem problem, Schedule schedule, List<Violation> known, Placement to) {
        Instance instance = problem.instance();
        int[][] moved = to.applyTo(schedule.sequences());
        if (instance.day().precedence().isEmpty()) {
            return new StepMove(moved, Optional.empty());
        }
        List<Violation> circles =
                circles(problem.timetable(problem.schedule(moved)).violations());
        if (circles.size() > circles(known).size()) {
            return new StepMove(
                    moved,
                    wrongOrder(instance, moved[to.machine()], to.task())
                            .or(() -> Optional.of("The machines would wait for each other in a circle: "
                                    + circles.get(0).describe(instance) + ".")));
        }
        return schedule.machineOf()[to.task()] == Schedule.LEFT_OUT
                ? withItsOrder(problem, moved, to)
                : new StepMove(moved, Optional.empty());
    }

    private static List<Violation> circles(List<Violation> broken) {
        return broken.stream().filter(one -> one.rule() == Violation.Rule.AFTER).toList();
    }

    /** A sentence if the task is on the wrong side of a step of its own order on this machine. */
    private static Optional<String> wrongOrder(Instance instance, int[] sequence, int task) {
        Precedence precedence = instance.day().precedence();
        boolean isPassed = false;
        for (int other : sequence) {
            int first = isPassed ? task : other;
            int second = isPassed ? other : task;
            if (other != task && Arrays.stream(precedence.upTo(first)).anyMatch(step -> step == second)) {
                return Optional.of(instance.tasks().get(first) + " cannot go before "
                        + instance.tasks().get(second) + ", which must end first.");
            }
            isPassed |= other == task;
        }
        return Optional.empty();
    }

    private static StepMove withItsOrder(Problem problem, int[][] moved, Placement to) {
        Instance instance = problem.instance();
        Precedence precedence = instance.day().precedence();
        int[] later = precedence.from(to.task());
        int[] steps = precedence.upTo(later[later.length - 1]);
        StepInsertion insertion = new StepInsertion(problem);
        StepInsertion.Result result = insertion.insert(moved, steps, inTime(problem, moved, to));
        if (!result.fits()) {
            result = insertion.insert(moved, steps, StepInsertion.SOONEST_END);
        }
        return new StepMove(
                result.sequences(),
                result.fits()
                        ? Optional.empty()
                        : Optional.of("An order is placed whole, but "
                                + instance.tasks().get(result.misfit()) + " does not fit: "
                                + result.broken().get(0).describe(instance) + "."));
    }

    /** The other steps put off as few tasks as they can, and yet end in time for the moved one or for their order. */
    private static PlaceCost inTime(Problem problem, int[][] moved, Placement to) {
        Precedence precedence = problem.instance().day().precedence();
        double[] urgencies = problem.instance().day().urgencies();
        double start = problem.timetable(problem.schedule(moved)).slots(to.machine()).stream()
                .filter(slot -> slot.task() == to.task())
                .findFirst()
                .orElseThrow()
                .start();
        return (sequences, step) -> {
            double wanted = precedence.depth(step) < precedence.depth(to.task()) ? start : urgencies[step];
            return place -> new double[] {
                Math.max(0, place.slot().end() - wanted),
                Arrays.stream(place.sequence()).dropWhile(task -> task != step).count(),
                place.slot().end()
            };
        };
    }
}
