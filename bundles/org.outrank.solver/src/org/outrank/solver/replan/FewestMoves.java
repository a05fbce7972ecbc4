package org.outrank.solver.replan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.outrank.base.Tolerance;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.MachineRule;
import org.outrank.scheduling.ObjectiveLimit;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;
import org.outrank.scheduling.Setups;
import org.outrank.scheduling.Slot;
import org.outrank.scheduling.Timetable;
import org.outrank.scheduling.Timing;
import org.outrank.scheduling.replan.Disruption;

/**
 * Proves that no repair has fewer moves than a given one, or finds one that has: a depth-first branch and bound over
 * the machine of each task, with each machine's set of tasks checked by trying its orders. The check is a relaxation
 * until every task is placed, since a further task can shorten a set-up. It gives up after a fixed amount of work.
 */
final class FewestMoves {
    /** About a quarter of a second. */
    private static final long MOST_STEPS = 2_000_000;

    /** A repair with fewer moves, or else whether there is none. */
    record Result(Optional<int[][]> better, boolean proven) {}

    private final Disruption disruption;
    private final Problem problem;
    private final Instance instance;
    private final Timing timing;
    private final BooleanSupplier stop;
    private final int[][] started;
    private final double[] free;
    private final double[] latest;
    private final double[] shortest;
    private final List<BitSet> sets = new ArrayList<>();
    private final List<Map<BitSet, Boolean>> known = new ArrayList<>();
    private long steps;
    private boolean doubtful;
    private int @Nullable [][] found;

    FewestMoves(Disruption disruption, Problem problem, BooleanSupplier stop) {
        this.disruption = disruption;
        this.problem = problem;
        this.stop = stop;
        instance = problem.instance();
        timing = problem.timing();
        double limit = problem.limits().stream()
                .filter(each -> each.atMost() && problem.isEndOfAll(problem.indexOf(each)))
                .mapToDouble(ObjectiveLimit::value)
                .min()
                .orElse(Day.NEVER);
        int machines = instance.machineCount();
        started = new int[machines][];
        free = new double[machines];
        latest = new double[machines];
        shortest = new double[machines];
        for (int at = 0; at < machines; at++) {
            int machine = at;
            started[at] = Arrays.stream(disruption.plannedSequence(at))
                    .filter(task -> instance.day().task(task).hasStarted())
                    .toArray();
            free[at] = Timetable.slots(problem, at, started[at]).stream()
                    .mapToDouble(Slot::end)
                    .reduce((earlier, later) -> later)
                    .orElse(0);
            latest[at] = Math.min(limit, timing.closing(at));
            shortest[at] = open().filter(task -> instance.isAllowed(task, machine))
                    .mapToDouble(task -> timing.duration(task, machine))
                    .min()
                    .orElse(0);
            sets.add(new BitSet());
            known.add(new HashMap<>());
        }
    }

