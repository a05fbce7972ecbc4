package org.outrank.solver.baselines;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.outrank.relations.Outranking;
import org.outrank.relations.Preferences;
import org.outrank.scheduling.Problem;
import org.outrank.solver.SolverProgress;
import org.outrank.solver.SolverResult;
import org.outrank.solver.SolverSettings;
import org.outrank.solver.baselines.Front.Member;
import org.outrank.solver.published.Budget;
import org.outrank.solver.published.FastRandom;

/** One search by {@link Ripg}: the choice of the schedule to work on, and the restarts. */
final class ParetoGreedy {
    private final Problem problem;
    private final Outranking outranking;
    private final SolverSettings settings;
    private final Budget budget;
    private final SplittableRandom random;
    private final PartialSchedule draft;
    private final Front<int[]> archive;

    /** How often each member of the working set has been picked. */
    private final Map<int[], Integer> picks = new IdentityHashMap<>();

    ParetoGreedy(Problem problem, Preferences preferences, SolverSettings settings, SolverProgress progress) {
        this.problem = problem;
        this.settings = settings;
        outranking = new Outranking(preferences);
        budget = new Budget(settings, outranking, progress);
        random = new SplittableRandom(settings.seed());
        draft = new PartialSchedule(problem, preferences);
        archive = new Front<>(outranking, (int) Front.CAPACITY.in(settings));
    }

    SolverResult search() {
        int removals = (int) Ripg.REMOVALS.in(settings);
        int tries = (int) Ripg.TRIES.in(settings);
        int stagnation = (int) Ripg.STAGNATION.in(settings);
        Reinsertion reinsertion = new Reinsertion(draft, outranking, budget);
        Descent descent = new Descent(draft, budget, random);
        do {
            Front<int[]> working = start();
            int idle = 0;
            while (idle < stagnation && !budget.isOver()) {
                budget.report(
                        0,
                        () -> Stream.concat(archive.members().stream(), working.members().stream())
                                .map(Member::values)
                                .toList());
                boolean gained = reinsertion.rebuild(pick(working), removals, working, random);
                gained |= descent.improve(pick(working), tries, working);
                working.trim();
                idle = gained ? 0 : idle + 1;
            }
            working.members().forEach(member -> archive.offer(member.values(), member.strain(), member::item));
            archive.trim();
        } while (!budget.isOver());
        return budget.result(problem, archive.items());
    }

    /** A working set of greedy schedules under random weights; at least one, whatever the budget says. */
    private Front<int[]> start() {
        Front<int[]> working = new Front<>(outranking, (int) Front.CAPACITY.in(settings));
        WeightedGreedy greedy = new WeightedGreedy(draft, problem.objectives());
        int left = (int) Ripg.STARTS.in(settings);
        do {
            greedy.build(FastRandom.weights(draft.objectiveCount(), random), random);
            budget.spend(1);
            working.offer(draft.values(), draft.strain(), draft::assignment);
        } while (--left > 0 && !budget.isOver());
        return working;
    }

    /** The member with the most room around it, divided by one more than the times that it has been picked. */
    private int[] pick(Front<int[]> working) {
        List<int[]> schedules = working.items();
        double[] distances = working.crowdingDistances();
        double widest = Arrays.stream(distances).filter(Double::isFinite).max().orElse(1);
        int[] best = schedules.get(0);
        double bestScore = 0;
        for (int i = 0; i < distances.length; i++) {
            double score = Math.min(distances[i], widest) / (1 + picks.getOrDefault(schedules.get(i), 0));
            if (score > bestScore) {
                best = schedules.get(i);
                bestScore = score;
            }
        }
        picks.merge(best, 1, Integer::sum);
        if (picks.size() > 4 * schedules.size()) {
            picks.keySet().retainAll(schedules);
        }
        return best;
    }
}
