package org.outrank.solver.replan;

import java.util.List;
import java.util.Optional;
import org.outrank.base.Tolerance;
import org.outrank.relations.Outranking;
import org.outrank.relations.Ranking;
import org.outrank.relations.Relation;
import org.outrank.solver.goal.Solution;

/** Says which of a pool's repairs deserve a rung. */
record RungChoice(RepairPool pool, Outranking outranking) {
    /** The repairs with at most so many moves, by the best-compromise rule. */
    List<Solution> ranked(int moves) {
        List<Solution> within =
                pool.finds().stream().filter(find -> pool.moves(find) <= moves).toList();
        List<Solution> front = within.stream()
                .filter(find -> within.stream().noneMatch(other -> outranking.dominates(other.values(), find.values())))
                .toList();
        return new Ranking(outranking, front.stream().map(pool::values).toList())
                .order().stream().map(front::get).toList();
    }

    /** The best repair with at most so many moves that improves on the last rung, and that no rung is as good as. */
    Optional<Solution> above(List<Solution> rungs, int moves) {
        double[] below = pool.values(rungs.get(rungs.size() - 1));
        return ranked(moves).stream()
                .filter(find -> improves(pool.values(find), below)
                        && rungs.stream().noneMatch(rung -> isAsGood(pool.values(rung), pool.values(find))))
                .findFirst();
    }

    /** Puts it on top, in the place of the rungs that have as many moves or more. */
    void add(List<Solution> rungs, Solution rung) {
        rungs.removeIf(old -> pool.moves(old) >= pool.moves(rung));
        rungs.add(rung);
    }

    boolean improves(double[] values, double[] below) {
        return outranking.dominates(values, below)
                || outranking.sigma(values, below) > outranking.sigma(below, values) + Relation.TOLERANCE;
    }

    boolean isAsGood(double[] one, double[] other) {
        return outranking.dominates(one, other) || Tolerance.same(one, other);
    }
}
