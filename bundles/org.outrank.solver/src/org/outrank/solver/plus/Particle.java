package org.outrank.solver.plus;

import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.outrank.relations.Outranking;
import org.outrank.solver.Tuning;
import org.outrank.solver.goal.Costs;
import org.outrank.solver.goal.EvaluationCounter;
import org.outrank.solver.goal.Goal;
import org.outrank.solver.goal.Goal.Care;
import org.outrank.solver.goal.GoalSolver;
import org.outrank.solver.goal.Rates;
import org.outrank.solver.goal.SearchLog;
import org.outrank.solver.goal.Solution;

/**
 * A member of the swarm. Its position is a machine for each task. In a round it draws goals near members of the elite,
 * takes over machines from that guide and from its personal best, and pursues each goal from there.
 */
final class Particle {

    private final GoalSampler sampler;
    private final Costs costs;
    private final Outranking outranking;
    private final SplittableRandom random;
    private final GoalSolver solver;

    private final boolean isWeighted;
    private int[] position;
    private Solution personalBest;

    Particle(GoalSampler sampler, Solution start, GoalSolver solver) {
        this.sampler = sampler;
        this.solver = solver;
        outranking = sampler.outranking();
        random = sampler.random();
        costs = sampler.costs();
        isWeighted = solver.naturalRates().length > 0;
        position = start.machineOf();
        personalBest = start;
    }

    SearchRound search(EliteSnapshot guides, SearchPhase phase, EvaluationCounter meter) {
        SearchRound round = new SearchRound(new SearchLog(costs, meter, guides.members(), guides.nogoods()));
        Goal only = sampler.goal(0, costs.unbounded(), Care.THOROUGH);
        while (meter.used() < phase.span() && meter.getAsBoolean()) {
            if (costs.size() == 1) {
                // Without trade-offs, there is only one goal.
                Solution best = Objects.requireNonNullElse(round.log.incumbent(only), guides.leader());
                pursue(only, best, phase, round);
                continue;
            }
            if (isWeighted && random.nextDouble() < weightedShare(guides, phase)) {
                Goal goal = sampler.weighted(guides.leader());
                solve(goal, Rates.best(goal.rates(), guides.members()), phase, round);
                continue;
            }
            boolean scout = random.nextDouble() < phase.scouting();
            Solution anchor = scout ? scoutsAnchor(guides) : anchor(guides);
            if (!scout && random.nextDouble() < Tuning.Rounds.EXAMINING) {
                examine(anchor, phase, round);
            } else {
                Goal goal = scout ? farGoal(anchor, guides) : nearGoal(anchor);
                Solution won = pursue(goal, anchor, phase, round);
                if (won != null && !costs.isSum(goal.focus())) {
                    // What the goal allowed the other objectives is seldom all needed.
                    pursue(sampler.tighten(won, goal.care()), won, phase, round);
                }
            }
        }
        return round;
    }

    private double weightedShare(EliteSnapshot guides, SearchPhase phase) {
        return solver.lacksRoom(guides.leader())
                ? Tuning.Weights.LACKING_ROOM
                : Math.max(Tuning.Weights.SWARM_SHARE, phase.scouting());
    }

    /** The anchor passes if no new schedule is found that clearly beats it. It is then polished in each objective. */
    private void examine(Solution anchor, SearchPhase phase, SearchRound round) {
        int[] order = sampler.shuffled();
        int count = Math.min(order.length, Tuning.Rounds.MOST_EXAMINED);
        for (int i = 0; i < count; i++) {
            Goal goal = sampler.challenge(anchor, order[i]);
            if (round.log.incumbent(goal) == null && pursue(goal, anchor, phase, round) != null) {
                return;
            }
        }
        Solution polished = anchor;
        for (int i = 0; i < count; i++) {
            Care care = costs.isSum(order[i]) ? Care.THOROUGH : Care.BRIEF;
            Solution won = pursue(sampler.goal(order[i], polished.costs(), care), polished, phase, round);
            polished = won == null ? polished : won;
        }
        round.logPassed(polished);
    }

