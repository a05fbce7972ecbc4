package org.outrank.solver.assignment;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.outrank.scheduling.Instance;
import org.outrank.solver.Tuning;
import org.outrank.solver.exact.Effort;
import org.outrank.solver.exact.ExhaustiveSearch;
import org.outrank.solver.goal.Costs;
import org.outrank.solver.goal.EvaluationCounter;
import org.outrank.solver.goal.Goal;
import org.outrank.solver.goal.SearchLog;
import org.outrank.solver.goal.Solution;
import org.outrank.solver.linear.Constraint;
import org.outrank.solver.linear.Linearisation;
import org.outrank.solver.linear.Relaxation;
import org.outrank.solver.linear.Splits;

/**
 * One try at a goal: price its constraints, keep the pairs that the prices leave, and search among them. Where a
 * schedule is within the constraints but its median falls short, the range of the median's split is cut in two and each
 * part tried.
 */
final class Attempt {

    private enum Verdict {
        WITHIN_CONSTRAINTS,
        /** Within the constraints, where no schedule is better in the focus. */
        LEAST_FOCUS,
        REFUTED,
        OPEN
    }

    private final Linearisation linearisation;
    private final Costs costs;
    private final Instance instance;
    private final SplittableRandom random;
    private final SearchLog log;
    private final EvaluationCounter meter;
    private final AssignmentAudit audit;
    /** Proving that nothing is better takes most of an exhaustive search, and a rough goal does not need it. */
    private final boolean exact;

    private int[] start = {};
    private double[][] prices = {};
    private @Nullable Solution reached;

    Attempt(
            Linearisation linearisation,
            SplittableRandom random,
            SearchLog log,
            AssignmentAudit audit,
            Goal.Care care) {
        this.linearisation = linearisation;
        costs = linearisation.costs();
        this.random = random;
        this.log = log;
        this.audit = audit;
        meter = log.meter();
        instance = costs.problem().instance();
        exact = care != Goal.Care.ROUGH && ExhaustiveSearch.takes(instance);
    }

    /** @return a schedule that meets the goal, else the last that came near; null if no search was made */
    @Nullable
    Solution run(double[] goal, int focus, Solution from, int patience) {
        if (!meter.getAsBoolean() || log.isRefuted(goal)) {
            return null;
        }
        start = from.machineOf();
        prices = linearisation.prices(from);
        reached = null;
        Solution best = null;
        double[] asked = goal.clone();
        boolean proven = linearisation.constraintsCover(goal);
        Deque<Splits> parts = new ArrayDeque<>(List.of(Splits.any(goal.length)));
        for (int tries = 0; tries < Tuning.Descent.MOST_PARTS && !parts.isEmpty(); tries++) {
            Splits part = parts.pop();
            Verdict verdict = search(
                    linearisation.constraints(asked, part, start, linearisation.floors(start, random), random),
                    focus,
                    patience);
            Solution find = reached;
            if (find == null || verdict == Verdict.REFUTED || verdict == Verdict.OPEN) {
                proven &= verdict == Verdict.REFUTED;
            } else if (!costs.meets(find, asked)) {
                List<Splits> halves = linearisation.divide(part, asked, find);
                audit.goalMissed(asked, find, !halves.isEmpty());
                halves.forEach(parts::push);
                proven &= !halves.isEmpty();
            } else if (verdict == Verdict.LEAST_FOCUS) {
                best = find;
                asked[focus] = find.costs()[focus] - costs.step(focus);
            } else {
                return find;
            }
        }
        if (proven && parts.isEmpty()) {
            log.refute(asked);
        }
        return best == null ? reached : best;
    }

    private Verdict search(List<Constraint> constraints, int focus, int patience) {
        Pricing pricing = new Pricing(instance, start, random, meter);
        if (!constraints.isEmpty()
                && constraints.get(0).container() > 0
                && random.nextDouble() < Tuning.Descent.FIXED_CONTAINERS) {
            List<Constraint> fixed = new ArrayList<>(constraints);
            fixed.replaceAll(Constraint::fixed);
            Relaxation relaxation = pricing.relaxWithFixedContainers(fixed, prices);
            return relaxation == null ? Verdict.OPEN : finish(localSearch(fixed, relaxation), patience);
        }
        Relaxation relaxation = pricing.relax(constraints, prices);
        if (relaxation == null) {
            return pricing.hasRefuted() ? Verdict.REFUTED : Verdict.OPEN;
        }
        TabuSearch search = localSearch(constraints, relaxation);
        if (exact && !search.run(Math.min(patience, Tuning.Descent.GLANCE), meter, audit)) {
            Effort effort = new Effort(Tuning.Descent.LEAST_EFFORT + 2 * patience, meter);
            Constraint lowered = linearisation.makespanConstraint(focus, constraints);
            int[] found = ExhaustiveSearch.run(instance, constraints, relaxation, lowered, effort);
            if (found != null) {
                return reach(
                        found, lowered == null || effort.isSpent() ? Verdict.WITHIN_CONSTRAINTS : Verdict.LEAST_FOCUS);
            }
            if (!effort.isSpent()) {
                return reach(search.nearest(), Verdict.REFUTED);
            }
        }
        return finish(search, patience);
    }

    private TabuSearch localSearch(List<Constraint> constraints, Relaxation relaxation) {
        prices = relaxation.pricesOver(prices);
        int machines = instance.machineCount();
        int wanted = (int) (machines * Tuning.Descent.CORE * (0.6 + random.nextDouble() * random.nextDouble() * 2));
        Core core = new Core(relaxation, start, machines, wanted, random);
        return new TabuSearch(new Loads(core, constraints, relaxation), relaxation.gap(), random);
    }

    private Verdict finish(TabuSearch search, int patience) {
        boolean within = search.run(patience, meter, audit);
        return reach(search.nearest(), within ? Verdict.WITHIN_CONSTRAINTS : Verdict.OPEN);
    }

    /** What a broken search has found must not count, or the run could not be repeated. */
    private Verdict reach(int[] machineOf, Verdict verdict) {
        if (meter.isStopped()) {
            return Verdict.OPEN;
        }
        start = machineOf;
        reached = costs.find(machineOf, prices);
        log.add(reached);
        return verdict;
    }
}
