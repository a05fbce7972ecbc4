package org.outrank.benchmark.solver;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.outrank.base.Progress;
import org.outrank.experiment.Case;
import org.outrank.relations.Criterion;
import org.outrank.relations.CriterionPreference;
import org.outrank.relations.Direction;
import org.outrank.relations.Preferences;
import org.outrank.scheduling.Aggregate;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.Problem;
import org.outrank.solver.SolverProgress;
import org.outrank.solver.SolverResult;
import org.outrank.solver.SolverSettings;
import org.outrank.solver.Solvers;
import org.outrank.solver.bounds.Bounds;

/** The default solver on synthetic instances that are very large or have many objectives. */
final class Scale {
    private static final int TASKS = 5000;
    private static final int MACHINES = 150;
    private static final double SECONDS = 30;
    private static final int EVALUATIONS = 60_000;
    private static final List<Aggregate> CYCLE =
            List.of(Aggregate.MAKESPAN, Aggregate.MEDIAN, Aggregate.MAX, Aggregate.CONTAINERS, Aggregate.SUM);

    /** How the times of the pairs come about, after Fanjul-Peyro and Ruiz. */
    private enum Times {
        UNRELATED,
        BY_TASK,
        BY_MACHINE
    }

    private Scale() {}

    static void run() {
        System.out.printf(
                "%d x %d in %.0f s, with %d MB of heap%n",
                TASKS, MACHINES, SECONDS, Runtime.getRuntime().maxMemory() >> 20);
        large(synthetic(TASKS, MACHINES, 3, Times.UNRELATED));
        for (Times times : Times.values()) {
            large(synthetic(TASKS, MACHINES, 1, times));
        }
        System.out.println("Microseconds for an evaluation on 200 x 10, one thread, after warming up");
        microseconds(CYCLE.size());
        for (int objectives = 2; objectives <= 10; objectives += 2) {
            System.out.printf(Locale.ROOT, "%2d objectives %5.1f%n", objectives, microseconds(objectives));
        }
    }

    private static void large(Case subject) {
        ColdRun.Leaders leaders = new ColdRun.Leaders();
        SolverResult result = solve(subject, SolverSettings.seeded(1).withTimeLimit(SECONDS), leaders);
        List<Direction> directions = subject.preferences().criteria().stream()
                .map(CriterionPreference::direction)
                .toList();
        double[] best = result.schedules().get(0).values();
        double[] bounds = Bounds.of(subject.problem(), directions, Progress.NONE);
        System.out.printf(
                Locale.ROOT,
                "%-26s first answer %.2f s, ends at %.2f s with %s; bounds %s, makespan %.1f%% above%n",
                subject.name(),
                leaders.firstAnswer(),
                result.seconds(),
                ColdRun.shown(best),
                ColdRun.shown(bounds),
                100 * (best[0] / bounds[0] - 1));
    }

    private static double microseconds(int objectives) {
        SolverSettings settings = SolverSettings.seeded(1).withThreads(1).withEvaluations(EVALUATIONS);
        SolverResult result = solve(synthetic(200, 10, objectives, Times.UNRELATED), settings, SolverProgress.SILENT);
        return 1e6 * result.seconds() / result.evaluations();
    }

    private static SolverResult solve(Case subject, SolverSettings settings, SolverProgress progress) {
        return Solvers.named(Solvers.DEFAULT_ID).solve(subject.problem(), subject.preferences(), settings, progress);
    }

    /** Measures are whole numbers from 1 to 100, or for related times that plus 1 to 20. Medians are maximised. */
    private static Case synthetic(int tasks, int machines, int count, Times times) {
        SplittableRandom random = new SplittableRandom(1);
        Map<String, double[]> measures = new LinkedHashMap<>();
        List<Objective> objectives = new ArrayList<>();
        List<CriterionPreference> criteria = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            String name = "f" + k;
            Aggregate aggregate = CYCLE.get(k % CYCLE.size());
            double[] draws =
                    random.ints(tasks * machines, 1, 101).asDoubleStream().toArray();
            double[] matrix = draws.clone();
            for (int pair = 0; times != Times.UNRELATED && pair < matrix.length; pair++) {
                matrix[pair] =
                        draws[times == Times.BY_TASK ? pair / machines : pair % machines] + random.nextInt(1, 21);
            }
            double unit = aggregate == Aggregate.SUM ? tasks / 2.0 : 2;
            Direction direction = aggregate == Aggregate.MEDIAN ? Direction.MAX : Direction.MIN;
            measures.put(name, matrix);
            objectives.add(new Objective(name, aggregate, name, 100));
            criteria.add(
                    new CriterionPreference(new Criterion(name, direction), k == 0 ? 4 : 3, unit, 5 * unit, 10 * unit));
        }
        return new Case(
                count + " objectives, " + times.name().toLowerCase(Locale.ROOT).replace('_', ' '),
                new Problem(new Instance(names(tasks), names(machines), measures), objectives),
                new Preferences(criteria, 0.67, 0.13, 0.08));
    }

    private static List<String> names(int count) {
        return IntStream.range(0, count).mapToObj(Integer::toString).toList();
    }
}