    private Solution anchor(EliteSnapshot guides) {
        List<Solution> untested = guides.untested();
        if (random.nextBoolean() && !untested.isEmpty()) {
            return untested.get(random.nextInt(untested.size()));
        }
        return switch (random.nextInt(10)) {
            case 0 -> random.nextBoolean() ? guides.centre() : personalBest;
            case 1 ->
                guides.members().get(random.nextInt(Math.min(guides.members().size(), Tuning.Elite.FRONT_RUNNERS)));
            case 2, 3 -> guides.favourite();
            default -> guides.leader();
        };
    }

    private Solution scoutsAnchor(EliteSnapshot guides) {
        List<Solution> members = guides.members();
        return random.nextInt(4) > 0 ? guides.centre() : members.get(random.nextInt(members.size()));
    }

    private Goal nearGoal(Solution anchor) {
        return switch (random.nextInt(4)) {
            case 0 -> sampler.nudge(anchor);
            case 1 -> sampler.tighten(anchor, Care.THOROUGH);
            default -> sampler.explore(anchor, Care.BRIEF);
        };
    }

    private Goal farGoal(Solution anchor, EliteSnapshot guides) {
        return switch (random.nextInt(16)) {
            case 0 -> sampler.extreme();
            case 1, 2, 3, 4 -> sampler.follow(guides);
            case 5, 6, 7, 8 -> sampler.advance(anchor);
            default -> sampler.explore(anchor, Care.ROUGH);
        };
    }

    /** Each task keeps its machine, or takes that of the personal best or of the guide. */
    private Solution learnFrom(Solution guide) {
        int[] next = guide.machineOf().clone();
        double daring = 2 * random.nextDouble();
        for (int task = 0; task < next.length; task++) {
            double draw = random.nextDouble();
            if (draw < daring * Tuning.Rounds.INERTIA) {
                next[task] = position[task];
            } else if (draw < daring * (Tuning.Rounds.INERTIA + Tuning.Rounds.COGNITIVE)) {
                next[task] = personalBest.machineOf()[task];
            }
        }
        position = next;
        return solver.recombine(guide, next);
    }

    /** @return the new record for the goal; null if the old one stands */
    private @Nullable Solution pursue(Goal goal, Solution guide, SearchPhase phase, SearchRound round) {
        SearchLog log = round.log;
        Solution before = log.incumbent(goal);
        int k = goal.focus();
        if (log.meter().isStopped()
                || log.isRefuted(before == null ? goal.greatest() : goal.at(before.costs()[k] - costs.step(k)))) {
            return null;
        }
        solve(goal, guide, phase, round);
        Solution after = log.incumbent(goal);
        return after == before ? null : after;
    }

    private void solve(Goal goal, Solution guide, SearchPhase phase, SearchRound round) {
        SearchLog log = round.log;
        int seen = log.finds(Long.MAX_VALUE).size();
        boolean anneals = isWeighted && (goal.rates().length > 0 || !solver.lacksRoom(guide));
        long most = anneals ? Tuning.Weights.FIRST_RUN + phase.age() / Tuning.Weights.AGE_PER_RUN : Long.MAX_VALUE;
        solver.solve(goal, learnFrom(guide), Math.min(most, solver.effort(goal.care(), phase.age())), random, log);
        List<Solution> finds = log.finds(Long.MAX_VALUE);
        for (Solution find : finds.subList(seen, finds.size())) {
            moveTo(find);
        }
    }

    private void moveTo(Solution find) {
        position = find.machineOf();
        double credibility = outranking.sigma(find.values(), personalBest.values());
        double against = outranking.sigma(personalBest.values(), find.values());
        int order = find.shortfall().compareTo(personalBest.shortfall());
        if (order == 0 ? credibility > against || (credibility == against && !personalBest.covers(find)) : order < 0) {
            personalBest = find;
        }
    }
}
