package org.outrank.benchmark.sequence;

import com.google.ortools.Loader;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CircuitConstraint;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.TaskRule;
import org.outrank.scheduling.Timing;

/**
 * CP-SAT with a circuit through each machine's tasks where there are set-ups, and with intervals where there are due
 * dates. So that large models load in time, a task may there use only its quickest machines.
 */
final class CpSatCircuits implements Contestant {
    private static final int MOST_ARCS = 10_000;
    private static final int LEAST_MACHINES = 3;

    @Override
    public String name() {
        return "CP-SAT";
    }

    @Override
    public Records run(Course course, double seconds) {
        Loader.loadNativeLibraries();
        Model model = new Model(course);
        CpSolver solver = new CpSolver();
        solver.getParameters().setMaxTimeInSeconds(seconds).setNumWorkers(CP_SAT_WORKERS);
        if (model.arcs.stream().mapToInt(List::size).sum() > MOST_ARCS / 2) {
            // Probing so many arcs would take all the time.
            solver.getParameters()
                    .setCpModelProbingLevel(0)
                    .setMaxPresolveIterations(1)
                    .setSymmetryLevel(0);
        }
        Records records = new Records();
        long start = System.nanoTime();
        solver.solve(model.model, new CpSolverSolutionCallback() {
            @Override
            public void onSolutionCallback() {
                records.add((System.nanoTime() - start) / 1e9, course.value(model.sequences(this)));
            }
        });
        return records;
    }

    private record Arc(int before, int after, BoolVar taken) {}

    private static final class Model {
        private final CpModel model = new CpModel();
        private final Instance instance;
        private final Timing timing;
        private final boolean dated;
        private final IntVar[] starts;
        /** For each machine, by task. */
        private final List<Map<Integer, BoolVar>> takes = new ArrayList<>();

        private final List<List<Arc>> arcs = new ArrayList<>();

        Model(Course course) {
            instance = course.problem().instance();
            timing = course.problem().timing();
            dated = course.isTardiness();
            instance.machines().forEach(machine -> takes.add(new HashMap<>()));
            int[] allOnFirst = IntStream.range(0, instance.taskCount()).toArray();
            int[][] serial = new int[instance.machineCount()][0];
            serial[0] = allOnFirst;
            long horizon = (long) course.problem()
                    .timetable(course.problem().schedule(serial))
                    .end();
            starts = new IntVar[instance.taskCount()];
            LinearExprBuilder tardiness = LinearExpr.newBuilder();
            for (int task = 0; task < starts.length; task++) {
                addTask(task, horizon, tardiness);
            }
            IntVar makespan = model.newIntVar(0, horizon, "");
            for (int machine = 0; machine < takes.size(); machine++) {
                model.addLessOrEqual(addMachine(machine), makespan);
            }
            model.minimize(dated ? tardiness : makespan);
        }

        private void addTask(int task, long horizon, LinearExprBuilder tardiness) {
            TaskRule rule = instance.day().task(task);
            starts[task] = model.newIntVar((long) rule.release(), dated ? horizon : (long) rule.release(), "");
            LinearExprBuilder end = LinearExpr.newBuilder().add(starts[task]);
            List<BoolVar> choices = new ArrayList<>();
            for (int machine : quickestMachines(task)) {
                BoolVar taken = model.newBoolVar("");
                takes.get(machine).put(task, taken);
                choices.add(taken);
                end.addTerm(taken, (long) timing.duration(task, machine));
            }
            model.addExactlyOne(choices.toArray(BoolVar[]::new));
            if (dated) {
                IntVar late = model.newIntVar(0, horizon, "");
                model.addGreaterOrEqual(late, end.add(-(long) rule.due()));
                tardiness.addTerm(late, (long) rule.weight());
            }
        }

        private List<Integer> quickestMachines(int task) {
            double fitting = Math.sqrt((double) MOST_ARCS * instance.machineCount()) / instance.taskCount();
            return Arrays.stream(instance.allowedMachines(task))
                    .boxed()
                    .sorted(Comparator.comparingDouble(machine -> timing.duration(task, machine)))
                    .limit(
                            instance.day().setups().size() == 0
                                    ? instance.machineCount()
                                    : Math.max(LEAST_MACHINES, (int) fitting))
                    .toList();
        }

        /** @return the machine's load */
        private LinearExprBuilder addMachine(int machine) {
            LinearExprBuilder load = LinearExpr.newBuilder();
            List<IntervalVar> intervals = new ArrayList<>();
            takes.get(machine).forEach((task, taken) -> {
                long duration = (long) timing.duration(task, machine);
                load.addTerm(taken, duration);
                if (dated) {
                    intervals.add(model.newOptionalFixedSizeIntervalVar(starts[task], duration, taken, ""));
                }
            });
            model.addNoOverlap(intervals);
            arcs.add(new ArrayList<>());
            if (instance.day().setups().size() > 0) {
                addCircuit(machine, load);
            }
            return load;
        }

        private void addCircuit(int machine, LinearExprBuilder load) {
            CircuitConstraint circuit = model.addCircuit();
            List<Integer> nodes = new ArrayList<>(takes.get(machine).keySet());
            takes.get(machine)
                    .forEach((task, taken) -> circuit.addArc(nodes.indexOf(task), nodes.indexOf(task), taken.not()));
            nodes.add(Timing.NO_TASK);
            circuit.addArc(nodes.size() - 1, nodes.size() - 1, model.newBoolVar(""));
            for (int from = 0; from < nodes.size(); from++) {
                for (int to = 0; to < nodes.size(); to++) {
                    if (from != to) {
                        Arc arc = new Arc(nodes.get(from), nodes.get(to), model.newBoolVar(""));
                        circuit.addArc(from, to, arc.taken());
                        arcs.get(machine).add(arc);
                        addSetup(machine, arc, load);
                    }
                }
            }
        }

        private void addSetup(int machine, Arc arc, LinearExprBuilder load) {
            if (arc.before() != Timing.NO_TASK && arc.after() != Timing.NO_TASK) {
                long setup = (long) timing.setup(machine, arc.before(), arc.after());
                load.addTerm(arc.taken(), setup);
                if (dated) {
                    long gap = setup + (long) timing.duration(arc.before(), machine);
                    model.addGreaterOrEqual(starts[arc.after()], LinearExpr.affine(starts[arc.before()], 1, gap))
                            .onlyEnforceIf(arc.taken());
                }
            }
        }

        int[][] sequences(CpSolverSolutionCallback solution) {
            int[][] sequences = new int[takes.size()][];
            Arrays.setAll(sequences, machine -> dated ? byStart(machine, solution) : byArcs(machine, solution));
            return sequences;
        }

        private int[] byStart(int machine, CpSolverSolutionCallback solution) {
            return takes.get(machine).entrySet().stream()
                    .filter(pair -> solution.booleanValue(pair.getValue()))
                    .map(Map.Entry::getKey)
                    .sorted(Comparator.comparingLong(task -> solution.value(starts[task])))
                    .mapToInt(Integer::intValue)
                    .toArray();
        }

        private int[] byArcs(int machine, CpSolverSolutionCallback solution) {
            Map<Integer, Integer> next = new HashMap<>();
            arcs.get(machine).stream()
                    .filter(arc -> solution.booleanValue(arc.taken()))
                    .forEach(arc -> next.put(arc.before(), arc.after()));
            return IntStream.iterate(
                            next.getOrDefault(Timing.NO_TASK, Timing.NO_TASK),
                            task -> task != Timing.NO_TASK,
                            task -> next.getOrDefault(task, Timing.NO_TASK))
                    .toArray();
        }
    }
}
