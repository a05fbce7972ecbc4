package org.outrank.solver.replan;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outrank.base.Tolerance;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.PartialTimetable;
import org.outrank.scheduling.Precedence;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;
import org.outrank.scheduling.Slot;
import org.outrank.scheduling.StepInsertion;
import org.outrank.scheduling.StepInsertion.PlaceCost;
import org.outrank.scheduling.Timetable;
import org.outrank.scheduling.replan.Disruption;

/** Finds the sequences that are nearest to the plan on a day with steps, where no machine can be judged alone. */
final class SteadySteps {
    private final Disruption disruption;
    private final Problem problem;
    private final Day day;
    private final Precedence precedence;
    private final double[] planned;

    /** What has started, and then the plan's order, but with each step behind those ahead of it. */
    private final int[] inTurn;

    SteadySteps(Disruption disruption) {
        this.disruption = disruption;
        problem = disruption.problem();
        day = problem.instance().day();
        precedence = day.precedence();
        planned = KeptStarts.plannedStarts(disruption);
        double[] turn = new double[planned.length];
        tasks().boxed()
                .sorted(Comparator.comparingInt(precedence::depth))
                .forEach(task -> turn[task] = day.task(task).hasStarted()
                        ? day.task(task).fixedStart()
                        : Arrays.stream(precedence.ahead(task))
                                .mapToDouble(step -> turn[step])
                                .reduce(disruption.plannedStart(task), Math::max));
        inTurn = tasks().boxed()
                .sorted(Comparator.<Integer, Boolean>comparing(
                                task -> !day.task(task).hasStarted())
                        .thenComparingDouble(task -> turn[task])
                        .thenComparingInt(precedence::depth))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** The plan without the orders of which a step breaks a rule where it is. */
    int[][] whatCanStay() {
        return whatCanStay(false);
    }

    /**
     * What can stay, with each missing order that fits. A step that is held up may push others out of a full day, so it
     * is also tried to give way to them.
     */
    int[][] firstRepair() {
        int[][] inItsTurn = whatCanStay(false);
        int[] machineOf = problem.schedule(inItsTurn).machineOf();
        boolean allStay = tasks().allMatch(task ->
                machineOf[task] != Schedule.LEFT_OUT || disruption.plannedMachine(task) == Disruption.UNPLANNED);
        return (allStay ? Stream.<int[][]>of(inItsTurn) : Stream.of(inItsTurn, whatCanStay(true)))
                .map(this::completed)
                .map(problem::schedule)
                .min(Comparator.<Schedule>comparingDouble(problem::weightLeftOut)
                        .thenComparingInt(disruption::moved)
                        .thenComparingDouble(repair -> shift(repair.sequences())))
                .orElseThrow()
                .sequences();
    }

    private int[][] whatCanStay(boolean onlyOnTime) {
        int[] machineOf = tasks().map(disruption::plannedMachine).toArray();
        while (true) {
            PartialTimetable kept = staying(task -> machineOf[task], onlyOnTime);
            int[] useless = tasks().filter(task -> kept.has(task)
                            && !day.task(task).hasStarted()
                            && Arrays.stream(precedence.from(task))
                                    .noneMatch(step -> kept.has(step)
                                            && (precedence.isLast(step)
                                                    || day.task(step).hasStarted())))
                    .toArray();
            if (useless.length == 0) {
                return kept.sequences();
            }
            // Without them, other changeovers come about.
            Arrays.stream(useless).forEach(task -> machineOf[task] = Disruption.UNPLANNED);
        }
    }

    /** The sequences with each missing order that fits, the most urgent first. A step keeps its machine if it can. */
    private int[][] completed(int[][] partial) {
        double[] urgencies = day.urgencies();
        List<Integer> missing = Arrays.stream(problem.schedule(partial).leftOut())
                .filter(precedence::isLast)
                .boxed()
                .sorted(Comparator.<Integer, Boolean>comparing(last -> !day.isRequired(last))
                        .thenComparingDouble(last -> urgencies[last])
                        .thenComparingDouble(disruption::plannedStart))
                .toList();
        StepInsertion insertion = new StepInsertion(problem);
        PlaceCost soonestWithoutMove = (sequences, step) ->
                place -> new double[] {moves(place.slot()), place.slot().end()};
        int[][] sequences = partial;
        for (int last : missing) {
            for (PlaceCost cost : List.of(leastShift(insertion), soonestWithoutMove, StepInsertion.SOONEST_END)) {
                StepInsertion.Result result = insertion.insert(sequences, precedence.upTo(last), cost);
                if (result.fits()) {
                    sequences = result.sequences();
                    break;
                }
            }
        }
        return sequences;
    }

    /**
     * The same assignment in the plan's order, on all machines or else on those where that is acceptable.
     *
     * @param acceptable is given the new values and the old
     */
    int[][] nearerToPlan(int[][] sequences, BiPredicate<double[], double[]> acceptable) {
        Schedule best = problem.schedule(sequences);
        int[] machineOf = best.machineOf();
        Optional<int[][]> steady = steady(machineOf);
        if (steady.isPresent() && isAcceptable(problem.schedule(steady.get()), best, acceptable)) {
            return steady.get();
        }
        for (int at = 0; at < sequences.length; at++) {
            int machine = at;
            int[][] trial = best.sequences().clone();
            trial[machine] = steady.map(all -> all[machine])
                    .orElseGet(() -> Arrays.stream(inTurn)
                            .filter(task -> machineOf[task] == machine)
                            .toArray());
            if (!Arrays.equals(trial[machine], sequences[machine])) {
                Schedule changed = problem.schedule(trial);
                best = isAcceptable(changed, best, acceptable) && shift(trial) < shift(best.sequences())
                        ? changed
                        : best;
            }
        }
        return best.sequences();
    }

    private boolean isAcceptable(Schedule changed, Schedule old, BiPredicate<double[], double[]> acceptable) {
        return acceptable.test(changed.values(), old.values())
                && problem.timetable(changed).violations().isEmpty();
    }

    /** The steps that arrive or are held up go where they shift the others least, or else only those that arrive. */
    private Optional<int[][]> steady(int[] machineOf) {
        StepInsertion insertion = new StepInsertion(problem, task -> new int[] {machineOf[task]});
        int[] placed = Arrays.stream(inTurn)
                .filter(task -> machineOf[task] != Schedule.LEFT_OUT)
                .toArray();
        IntUnaryOperator own =
                task -> machineOf[task] == disruption.plannedMachine(task) ? machineOf[task] : Disruption.UNPLANNED;
        for (boolean onlyOnTime : List.of(true, false)) {
            StepInsertion.Result result =
                    insertion.insert(staying(own, onlyOnTime).sequences(), placed, leastShift(insertion));
            if (result.fits()) {
                return Optional.of(result.sequences());
            }
        }
        return Optional.empty();
    }

    /**
     * The tasks that have a machine and break no rule there in their turn, as long as the steps ahead of them stay too.
     *
     * @param onlyOnTime whether a step is passed over that would keep its machine waiting for longer than planned
     */
    private PartialTimetable staying(IntUnaryOperator machineOf, boolean onlyOnTime) {
        PartialTimetable kept = new PartialTimetable(problem);
        for (int task : inTurn) {
            int machine = machineOf.applyAsInt(task);
            if (day.task(task).hasStarted()) {
                kept.add(kept.next(task, day.task(task).machine(), Double.NaN));
            } else if (machine != Disruption.UNPLANNED
                    && problem.instance().isAllowed(task, machine)
                    && kept.hasAllAhead(task)) {
                Slot slot = kept.next(task, machine, kept.readyAt(task));
                boolean isHeldUp = onlyOnTime
                        && Tolerance.exceeds(
                                slot.start(),
                                kept.next(task, machine, planned[task]).start());
                if (!isHeldUp && kept.keepsRules(slot)) {
                    kept.add(slot);
                }
            }
        }
        return kept;
    }

    /** No move, then the least shift of the machine's own tasks, then the soonest end. */
    private PlaceCost leastShift(StepInsertion insertion) {
        return (sequences, step) -> {
            double[] awaited = insertion.awaited(sequences, planned);
            return place -> {
                int machine = place.slot().machine();
                double added = shift(Timetable.slots(problem, machine, place.sequence(), awaited))
                        - shift(Timetable.slots(problem, machine, sequences[machine], awaited));
                return new double[] {moves(place.slot()), added, place.slot().end()};
            };
        };
    }

    private double moves(Slot slot) {
        return disruption.isMove(slot.task(), slot.machine()) ? 1 : 0;
    }

    private double shift(int[][] sequences) {
        return shift(problem.timetable(problem.schedule(sequences, planned)).slots());
    }

    private double shift(List<Slot> slots) {
        return slots.stream()
                .filter(slot -> disruption.plannedMachine(slot.task()) == slot.machine())
                .mapToDouble(slot -> Math.abs(slot.start() - planned[slot.task()]))
                .sum();
    }

    private IntStream tasks() {
        return IntStream.range(0, day.tasks().size());
    }
}
