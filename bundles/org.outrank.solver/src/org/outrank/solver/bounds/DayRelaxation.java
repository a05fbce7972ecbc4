package org.outrank.solver.bounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.outrank.base.Tolerance;
import org.outrank.scheduling.Aggregate;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.MachineCalendar;
import org.outrank.scheduling.TaskRule;
import org.outrank.scheduling.Timing;
import org.outrank.solver.Tuning;
import org.outrank.solver.goal.Costs;
import org.outrank.solver.linear.Constraint;
import org.outrank.solver.linear.Constraint.Scope;
import org.outrank.solver.linear.Constraint.Use;

/**
 * Linear constraints on the assignment that hold in every timetable of a day, whatever the order. A pair is out if the
 * task would end too late even by going first. The tasks whose windows lie within an interval must fit into the time
 * that their machine works in it, each with its shortest set-up (overload checking, as in the cumulative constraint of
 * OR-Tools' CP-SAT). Of the links between steps, only the narrower windows are left.
 */
final class DayRelaxation {
    /** Keeps rounding from making a constraint too strict. */
    private static final double SLACK = 1e-7;

    private final Costs costs;
    private final Instance instance;
    private final Day day;
    private final Timing timing;
    private final StepWindows windows;
    private final int machines;
    private final int firstSlot;
    private final double[] opening;
    /** This and the next hold a value for each pair. */
    private final double[] earliestEnd;

    private final double[] leastSetup;
    /** For each machine the longest of those, which its first task may be spared. */
    private final double[] spared;

    private final List<String> capped;
    private boolean forwards = true;

    DayRelaxation(Costs costs, int firstSlot) {
        this.costs = costs;
        this.firstSlot = firstSlot;
        instance = costs.problem().instance();
        day = instance.day();
        timing = costs.problem().timing();
        windows = new StepWindows(costs.problem());
        machines = instance.machineCount();
        capped = day.machines().stream()
                .flatMap(rule -> rule.caps().keySet().stream())
                .distinct()
                .toList();
        opening = new double[machines];
        spared = new double[machines];
        earliestEnd = new double[applies() ? instance.taskCount() * machines : 0];
        leastSetup = new double[earliestEnd.length];
        if (applies()) {
            Arrays.setAll(opening, this::freeFrom);
            measurePairs();
        }
    }

    /** Whether the objective needs a timetable, so that only this relaxation can speak of it. */
    boolean covers(int k) {
        return costs.aggregate(k).dependsOnOrder()
                || (applies() && costs.problem().isLastEnd(k));
    }

    /** One more than the greatest slot of any constraint. */
    int slots() {
        return firstSlot + 2 * Tuning.Proofs.INTERVALS + 3 + capped.size() + costs.size();
    }

    List<Constraint> constraints(double[] greatest) {
        List<Constraint> constraints = new ArrayList<>();
        if (!applies()) {
            return constraints;
        }
        int slot = firstSlot;
        for (String measure : capped) {
            double[] matrix = instance.matrix(measure);
            addCap(
                    slot++,
                    pair -> matrix[pair],
                    m -> day.machine(m).caps().getOrDefault(measure, Day.NEVER),
                    constraints);
        }
        addCap(
                slot++,
                pair -> 1,
                m -> day.machine(m).maxTasks() < instance.taskCount()
                        ? day.machine(m).maxTasks()
                        : Day.NEVER,
                constraints);
        if (forwards) {
            addTimes(slot, greatest, constraints);
        }
        return constraints;
    }

    private boolean applies() {
        return day.restricts() || costs.problem().dependsOnOrder();
    }

