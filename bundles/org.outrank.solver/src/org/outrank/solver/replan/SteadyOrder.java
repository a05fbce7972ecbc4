package org.outrank.solver.replan;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.outrank.base.Tolerance;
import org.outrank.relations.Outranking;
import org.outrank.relations.Preferences;
import org.outrank.scheduling.Placement;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;
import org.outrank.scheduling.Slot;
import org.outrank.scheduling.Timetable;
import org.outrank.scheduling.replan.Disruption;

/**
 * Among the orders that are as good, prefers that of the plan: the tasks that stay keep their order, and one that
 * arrives goes where it shifts the planned starts least.
 */
final class SteadyOrder {
    private final Disruption disruption;
    private final Problem problem;
    private final Outranking outranking;

    SteadyOrder(Disruption disruption, Preferences preferences) {
        this.disruption = disruption;
        problem = disruption.problem();
        outranking = new Outranking(preferences);
    }

    /** The same assignment, nowhere worse. */
    Schedule apply(int[][] sequences) {
        Schedule schedule = problem.schedule(sequences);
        for (int machine = 0; machine < sequences.length; machine++) {
            Optional<Schedule> steady = with(schedule, machine, planned(machine, schedule.sequences()[machine]));
            schedule = steady.isPresent() ? steady.get() : nearerToPlan(schedule, machine);
        }
        return schedule;
    }

    /** The sequences with each missing task that fits at the place where it ends soonest. */
    int[][] completed(int[][] partial) {
        int[][] sequences = partial.clone();
        List<Integer> requiredFirst = Arrays.stream(problem.schedule(partial).leftOut())
                .boxed()
                .sorted(Comparator.comparing(
                        task -> !problem.instance().day().task(task).required()))
                .toList();
        for (int task : requiredFirst) {
            Placement best = null;
            double soonest = Double.POSITIVE_INFINITY;
            for (int machine : problem.instance().allowedMachines(task)) {
                int[] longer = withLeastShift(machine, sequences[machine], task);
                List<Slot> slots = Timetable.slots(problem, machine, longer);
                double end = slots.get(slots.size() - 1).end();
                if (end < soonest
                        && Timetable.violations(problem, machine, longer).isEmpty()) {
                    soonest = end;
                    best = new Placement(task, machine, (int) Arrays.stream(longer)
                            .takeWhile(other -> other != task)
                            .count());
                }
            }
            sequences = best == null ? sequences : best.applyTo(sequences);
        }
        return sequences;
    }

    private int[] planned(int machine, int[] sequence) {
        Set<Integer> here = Arrays.stream(sequence).boxed().collect(Collectors.toSet());
        int[] steady = Arrays.stream(disruption.startedFirst(machine))
                .filter(here::contains)
                .toArray();
        for (int task : sequence) {
            if (disruption.plannedMachine(task) != machine) {
                steady = withLeastShift(machine, steady, task);
            }
        }
        return steady;
    }

    private int[] withLeastShift(int machine, int[] sequence, int task) {
        int[] best = Schedule.inserted(sequence, sequence.length, task);
        double least = shift(machine, best);
        for (int place = sequence.length - 1;
                place >= 0 && !problem.instance().day().task(sequence[place]).hasStarted();
                place--) {
            int[] trial = Schedule.inserted(sequence, place, task);
            double shift = shift(machine, trial);
            if (shift < least) {
                least = shift;
                best = trial;
            }
        }
        return best;
    }

    /** How far the tasks that stay start from their planned times; infinite if a rule breaks. */
    private double shift(int machine, int[] sequence) {
        if (!Timetable.violations(problem, machine, sequence).isEmpty()) {
            return Double.POSITIVE_INFINITY;
        }
        return Timetable.slots(problem, machine, sequence).stream()
                .filter(slot -> disruption.plannedMachine(slot.task()) == machine)
                .mapToDouble(slot -> Math.abs(slot.start() - disruption.plannedStart(slot.task())))
                .sum();
    }

    /** Swaps neighbours for as long as that brings the starts nearer to the plan at no cost. */
    private Schedule nearerToPlan(Schedule start, int machine) {
        Schedule schedule = start;
        for (boolean swapped = true; swapped; ) {
            swapped = false;
            for (int place = 1; place < schedule.sequences()[machine].length; place++) {
                int[] old = schedule.sequences()[machine];
                int[] trial = old.clone();
                trial[place] = old[place - 1];
                trial[place - 1] = old[place];
                Optional<Schedule> next =
                        shift(machine, trial) < shift(machine, old) ? with(schedule, machine, trial) : Optional.empty();
                swapped |= next.isPresent();
                schedule = next.orElse(schedule);
            }
        }
        return schedule;
    }

    private Optional<Schedule> with(Schedule schedule, int machine, int[] sequence) {
        if (Arrays.equals(sequence, schedule.sequences()[machine])) {
            return Optional.of(schedule);
        }
        if (!Timetable.violations(problem, machine, sequence).isEmpty()) {
            return Optional.empty();
        }
        int[][] sequences = schedule.sequences().clone();
        sequences[machine] = sequence;
        double[] old = schedule.values();
        return Optional.of(problem.schedule(sequences))
                .filter(other -> Tolerance.same(other.values(), old) || outranking.dominates(other.values(), old))
                .filter(other -> problem.missedLimits(old).containsAll(problem.missedLimits(other.values())));
    }
}
