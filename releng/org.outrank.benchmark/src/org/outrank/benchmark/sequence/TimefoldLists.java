package org.outrank.benchmark.sequence;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactCollectionProperty;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.score.calculator.IncrementalScoreCalculator;
import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.score.director.ScoreDirectorFactoryConfig;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.monitoring.MonitoringConfig;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.TaskRule;
import org.outrank.scheduling.Timing;

/**
 * Timefold with a list variable for each machine, its default phases, and a score that lays out only the machines that
 * changed. Each core gets a solver with a seed of its own. Timefold needs the classes public.
 */
public final class TimefoldLists implements Contestant {
    /** A machine and its tasks in order. */
    @PlanningEntity
    public static final class Machine {
        int index;

        @PlanningListVariable
        List<Integer> tasks = new ArrayList<>();
    }

    /** All machines. */
    @PlanningSolution
    public static final class Lists {
        @PlanningEntityCollectionProperty
        List<Machine> machines = new ArrayList<>();

        @ProblemFactCollectionProperty
        @ValueRangeProvider
        List<Integer> tasks = List.of();

        @PlanningScore
        @Nullable
        HardSoftLongScore score;

        @Nullable
        Scoring scoring;
    }

    /** Keeps the values of each machine of one solver. */
    public interface Scoring {
        void layOut(int machine, List<Integer> tasks);

        HardSoftLongScore score();
    }

    /** The course's objective, then the squared ends. */
    private static final class CourseScoring implements Scoring {
        private final Course course;
        private final long[] ends;
        private final long[] tardiness;

        CourseScoring(Course course) {
            this.course = course;
            ends = new long[course.problem().instance().machineCount()];
            tardiness = new long[ends.length];
        }

        @Override
        public void layOut(int machine, List<Integer> tasks) {
            Problem problem = course.problem();
            Timing timing = problem.timing();
            int before = Timing.NO_TASK;
            double end = 0;
            double late = 0;
            for (int task : tasks) {
                end = timing.start(task, machine, end, timing.setup(machine, before, task))
                        + timing.duration(task, machine);
                TaskRule rule = problem.instance().day().task(task);
                late += end > rule.due() ? rule.weight() * (end - rule.due()) : 0;
                before = task;
            }
            ends[machine] = (long) end;
            tardiness[machine] = (long) late;
        }

        @Override
        public HardSoftLongScore score() {
            long last = 0;
            long late = 0;
            long squares = 0;
            for (int machine = 0; machine < ends.length; machine++) {
                last = Math.max(last, ends[machine]);
                late += tardiness[machine];
                squares += ends[machine] * ends[machine];
            }
            return HardSoftLongScore.of(course.isTardiness() ? -late : -last, -squares);
        }
    }

    /** Tells the solution's {@link Scoring} which machines have changed. */
    public static final class Score implements IncrementalScoreCalculator<Lists, HardSoftLongScore> {
        private @Nullable Scoring scoring;

        @Override
        public void resetWorkingSolution(Lists lists) {
            scoring = lists.scoring;
            lists.machines.forEach(this::layOut);
        }

        @Override
        public void afterListVariableChanged(Object machine, String variable, int from, int to) {
            layOut((Machine) machine);
        }

        @Override
        public HardSoftLongScore calculateScore() {
            return Objects.requireNonNull(scoring).score();
        }

        private void layOut(Machine machine) {
            Objects.requireNonNull(scoring).layOut(machine.index, machine.tasks);
        }

        @Override
        public void beforeEntityAdded(Object entity) {}

        @Override
        public void afterEntityAdded(Object entity) {}

        @Override
        public void beforeVariableChanged(Object entity, String variable) {}

        @Override
        public void afterVariableChanged(Object entity, String variable) {}

        @Override
        public void beforeEntityRemoved(Object entity) {}

        @Override
        public void afterEntityRemoved(Object entity) {}
    }

    @Override
    public String name() {
        return "Timefold";
    }

    @Override
    public Records run(Course course, double seconds) {
        Records records = new Records();
        solve(
                course.problem().instance(),
                () -> new CourseScoring(course),
                seconds,
                (sequences, after) -> records.add(after, course.value(sequences)));
        return records;
    }

    /**
     * The last sequences of each solver, which lack tasks if the time was too short.
     *
     * @param listener hears of each new best, and after how many seconds it came
     */
    public static List<int[][]> solve(
            Instance instance, Supplier<Scoring> scorings, double seconds, ObjDoubleConsumer<int[][]> listener) {
        List<Solver<Lists>> solvers = IntStream.range(0, CORES)
                .mapToObj(seed -> solver(seed, seconds))
                .toList();
        long start = System.nanoTime();
        List<CompletableFuture<Lists>> runs = new ArrayList<>();
        for (Solver<Lists> solver : solvers) {
            solver.addEventListener(
                    event -> listener.accept(sequences(event.getNewBestSolution()), (System.nanoTime() - start) / 1e9));
            runs.add(CompletableFuture.supplyAsync(
                    () -> solver.solve(empty(instance, scorings.get())), work -> new Thread(work).start()));
        }
        return runs.stream().map(run -> sequences(run.join())).toList();
    }

    private static Solver<Lists> solver(long seed, double seconds) {
        SolverConfig config = new SolverConfig()
                .withSolutionClass(Lists.class)
                .withEntityClasses(Machine.class)
                .withScoreDirectorFactory(
                        new ScoreDirectorFactoryConfig().withIncrementalScoreCalculatorClass(Score.class))
                .withEnvironmentMode(EnvironmentMode.NO_ASSERT)
                .withMonitoringConfig(new MonitoringConfig().withSolverMetricList(List.of()))
                .withRandomSeed(seed)
                .withTerminationSpentLimit(Duration.ofMillis((long) (1000 * seconds)));
        return SolverFactory.<Lists>create(config).buildSolver();
    }

    private static Lists empty(Instance instance, Scoring scoring) {
        Lists lists = new Lists();
        lists.scoring = scoring;
        lists.tasks = IntStream.range(0, instance.taskCount()).boxed().toList();
        while (lists.machines.size() < instance.machineCount()) {
            Machine machine = new Machine();
            machine.index = lists.machines.size();
            lists.machines.add(machine);
        }
        return lists;
    }

    private static int[][] sequences(Lists lists) {
        int[][] sequences = new int[lists.machines.size()][];
        Arrays.setAll(
                sequences,
                at -> lists.machines.get(at).tasks.stream()
                        .mapToInt(Integer::intValue)
                        .toArray());
        return sequences;
    }
}