    private void addTimes(int first, double[] greatest, List<Constraint> constraints) {
        int slot = first;
        double horizon = Day.NEVER;
        double overtime = Day.NEVER;
        double[] latest = day.tasks().stream().mapToDouble(TaskRule::deadline).toArray();
        for (int k = 0; k < greatest.length; k++, slot++) {
            if (covers(k) && costs.sign(k) > 0 && greatest[k] < Day.NEVER) {
                if (costs.problem().isLastEnd(k)) {
                    horizon = Math.min(horizon, greatest[k]);
                } else if (costs.aggregate(k) == Aggregate.OVERTIME) {
                    overtime = Math.min(overtime, Math.max(0, greatest[k]));
                } else if (costs.aggregate(k) == Aggregate.COST) {
                    constraints.add(cost(slot, k, greatest[k]));
                } else {
                    constraints.add(total(slot, k, greatest[k], latest));
                }
            }
        }
        windows.leaveRoomBehind(latest, horizon);
        constraints.add(ban(slot++, latest, horizon));
        addInterval(slot++, Double.NEGATIVE_INFINITY, horizon, latest, horizon, overtime, constraints);
        for (double release : some(IntStream.range(0, latest.length)
                .mapToDouble(windows::earliestStart)
                .filter(time -> time > 0))) {
            addInterval(slot++, release, horizon, latest, horizon, overtime, constraints);
        }
        double end = horizon;
        for (double deadline : some(Arrays.stream(latest).filter(time -> time < end))) {
            addInterval(slot++, Double.NEGATIVE_INFINITY, deadline, latest, horizon, overtime, constraints);
        }
    }

    /** What the pairs add to an objective at least. A cap on lateness also brings the latest ends forward. */
    private Constraint total(int slot, int k, double greatest, double[] latest) {
        Aggregate aggregate = costs.aggregate(k);
        double[] least = aggregate == Aggregate.SETUP ? leastSetup : new double[earliestEnd.length];
        for (int task = 0; task < latest.length && aggregate != Aggregate.SETUP; task++) {
            TaskRule rule = day.task(task);
            for (int machine : instance.allowedMachines(task)) {
                double end = earliestEnd[task * machines + machine];
                double lateness = end < Day.NEVER && Tolerance.exceeds(end, rule.due()) ? end - rule.due() : 0;
                least[task * machines + machine] =
                        aggregate == Aggregate.LATE ? Math.signum(lateness) : rule.weight() * lateness;
            }
            if (aggregate == Aggregate.LATE ? greatest < 1 - SLACK : rule.weight() > 0) {
                latest[task] = Math.min(
                        latest[task], rule.due() + (aggregate == Aggregate.LATE ? 0 : greatest / rule.weight()));
            }
        }
        double cap =
                greatest + (aggregate == Aggregate.SETUP ? Arrays.stream(spared).sum() : 0);
        return inTotal(slot, k, least, cap);
    }

    /** Each pair costs at least its work and its shortest set-up. */
    private Constraint cost(int slot, int k, double greatest) {
        double[] work = costs.problem().matrix(k);
        double[] least = new double[leastSetup.length];
        for (int task = 0; task < instance.taskCount(); task++) {
            for (int machine : instance.allowedMachines(task)) {
                int pair = task * machines + machine;
                least[pair] = work[pair] + day.costPerUnit(machine) * leastSetup[pair];
            }
        }
        double cap = greatest
                + IntStream.range(0, machines)
                        .mapToDouble(m -> day.costPerUnit(m) * spared[m])
                        .sum();
        return inTotal(slot, k, least, cap);
    }

    private Constraint inTotal(int slot, int k, double[] least, double cap) {
        return Constraint.inTotal(slot, Use.amount(least, 1), loose(cap), Math.abs(cap) + costs.step(k), costs.step(k));
    }

    private Constraint ban(int slot, double[] latest, double horizon) {
        double[] overrun = new double[earliestEnd.length];
        for (int task = 0; task < latest.length; task++) {
            for (int machine : instance.allowedMachines(task)) {
                double end = day.task(task).hasStarted()
                        ? horizon
                        : Math.min(horizon, Math.min(latest[task], timing.closing(machine)));
                double earliest = earliestEnd[task * machines + machine];
                overrun[task * machines + machine] = earliest == Day.NEVER || earliest > loose(end) ? 1 : 0;
            }
        }
        return new Constraint(slot, Scope.BAN, Use.amount(overrun, 1), new double[] {0}, 0, 1, 1);
    }

    private void addInterval(
            int slot,
            double from,
            double until,
            double[] latest,
            double horizon,
            double overtime,
            List<Constraint> constraints) {
        IntPredicate within = task -> windows.earliestStart(task) >= from
                && Math.min(latest[task], horizon) <= until
                && !day.task(task).hasStarted();
        IntToDoubleFunction work = pair ->
                within.test(pair / machines) ? timing.duration(pair / machines, pair % machines) + leastSetup[pair] : 0;
        IntToDoubleFunction room = machine -> {
            if (day.precedence().isEmpty()) {
                return workingTime(machine, from, until, overtime);
            }
            // A machine of later steps idles at first, and one of earlier steps at the end.
            double first = Day.NEVER;
            double last = Double.NEGATIVE_INFINITY;
            for (int task = 0; task < latest.length; task++) {
                if (instance.isAllowed(task, machine) && within.test(task)) {
                    first = Math.min(first, windows.earliestStart(task));
                    last = Math.max(last, Math.min(latest[task], horizon));
                }
            }
            return workingTime(machine, first, last, overtime);
        };
        addCap(slot, work, machine -> spared[machine] + room.applyAsDouble(machine), constraints);
    }

