package org.outrank.benchmark.steps;

import com.google.ortools.Loader;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.outrank.benchmark.sequence.Contestant;
import org.outrank.benchmark.sequence.Course;
import org.outrank.benchmark.sequence.Records;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Problem;

/** CP-SAT with an optional interval for each step on each of its machines, and no overlap on a machine. */
final class CpSatIntervals implements Contestant {
    private record Option(int task, int machine, long duration, BoolVar taken, IntervalVar interval) {}

    @Override
    public String name() {
        return "CP-SAT";
    }

    @Override
    public Records run(Course course, double seconds) {
        Loader.loadNativeLibraries();
        Problem problem = course.problem();
        long horizon = (long) course.value(EarliestEndRule.sequences(problem));
        CpModel model = new CpModel();
        IntVar[] starts = times(model, problem.instance().taskCount(), horizon);
        List<Option> options = addRules(model, problem, starts, horizon);
        CpSolver solver = new CpSolver();
        solver.getParameters().setMaxTimeInSeconds(seconds).setNumWorkers(CP_SAT_WORKERS);
        Records records = new Records();
        long start = System.nanoTime();
        solver.solve(model, new CpSolverSolutionCallback() {
            @Override
            public void onSolutionCallback() {
                double elapsed = (System.nanoTime() - start) / 1e9;
                List<Option> taken = options.stream()
                        .filter(option -> booleanValue(option.taken()))
                        .sorted(Comparator.<Option>comparingLong(option -> value(starts[option.task()]))
                                .thenComparingLong(Option::duration))
                        .toList();
                int[][] sequences = IntStream.range(0, problem.instance().machineCount())
                        .mapToObj(machine -> on(machine, taken).stream()
                                .mapToInt(Option::task)
                                .toArray())
                        .toArray(int[][]::new);
                records.add(elapsed, course.value(sequences));
            }
        });
        return records;
    }

    private static List<Option> addRules(CpModel model, Problem problem, IntVar[] starts, long horizon) {
        Instance instance = problem.instance();
        IntVar[] ends = times(model, starts.length, horizon);
        IntVar makespan = model.newIntVar(0, horizon, "");
        List<Option> options = new ArrayList<>();
        for (int task = 0; task < starts.length; task++) {
            List<Literal> choices = new ArrayList<>();
            LinearExprBuilder end = LinearExpr.newBuilder().add(starts[task]);
            for (int machine : instance.allowedMachines(task)) {
                long duration = (long) problem.timing().duration(task, machine);
                BoolVar taken = model.newBoolVar("");
                IntervalVar interval = model.newOptionalFixedSizeIntervalVar(starts[task], duration, taken, "");
                options.add(new Option(task, machine, duration, taken, interval));
                choices.add(taken);
                end.addTerm(taken, duration);
            }
            model.addExactlyOne(choices);
            model.addEquality(ends[task], end);
            model.addLessOrEqual(ends[task], makespan);
            for (int other : instance.day().precedence().ahead(task)) {
                model.addLessOrEqual(ends[other], starts[task]);
            }
        }
        for (int machine = 0; machine < instance.machineCount(); machine++) {
            List<Option> own = on(machine, options);
            model.addNoOverlap(own.stream().map(Option::interval).toList());
            // The load follows from the rest, but stating it helps where a few machines are the bottleneck.
            LinearExprBuilder load = LinearExpr.newBuilder();
            own.forEach(option -> load.addTerm(option.taken(), option.duration()));
            model.addLessOrEqual(load, makespan);
        }
        model.minimize(makespan);
        return options;
    }

    private static List<Option> on(int machine, List<Option> options) {
        return options.stream().filter(option -> option.machine() == machine).toList();
    }

    private static IntVar[] times(CpModel model, int count, long horizon) {
        return IntStream.range(0, count)
                .mapToObj(any -> model.newIntVar(0, horizon, ""))
                .toArray(IntVar[]::new);
    }
}
