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
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.RetimedSchedule;
import org.outrank.scheduling.Schedule;
import org.outrank.scheduling.Slot;
import org.outrank.scheduling.Timetable;
import org.outrank.scheduling.replan.Disruption;

/**
 * Brings a repair near to the plan: the tasks that stay keep their order, one that arrives goes where it shifts them
 * least, and all wait for their planned starts. Rules and limits always come first.
 */
final class SteadyOrder {
    private final Disruption disruption;
    private final Problem problem;
    private final Outranking outranking;
    private final KeptStarts starts;
    private final boolean keepsValues;

    /** How far the tasks that stay start from their planned times, and then how late the others end. */
    private record Shift(double ofStaying, double ofArriving) {
        static final Shift BREAKS_A_RULE = new Shift(Double.POSITIVE_INFINITY, 0);

        boolean isLessThan(Shift other) {
            return Tolerance.exceeds(other.ofStaying, ofStaying)
                    || (!Tolerance.exceeds(ofStaying, other.ofStaying)
                            && Tolerance.exceeds(other.ofArriving, ofArriving));
        }

        Shift minus(Shift other) {
            return new Shift(ofStaying - other.ofStaying, ofArriving - other.ofArriving);
        }
    }

    private SteadyOrder(Disruption disruption, Preferences preferences, boolean keepsValues) {
        this.disruption = disruption;
        this.keepsValues = keepsValues;
        problem = disruption.problem();
        outranking = new Outranking(preferences);
        starts = new KeptStarts(disruption);
    }

    /** It follows the plan only where no value gets worse. */
    static SteadyOrder atNoCost(Disruption disruption, Preferences preferences) {
        return new SteadyOrder(disruption, preferences, true);
    }

    /** It follows the plan whatever that does to the values. */
    static SteadyOrder atAnyCost(Disruption disruption, Preferences preferences) {
        return new SteadyOrder(disruption, preferences, false);
    }

    /** The plan without the tasks that break a rule where they are. */
    int[][] whatCanStay() {
        if (hasSteps()) {
            return new SteadySteps(disruption).whatCanStay();
        }
        int[][] sequences = new int[problem.instance().machineCount()][0];
        for (int machine = 0; machine < sequences.length; machine++) {
            for (int task : disruption.startedFirst(machine)) {
                int[] longer = Schedule.inserted(sequences[machine], sequences[machine].length, task);
                if (problem.instance().isAllowed(task, machine)
                        && Timetable.violations(problem, machine, longer).isEmpty()) {
                    sequences[machine] = longer;
                }
            }
        }
        return sequences;
    }

    /** The same assignment. */
    Schedule apply(int[][] sequences) {
        if (hasSteps()) {
            int[][] nearer = new SteadySteps(disruption).nearerToPlan(sequences, this::isAcceptable);
            double[] values = problem.schedule(nearer).values();
            return KeptStepStarts.apply(disruption, nearer, other -> isAcceptable(other, values), !keepsValues);
        }
        RetimedSchedule schedule = new RetimedSchedule(problem, problem.schedule(sequences));
        for (int machine = 0; machine < sequences.length; machine++) {
            if (!reorder(schedule, machine, planned(machine, sequences[machine]))) {
                bringNearerToPlan(schedule, machine);
            }
        }
        double[] values = schedule.values();
        return starts.apply(schedule.sequences(), other -> isAcceptable(other, values), !keepsValues);
    }

    /** What can stay, with each missing task that fits at the place where it shifts least, the most urgent first. */
    int[][] firstRepair() {
        if (hasSteps()) {
            return new SteadySteps(disruption).firstRepair();
        }
        int[][] sequences = whatCanStay();
        Day day = problem.instance().day();
        List<Integer> missing = Arrays.stream(problem.schedule(sequences).leftOut())
                .boxed()
                .sorted(Comparator.<Integer, Boolean>comparing(
                                task -> !day.task(task).required())
                        .thenComparingDouble(task ->
                                Math.min(day.task(task).due(), day.task(task).deadline()))
                        .thenComparingDouble(disruption::plannedStart))
                .toList();
        for (int task : missing) {
            int best = Schedule.LEFT_OUT;
            Shift least = Shift.BREAKS_A_RULE;
            for (int machine : problem.instance().allowedMachines(task)) {
                Shift shift = shift(machine, withLeastShift(machine, sequences[machine], task));
                if (shift != Shift.BREAKS_A_RULE) {
                    Shift added = shift.minus(shift(machine, sequences[machine]));
                    best = added.isLessThan(least) ? machine : best;
                    least = added.isLessThan(least) ? added : least;
                }
            }
            if (best != Schedule.LEFT_OUT) {
                sequences[best] = withLeastShift(best, sequences[best], task);
            }
        }
        return sequences;
    }

    private boolean hasSteps() {
        return !problem.instance().day().precedence().isEmpty();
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
        Shift least = shift(machine, best);
        for (int place = sequence.length - 1;
                place >= 0 && !problem.instance().day().task(sequence[place]).hasStarted();
                place--) {
            int[] trial = Schedule.inserted(sequence, place, task);
            Shift shift = shift(machine, trial);
            if (shift.isLessThan(least)) {
                least = shift;
                best = trial;
            }
        }
        return best;
    }

    private Shift shift(int machine, int[] sequence) {
        Optional<List<Slot>> slots = starts.slots(machine, sequence);
        if (slots.isEmpty()) {
            return Shift.BREAKS_A_RULE;
        }
        double ofStaying = 0;
        double ofArriving = 0;
        for (Slot slot : slots.get()) {
            if (disruption.plannedMachine(slot.task()) == machine) {
                ofStaying += Math.abs(slot.start() - disruption.plannedStart(slot.task()));
            } else {
                ofArriving += slot.end();
            }
        }
        return new Shift(ofStaying, ofArriving);
    }

    /** Swaps neighbours for as long as that brings the starts nearer to the plan, and is acceptable. */
    private void bringNearerToPlan(RetimedSchedule schedule, int machine) {
        int[] sequence = schedule.sequences()[machine];
        double least = shift(machine, sequence).ofStaying();
        for (boolean swapped = true; swapped; ) {
            swapped = false;
            for (int place = 1; place < sequence.length; place++) {
                int[] trial = sequence.clone();
                trial[place] = sequence[place - 1];
                trial[place - 1] = sequence[place];
                double shift = shift(machine, trial).ofStaying();
                if (shift < least && reorder(schedule, machine, trial)) {
                    sequence = trial;
                    least = shift;
                    swapped = true;
                }
            }
        }
    }

    /** Gives the machine that order if it is acceptable, and tells whether it has it now. */
    private boolean reorder(RetimedSchedule schedule, int machine, int[] sequence) {
        if (Arrays.equals(sequence, schedule.sequences()[machine])) {
            return true;
        }
        List<Slot> slots = Timetable.slots(problem, machine, sequence);
        boolean isTaken = Timetable.violations(problem, machine, slots).isEmpty()
                && isAcceptable(schedule.valuesWith(machine, slots), schedule.values());
        if (isTaken) {
            schedule.set(machine, slots);
        }
        return isTaken;
    }

    private boolean isAcceptable(double[] values, double[] old) {
        return (!keepsValues || Tolerance.same(values, old) || outranking.dominates(values, old))
                && problem.missedLimits(old).containsAll(problem.missedLimits(values));
    }
}