    Result below(Schedule repair) {
        // Which tasks to leave out is a choice of its own, unless they fit nowhere.
        int[] tasks = open().filter(task ->
                        Arrays.stream(instance.allowedMachines(task)).anyMatch(machine -> fitsAlone(task, machine)))
                .toArray();
        int moves = disruption.moved(repair);
        if (moves == 0 || Arrays.stream(tasks).anyMatch(task -> repair.machineOf()[task] == Schedule.LEFT_OUT)) {
            return new Result(Optional.empty(), moves == 0);
        }
        // The tasks without a place of their own go first, so that the others meet their conflicts early.
        int[] order = Arrays.stream(tasks)
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(task -> canStay(task) ? disruption.plannedMachine(task) : -1))
                .mapToInt(Integer::intValue)
                .toArray();
        long forced = Arrays.stream(tasks)
                .filter(task -> disruption.plannedMachine(task) != Disruption.UNPLANNED && !canStay(task))
                .count();
        if (forced < moves) {
            branch(order, 0, (int) (moves - 1 - forced));
        }
        return new Result(Optional.ofNullable(found), found == null && !doubtful);
    }

    private IntStream open() {
        return IntStream.range(0, instance.taskCount())
                .filter(task -> !instance.day().task(task).hasStarted());
    }

    private boolean canStay(int task) {
        int machine = disruption.plannedMachine(task);
        return machine != Disruption.UNPLANNED && instance.isAllowed(task, machine) && fitsAlone(task, machine);
    }

    private boolean fitsAlone(int task, int machine) {
        BitSet alone = new BitSet();
        alone.set(task);
        return mayFit(machine, alone);
    }

    /** @param spare how many of the tasks that could stay may still move */
    private void branch(int[] order, int depth, int spare) {
        if (depth == order.length) {
            complete();
            return;
        }
        int task = order[depth];
        int own = canStay(task) ? disruption.plannedMachine(task) : Disruption.UNPLANNED;
        if (own != Disruption.UNPLANNED) {
            place(order, depth, own, spare);
        }
        if (own == Disruption.UNPLANNED || spare > 0) {
            for (int machine : instance.allowedMachines(task)) {
                if (machine != own) {
                    place(order, depth, machine, own == Disruption.UNPLANNED ? spare : spare - 1);
                }
            }
        }
    }

    private void place(int[] order, int depth, int machine, int spare) {
        if (found == null && hasTime()) {
            sets.get(machine).set(order[depth]);
            if (mayFit(machine, sets.get(machine)) && surplus(order, depth + 1) <= spare) {
                branch(order, depth + 1, spare);
            }
            sets.get(machine).clear(order[depth]);
        }
    }

    /** At least one more task must leave each machine that cannot keep all of its own that are still undecided. */
    private int surplus(int[] order, int depth) {
        int surplus = 0;
        for (int at = depth; at < order.length; ) {
            if (!canStay(order[at])) {
                at++;
                continue;
            }
            int machine = disruption.plannedMachine(order[at]);
            BitSet all = (BitSet) sets.get(machine).clone();
            while (at < order.length && disruption.plannedMachine(order[at]) == machine) {
                all.set(order[at++]);
                steps++;
            }
            surplus += mayFit(machine, all) ? 0 : 1;
        }
        return surplus;
    }

    private void complete() {
        int[][] sequences = new int[started.length][];
        for (int machine = 0; machine < sequences.length; machine++) {
            int[] tasks = sets.get(machine).stream().toArray();
            if (!arrange(machine, tasks, 0, last(machine), free[machine], true)) {
                return;
            }
            sequences[machine] = IntStream.concat(Arrays.stream(started[machine]), Arrays.stream(tasks))
                    .toArray();
        }
        steps += 20L * instance.taskCount();
        Schedule schedule = problem.schedule(sequences);
        if (problem.missedLimits(schedule.values()).isEmpty()
                && problem.timetable(schedule).violations().isEmpty()) {
            found = sequences;
        } else {
            // Another order might meet the limit, or suit the steps, which the check of one machine ignores.
            doubtful |= !instance.day().precedence().isEmpty()
                    || problem.hasFilters()
                    || problem.objectives().stream()
                            .anyMatch(objective -> objective.aggregate().dependsOnOrder())
                    || (problem.dependsOnOrder() && problem.limits().stream().anyMatch(limit -> !limit.atMost()));
        }
    }

    private boolean mayFit(int machine, BitSet tasks) {
        Boolean fits = known.get(machine).get(tasks);
        if (fits == null) {
            fits = isWithinCaps(machine, tasks)
                    && arrange(machine, tasks.stream().toArray(), 0, last(machine), free[machine], false);
            known.get(machine).put((BitSet) tasks.clone(), fits);
        }
        return fits;
    }

    private boolean isWithinCaps(int machine, BitSet tasks) {
        MachineRule rule = instance.day().machine(machine);
        return tasks.cardinality() <= rule.maxTasks() - started[machine].length
                && rule.caps().entrySet().stream().noneMatch(cap -> {
                    // A negative value of a further task could make room.
                    IntToDoubleFunction value = task -> instance.value(cap.getKey(), task, machine);
                    double relief = open().filter(task -> !tasks.get(task) && instance.canTake(task, machine))
                            .mapToDouble(value)
                            .filter(each -> each < 0)
                            .sum();
                    return Tolerance.exceeds(
                            IntStream.concat(Arrays.stream(started[machine]), tasks.stream())
                                            .mapToDouble(value)
                                            .sum()
                                    + relief,
                            cap.getValue());
                });
    }

    /** Orders the tasks from that place on so that each ends in time. Out of time, a relaxed check says yes. */
    private boolean arrange(int machine, int[] tasks, int place, int before, double from, boolean exactly) {
        double work = 0;
        for (int at = place; at < tasks.length; at++) {
            work += timing.duration(tasks[at], machine);
        }
        double soonest = timing.calendar(machine).afterWorking(Math.max(from, timing.opening(machine)), work);
        if (place == tasks.length || Tolerance.exceeds(soonest, latest[machine])) {
            return place == tasks.length;
        }
        for (int at = place; at < tasks.length; at++) {
            if (!hasTime()) {
                return !exactly;
            }
            int task = tasks[at];
            double setup = timing.changeover(machine, before, task);
            if (exactly && setup == Setups.FORBIDDEN) {
                continue;
            }
            double start = exactly
                    ? timing.start(task, machine, from, setup)
                    : timing.start(task, machine, from + Math.min(setup, shortest[machine]), 0);
            double end = timing.end(task, machine, start);
            if (end < Day.NEVER
                    && !Tolerance.exceeds(
                            end,
                            Math.min(latest[machine], instance.day().task(task).deadline()))) {
                tasks[at] = tasks[place];
                tasks[place] = task;
                if (arrange(machine, tasks, place + 1, task, end, exactly)) {
                    return true;
                }
                tasks[place] = tasks[at];
                tasks[at] = task;
            }
        }
        return false;
    }

    private int last(int machine) {
        return started[machine].length == 0 ? Timing.NO_TASK : started[machine][started[machine].length - 1];
    }

    private boolean hasTime() {
        boolean time = ++steps < MOST_STEPS && !stop.getAsBoolean();
        doubtful |= !time;
        return time;
    }
}