    /** What has started counts towards a cap, but cannot break it. A machine without a cap uses nothing. */
    private void addCap(int slot, IntToDoubleFunction use, IntToDoubleFunction capOf, List<Constraint> constraints) {
        double[] caps = new double[machines];
        Arrays.setAll(caps, capOf);
        OptionalDouble scale = Arrays.stream(caps).filter(Double::isFinite).average();
        if (scale.isEmpty()) {
            return;
        }
        double[] matrix = new double[earliestEnd.length];
        double[] started = new double[machines];
        for (int task = 0; task < instance.taskCount(); task++) {
            for (int machine : instance.allowedMachines(task)) {
                int pair = task * machines + machine;
                matrix[pair] = caps[machine] < Day.NEVER ? use.applyAsDouble(pair) : 0;
                started[machine] += day.task(task).hasStarted() ? matrix[pair] : 0;
            }
        }
        double size = scale.getAsDouble() > 0 ? scale.getAsDouble() : 1;
        Arrays.setAll(caps, m -> caps[m] < Day.NEVER ? loose(Math.max(caps[m], started[m])) : size);
        constraints.add(new Constraint(slot, Scope.MACHINE, Use.amount(matrix, 1), caps, 0, size, SLACK));
    }

    /** What the machine can work between two times, with at most so much overtime. */
    private double workingTime(int machine, double from, double until, double mostOvertime) {
        MachineCalendar calendar = timing.calendar(machine);
        double end = Math.min(until, timing.closing(machine));
        double start = Math.max(from, opening[machine]);
        if (start >= end || end == Day.NEVER) {
            return start >= end ? 0 : end;
        }
        return calendar.workingTime(start, end) - Math.max(0, calendar.overtime(start, end) - mostOvertime);
    }

    /** When the machine can begin something new. */
    private double freeFrom(int machine) {
        double lastStart = Double.NEGATIVE_INFINITY;
        double free = 0;
        for (int task = 0; task < instance.taskCount(); task++) {
            TaskRule rule = day.task(task);
            if (rule.machine() == machine && rule.fixedStart() >= lastStart) {
                double end = timing.next(machine, null, task).end();
                free = rule.fixedStart() > lastStart ? end : Math.min(free, end);
                lastStart = rule.fixedStart();
            }
        }
        return Math.max(free, timing.opening(machine));
    }

    private void measurePairs() {
        int tasks = instance.taskCount();
        long lookups = day.setups().size() == 0 ? Tuning.Proofs.MOST_LOOKUPS : 0;
        for (int task = 0; task < tasks; task++) {
            for (int machine : instance.allowedMachines(task)) {
                int pair = task * machines + machine;
                forwards &= timing.duration(task, machine) >= 0;
                earliestEnd[pair] = day.task(task).hasStarted()
                        ? timing.next(machine, null, task).end()
                        : windows.earliestEnd(task, machine, opening[machine]);
                double least = lookups < Tuning.Proofs.MOST_LOOKUPS ? Day.NEVER : 0;
                for (int before = 0; before < tasks && least > 0; before++, lookups++) {
                    if (before != task && instance.isAllowed(before, machine)) {
                        least = Math.min(least, timing.setup(machine, before, task));
                    }
                }
                leastSetup[pair] = least < Day.NEVER ? least : 0;
                spared[machine] = Math.max(spared[machine], leastSetup[pair]);
            }
        }
    }

    /** A few of the times, evenly spread. */
    private static double[] some(DoubleStream times) {
        double[] all = times.sorted().distinct().toArray();
        int count = Math.min(Tuning.Proofs.INTERVALS, all.length);
        return IntStream.range(0, count)
                .mapToDouble(i -> all[(2 * i + 1) * all.length / (2 * count)])
                .toArray();
    }

    private static double loose(double cap) {
        return cap + SLACK * (1 + Math.abs(cap));
    }
}
