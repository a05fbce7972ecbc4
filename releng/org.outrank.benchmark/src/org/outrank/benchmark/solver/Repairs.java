package org.outrank.benchmark.solver;

import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.outrank.base.Progress;
import org.outrank.model.InstanceEntry;
import org.outrank.model.ParameterSet;
import org.outrank.model.Study;
import org.outrank.model.storage.StudyFiles;
import org.outrank.relations.Preferences;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Placement;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;
import org.outrank.scheduling.Slot;
import org.outrank.scheduling.TaskRule;
import org.outrank.scheduling.replan.DispatchedPlan;
import org.outrank.scheduling.replan.Disruption;
import org.outrank.scheduling.replan.Event;
import org.outrank.solver.SolverProgress;
import org.outrank.solver.SolverResult;
import org.outrank.solver.SolverSettings;
import org.outrank.solver.Solvers;
import org.outrank.solver.replan.Ladder;
import org.outrank.study.mapping.Instances;
import org.outrank.study.mapping.ParameterSets;
import org.outrank.study.plans.HandEdit;
import org.outrank.study.plans.Repair;
import org.outrank.study.solving.PendingRun;
import org.outrank.study.solving.SolveResult;

/**
 * Re-plans each instance after a breakdown, a rush task and a cancellation, a third into its day. CP-SAT is then asked,
 * rung by rung, for the least makespan with no more moves and the other objectives no worse.
 */
final class Repairs {
    private static final int PLAN_EVALUATIONS = 20_000;
    private static final int WORKERS = 8;
    private static final int DRAGS = 200;

    private Repairs() {}

    static void run(double seconds, List<Sample> samples) {
        System.out.println(
                "instance, event, seconds, rungs, fewest moves, proven, rungs that CP-SAT reached, mean and worst % above CP-SAT");
        DoubleSummaryStatistics all = new DoubleSummaryStatistics();
        for (Sample sample : samples) {
            Problem problem = sample.subject()
                    .problem()
                    .orderedBy(sample.subject().preferences().names());
            Preferences preferences = sample.subject().preferences();
            Schedule planned = Solvers.named(Solvers.DEFAULT_ID)
                    .solve(
                            problem,
                            preferences,
                            SolverSettings.seeded(1).withEvaluations(PLAN_EVALUATIONS),
                            SolverProgress.SILENT)
                    .schedules()
                    .get(0);
            double now = Math.floor(planned.values()[0] / 3);
            for (Event event : events(problem, planned, now)) {
                long started = System.nanoTime();
                Disruption day = new Disruption(problem, DispatchedPlan.of(problem, planned), now, List.of(event));
                Ladder ladder = Repair.of(day, preferences, SolverSettings.seeded(1), Progress.NONE)
                        .ladder();
                double took = (System.nanoTime() - started) / 1e9;
                // A first rung that only keeps the starts does not claim to be the best for its moves.
                DoubleSummaryStatistics gaps = ladder.rungs().stream()
                        .skip(
                                ladder.rungs().size() > 1
                                                && ladder.rungs().get(1).moved()
                                                        == ladder.rungs().get(0).moved()
                                        ? 1
                                        : 0)
                        .mapToDouble(rung -> percentAbove(day, preferences, rung, seconds))
                        .filter(Double::isFinite)
                        .summaryStatistics();
                all.combine(gaps);
                System.out.printf(
                        Locale.ROOT,
                        "%s, %s, %.2f, %d, %d, %s, %d, %.2f, %.2f%n",
                        sample.subject().name(),
                        event.getClass().getSimpleName(),
                        took,
                        ladder.rungs().size(),
                        ladder.rungs().get(0).moved(),
                        ladder.fewestProven(),
                        gaps.getCount(),
                        gaps.getAverage(),
                        Math.max(0, gaps.getMax()));
            }
            System.out.printf(
                    Locale.ROOT,
                    "%s: the slowest of %d previews of a drag took %.1f ms%n",
                    sample.subject().name(),
                    DRAGS,
                    slowestDrag(problem, preferences, planned));
        }
        System.out.printf(
                Locale.ROOT,
                "%d rungs that CP-SAT reached: %.2f%% above CP-SAT on average%n",
                all.getCount(),
                all.getAverage());
    }

    private static List<Event> events(Problem problem, Schedule planned, double now) {
        Instance instance = problem.instance();
        Slot last = Collections.max(problem.timetable(planned).slots(), Comparator.comparingDouble(Slot::end));
        Map<String, Map<String, Double>> values = new HashMap<>();
        for (int machine : instance.allowedMachines(0)) {
            values.put(
                    instance.machines().get(machine),
                    instance.measureNames().stream()
                            .collect(Collectors.toMap(name -> name, name -> instance.value(name, 0, machine))));
        }
        return List.of(
                new Event.MachineOut(instance.machines().get(last.machine()), now, Day.NEVER),
                new Event.NewTask("rush", values, TaskRule.NONE),
                new Event.Cancelled(instance.tasks().get(last.task())));
    }

    /** Infinite where CP-SAT does not reach the rung in its time. */
    private static double percentAbove(Disruption day, Preferences preferences, Ladder.Rung rung, double seconds) {
        double ours = rung.schedule().values()[0];
        Target target = new Target(day.problem(), preferences, rung.schedule().values());
        double theirs =
                CpSat.repair(target, day, rung.moved(), seconds, WORKERS).bestAfter(Double.POSITIVE_INFINITY);
        return Double.isFinite(theirs) ? 100 * (ours / theirs - 1) : theirs;
    }

    private static double slowestDrag(Problem problem, Preferences preferences, Schedule planned) {
        Study study = StudyFiles.create("Benchmark");
        ParameterSet set = ParameterSets.add(study, "Given", preferences);
        InstanceEntry entry = Instances.add(study, "Day", problem.instance(), problem.objectives());
        PendingRun pending = new PendingRun(entry, set, Solvers.named(Solvers.DEFAULT_ID), SolverSettings.seeded(1), 1);
        SolveResult outcome =
                SolveResult.of(pending.launch(), new SolverResult(List.of(planned), 0, 0, false), 0, Progress.NONE);
        HandEdit edit = new HandEdit(pending.store(study, outcome).getResults().get(0));
        Random random = new Random(1);
        long slowest = 0;
        for (int drag = 0; drag < DRAGS; drag++) {
            int task = random.nextInt(problem.instance().taskCount());
            int[] machines = problem.instance().allowedMachines(task);
            long started = System.nanoTime();
            edit.describe(edit.preview(new Placement(task, machines[random.nextInt(machines.length)], 0)));
            slowest = Math.max(slowest, System.nanoTime() - started);
        }
        return slowest / 1e6;
    }
}
