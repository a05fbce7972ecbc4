package org.outrank.benchmark.solver;

import com.google.ortools.Loader;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.util.Arrays;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import org.outrank.scheduling.Aggregate;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Timing;
import org.outrank.scheduling.replan.Disruption;

/** A target as the assignment model of the CP-SAT manual: a Boolean for each pair, and linear constraints on them. */
final class CpSat {
    private final Target target;
    private final CpModel model;
    private final int machineCount;
    private final int[][] machines;
    /** In the order of {@link #machines}. */
    private final BoolVar[][] takes;

    private CpSat(Target target) {
        this.target = target;
        model = new CpModel();
        machineCount = target.instance().machineCount();
        machines = IntStream.range(0, target.instance().taskCount())
                .mapToObj(target::machinesFor)
                .toArray(int[][]::new);
        takes = new BoolVar[machines.length][];
        for (int task = 0; task < takes.length; task++) {
            takes[task] = new BoolVar[machines[task].length];
            Arrays.setAll(takes[task], i -> model.newBoolVar(""));
            model.addExactlyOne(takes[task]);
        }
        holdContainers(target.indexOf(Aggregate.CONTAINERS));
        holdMedian(target.indexOf(Aggregate.MEDIAN));
    }

    /** Runs until the time is up or the optimum is proven. Building the model is not timed. */
    static Trace solve(Target target, double seconds, int workers) {
        Loader.loadNativeLibraries();
        CpSat peer = new CpSat(target);
        peer.minimiseMakespan();
        return peer.run(seconds, workers);
    }

    /** The same for a disrupted day without windows or set-ups, with at most so many moves. */
    static Trace repair(Target target, Disruption day, int moves, double seconds, int workers) {
        Loader.loadNativeLibraries();
        CpSat peer = new CpSat(target);
        peer.minimiseLastEnd(day, moves);
        return peer.run(seconds, workers);
    }

    private void minimiseLastEnd(Disruption day, int moves) {
        Day rules = target.instance().day();
        Timing timing = target.problem().timing();
        IntVar end = model.newIntVar(0, (long) target.held()[0], "end");
        LinearExprBuilder[] ends = new LinearExprBuilder[machineCount];
        Arrays.setAll(ends, machine -> LinearExpr.newBuilder());
        long[] free = new long[machineCount];
        Arrays.fill(free, (long) rules.now());
        LinearExprBuilder moved = LinearExpr.newBuilder();
        for (int task = 0; task < takes.length; task++) {
            for (int i = 0; i < takes[task].length; i++) {
                int machine = machines[task][i];
                long time = target.value(0, task, machine);
                if (rules.task(task).hasStarted()) {
                    free[machine] = Math.max(free[machine], (long)
                            timing.next(machine, null, task).end());
                } else if (timing.closing(machine) <= rules.now()) {
                    model.addEquality(takes[task][i], 0);
                } else {
                    ends[machine].addTerm(takes[task][i], time);
                    moved.addTerm(takes[task][i], day.isMove(task, machine) ? 1 : 0);
                }
            }
        }
        for (int machine = 0; machine < machineCount; machine++) {
            model.addLessOrEqual(ends[machine].add(free[machine]), end);
        }
        model.addLessOrEqual(moved, moves);
        model.minimize(end);
    }

    private Trace run(double seconds, int workers) {
        CpSolver solver = new CpSolver();
        solver.getParameters().setMaxTimeInSeconds(seconds).setNumWorkers(workers);
        Trace trace = new Trace(target);
        solver.solve(model, new CpSolverSolutionCallback() {
            @Override
            public void onSolutionCallback() {
                int[] machineOf = new int[takes.length];
                for (int task = 0; task < takes.length; task++) {
                    int i = 0;
                    while (!booleanValue(takes[task][i])) {
                        i++;
                    }
                    machineOf[task] = machines[task][i];
                }
                trace.add(machineOf);
            }
        });
        return trace;
    }

    private void minimiseMakespan() {
        long horizon = 0;
        for (int task = 0; task < takes.length; task++) {
            int t = task;
            horizon += Arrays.stream(machines[t])
                    .mapToLong(machine -> target.value(0, t, machine))
                    .max()
                    .orElseThrow();
        }
        IntVar makespan = model.newIntVar(0, horizon, "makespan");
        for (LinearExprBuilder load : loads(0)) {
            model.addLessOrEqual(load, makespan);
        }
        model.minimize(makespan);
    }

    private void holdContainers(int k) {
        if (k < 0) {
            return;
        }
        long most = (long) target.held()[k];
        long size = (long) target.problem().objectives().get(k).containerSize();
        LinearExprBuilder total = LinearExpr.newBuilder();
        for (LinearExprBuilder load : loads(k)) {
            IntVar containers = model.newIntVar(0, most, "");
            model.addLessOrEqual(load, LinearExpr.term(containers, size));
            total.add(containers);
        }
        model.addLessOrEqual(total, most);
    }

    /**
     * Half of the tasks must reach the median. With an even count, one more may fall short of it by as much as that
     * half exceeds it: the model chooses that distance.
     */
    private void holdMedian(int k) {
        if (k < 0) {
            return;
        }
        long twice = Math.round(2 * target.held()[k]);
        int half = (takes.length + 1) / 2;
        model.addGreaterOrEqual(count(k, value -> 2 * value >= twice), half);
        if (takes.length % 2 == 1) {
            return;
        }
        long[] uppers = IntStream.range(0, takes.length)
                .boxed()
                .flatMapToLong(task -> Arrays.stream(machines[task]).mapToLong(m -> target.value(k, task, m)))
                .filter(value -> 2 * value >= twice)
                .distinct()
                .toArray();
        BoolVar[] chosen = new BoolVar[uppers.length];
        for (int i = 0; i < uppers.length; i++) {
            long upper = uppers[i];
            chosen[i] = model.newBoolVar("");
            model.addGreaterOrEqual(count(k, value -> value >= upper), half).onlyEnforceIf(chosen[i]);
            model.addGreaterOrEqual(count(k, value -> value >= twice - upper), half + 1)
                    .onlyEnforceIf(chosen[i]);
        }
        model.addExactlyOne(chosen);
    }

    private LinearExprBuilder count(int k, LongPredicate counts) {
        LinearExprBuilder count = LinearExpr.newBuilder();
        for (int task = 0; task < takes.length; task++) {
            for (int i = 0; i < takes[task].length; i++) {
                if (counts.test(target.value(k, task, machines[task][i]))) {
                    count.add(takes[task][i]);
                }
            }
        }
        return count;
    }

    private LinearExprBuilder[] loads(int k) {
        LinearExprBuilder[] loads = new LinearExprBuilder[machineCount];
        Arrays.setAll(loads, machine -> LinearExpr.newBuilder());
        for (int task = 0; task < takes.length; task++) {
            for (int i = 0; i < takes[task].length; i++) {
                loads[machines[task][i]].addTerm(takes[task][i], target.value(k, task, machines[task][i]));
            }
        }
        return loads;
    }
}
