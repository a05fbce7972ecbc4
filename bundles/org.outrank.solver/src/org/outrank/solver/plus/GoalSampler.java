package org.outrank.solver.plus;

import java.util.SplittableRandom;
import org.outrank.relations.Outranking;
import org.outrank.solver.Tuning;
import org.outrank.solver.goal.Costs;
import org.outrank.solver.goal.Goal;
import org.outrank.solver.goal.Goal.Care;
import org.outrank.solver.goal.Rates;
import org.outrank.solver.goal.Solution;

/** Draws goals around a schedule, the anchor, from the decision maker's thresholds. One for each particle. */
record GoalSampler(Costs costs, Outranking outranking, ObjectiveScale scale, SplittableRandom random) {

    Goal goal(int focus, double[] greatest, Care care) {
        return new Goal(focus, greatest, care, scale.unit(focus));
    }

    /** A weighted sum near the decision maker's own, or near that which led to the anchor. */
    Goal weighted(Solution anchor) {
        double[] centre = anchor.rates().length > 0 && random.nextBoolean() ? anchor.rates() : scale.rates();
        return new Goal(
                0, costs.unbounded(), Care.THOROUGH, scale.unit(0), Rates.near(centre, Tuning.Weights.NEAR, random));
    }

    /** Only one objective counts. */
    Goal extreme() {
        double[] goal = costs.unbounded();
        return goal(random.nextInt(goal.length), goal, Care.ROUGH);
    }

    /** Dominate the anchor, in a sum if there is one. */
    Goal tighten(Solution anchor, Care care) {
        return goal(costs.drawFocus(random), anchor.costs(), care);
    }

    /** Earn a weak preference: a noticeable gain on one criterion for an unnoticed loss on the others. */
    Goal nudge(Solution anchor) {
        double[] goal = indifferentTo(anchor);
        int k = random.nextInt(goal.length);
        goal[k] = anchor.costs()[k] - unnoticed(k) - costs.step(k);
        return goal(costs.drawFocus(random), goal, Care.BRIEF);
    }

    /**
     * Clearly beat the anchor, asking as little as that takes: a noticeable gain on the given criterion and on few
     * others, an unnoticed loss on the rest, and where the majority can do without a criterion, the greatest loss that
     * draws no objection.
     */
    Goal challenge(Solution anchor, int first) {
        double[] goal = indifferentTo(anchor);
        int[] order = shuffled();
        gain(goal, first, anchor);
        for (int k : order) {
            if (k != first && !beats(goal, anchor)) {
                gain(goal, k, anchor);
            }
        }
        for (int k : order) {
            if (goal[k] >= anchor.costs()[k]) {
                moveIfItBeats(goal, k, anchor.costs()[k] + unopposed(k), anchor);
            }
        }
        return goal(costs.drawFocus(random), goal, Care.THOROUGH);
    }

    /** Find another trade-off: near the anchor, or roughly and up to far from it. */
    Goal explore(Solution anchor, Care care) {
        double[] shift = new double[costs.size()];
        double radius = StrictMath.pow(care == Care.ROUGH ? Tuning.Goals.FAR : Tuning.Goals.NEAR, random.nextDouble());
        // With many objectives, a goal that tightens half of them is never met.
        double lean = Math.min(0.5, 1.0 / Math.max(1, shift.length - 1));
        for (int k = 0; k < shift.length; k++) {
            shift[k] = scale.unit(k) * random.nextDouble() * (random.nextDouble() < lean ? -1 : 1);
        }
        return shifted(anchor, shift, radius, care);
    }

    /** Go on in the direction in which the centre last moved. */
    Goal follow(EliteSnapshot guides) {
        return shifted(guides.centre(), guides.drift(), 2 * random.nextDouble(), Care.ROUGH);
    }

    /** Gain on several objectives at once, so that no single focus takes all that there is to spare. */
    Goal advance(Solution anchor) {
        double[] shift = new double[costs.size()];
        for (int k = 0; k < shift.length; k++) {
            shift[k] = random.nextBoolean() ? -scale.unit(k) * random.nextDouble() : 0;
        }
        return shifted(
                anchor, shift, StrictMath.pow(Tuning.Goals.NEAR * Tuning.Goals.NEAR, random.nextDouble()), Care.ROUGH);
    }

    /** The focus may pay for what the others gain, but not many times over. */
    private Goal shifted(Solution anchor, double[] shift, double factor, Care care) {
        int focus = costs.drawFocus(random);
        double[] goal = anchor.costs().clone();
        double gained = 0;
        for (int k = 0; k < goal.length; k++) {
            double move = k == focus ? 0 : Math.rint(factor * shift[k] / costs.step(k)) * costs.step(k);
            goal[k] += move;
            gained += Math.max(0, -move) / scale.unit(k);
        }
        double price = gained * scale.unit(focus) * (care == Care.ROUGH ? 2 : 4);
        goal[focus] += Math.ceil(price / costs.step(focus)) * costs.step(focus);
        return goal(focus, goal, care);
    }

    private double[] indifferentTo(Solution anchor) {
        double[] goal = anchor.costs().clone();
        for (int k = 0; k < goal.length; k++) {
            goal[k] += unnoticed(k);
        }
        return goal;
    }

    /** A criterion of little weight decides only by a gain that makes it object to the anchor. */
    private void gain(double[] goal, int k, Solution anchor) {
        goal[k] = anchor.costs()[k] - unnoticed(k) - costs.step(k);
        if (!beats(goal, anchor)) {
            moveIfItBeats(goal, k, anchor.costs()[k] - unopposed(k) - costs.step(k), anchor);
        }
    }

    private void moveIfItBeats(double[] goal, int k, double cost, Solution anchor) {
        double former = goal[k];
        goal[k] = cost;
        goal[k] = beats(goal, anchor) ? cost : former;
    }

    private boolean beats(double[] goal, Solution anchor) {
        return outranking.clearlyBeats(costs.signed(goal), anchor.values());
    }

    /** The greatest loss that goes unnoticed. */
    private double unnoticed(int k) {
        return Math.floor(outranking.preferences().get(k).indifference() / costs.step(k) + 1e-6) * costs.step(k);
    }

    /** The greatest loss that draws no objection. */
    private double unopposed(int k) {
        double preVeto =
                Math.min(outranking.preferences().get(k).preVeto(), Tuning.Goals.GREATEST_SACRIFICE * scale.unit(k));
        return Math.max(unnoticed(k), Math.ceil(preVeto / costs.step(k) - 1 - 1e-6) * costs.step(k));
    }

    /** The objectives in random order. */
    int[] shuffled() {
        int[] order = new int[costs.size()];
        for (int k = 0; k < order.length; k++) {
            int place = random.nextInt(k + 1);
            order[k] = order[place];
            order[place] = k;
        }
        return order;
    }
}
