package org.outrank.solver.replan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outrank.base.Progress;
import org.outrank.base.Texts;
import org.outrank.relations.Preferences;
import org.outrank.solver.goal.Goal;
import org.outrank.solver.goal.Goal.Care;
import org.outrank.solver.goal.Solution;

/**
 * Finds rungs by the epsilon-constraint method on the number of moves. Each is the best compromise among the repairs
 * that have at most its moves and improve on the rung below, polished in the main objective.
 */
final class StepwiseRungs {
    /** A long ladder has every number of moves near its foot, and then steps that grow by this factor. */
    private static final double STRIDE = 1.25;

    private static final int EVERY_STEP_UP_TO = 30;
    private static final int EVERY_STEP_OF_A_LONG_ONE = 6;

    private final RungChoice choice;
    private final RepairPool pool;
    private final Preferences preferences;
    private final int main;

    StepwiseRungs(RungChoice choice, Preferences preferences, int main) {
        this.choice = choice;
        this.preferences = preferences;
        this.main = main;
        pool = choice.pool();
    }

    /** @param aim the costs of the free re-solve, which show where the preferences lead */
    List<Solution> find(double[] aim, Progress progress) {
        int least = pool.moves(pool.fewestMoves());
        List<Goal> ends = new ArrayList<>(List.of(pool.goal(main, aim, least, Care.BRIEF)));
        IntStream.range(0, preferences.size())
                .forEach(k -> ends.add(pool.goal(k, pool.unbounded(), least, Care.BRIEF)));
        pool.pursue(ends);
        List<Solution> rungs = new ArrayList<>(
                List.of(polished(choice.ranked(pool.moves(pool.fewestMoves())).get(0))));
        int most = Math.max(least, pool.moves(pool.nearest(pool.goal(pool.movesIndex(), aim, 0, Care.BRIEF))));
        int dense = least + (most - least <= EVERY_STEP_UP_TO ? most : EVERY_STEP_OF_A_LONG_ONE);
        for (int moves = least;
                moves < most && !pool.isStopped();
                moves = moves < dense ? moves + 1 : least + (int) Math.ceil(STRIDE * (moves - least))) {
            progress.report((double) (moves - least) / (most - least), "Trying " + Texts.count(moves, "move"));
            step(rungs, aim, moves);
        }
        step(rungs, aim, most);
        step(rungs, aim, Integer.MAX_VALUE);
        return rungs;
    }

    private void step(List<Solution> rungs, double[] aim, int moves) {
        Solution below = rungs.get(rungs.size() - 1);
        pool.pursue(goalsAbove(below.costs(), aim, moves));
        choice.above(rungs, moves).map(this::polished).ifPresent(rung -> choice.add(rungs, rung));
    }

    /** Gains that cost nothing, or nothing noticeable, or lead towards the free re-solve. */
    private List<Goal> goalsAbove(double[] below, double[] aim, int moves) {
        double[] unnoticed = new double[preferences.size()];
        Arrays.setAll(unnoticed, k -> below[k] + preferences.get(k).indifference());
        double[] between = new double[preferences.size()];
        Arrays.setAll(between, k -> Math.max(below[k], aim[k]));
        Map<String, Goal> goals = new LinkedHashMap<>();
        Consumer<Goal> add = goal -> goals.putIfAbsent(goal.focus() + Arrays.toString(goal.greatest()), goal);
        Stream.of(below, unnoticed, between, aim)
                .forEach(greatest -> add.accept(pool.goal(main, greatest, moves, Care.BRIEF)));
        IntStream.range(0, preferences.size()).forEach(k -> add.accept(pool.goal(k, unnoticed, moves, Care.BRIEF)));
        return List.copyOf(goals.values());
    }

    private Solution polished(Solution find) {
        Goal goal = pool.goal(main, find.costs(), pool.moves(find), Care.THOROUGH);
        pool.pursue(List.of(goal, goal));
        return pool.nearest(goal);
    }
}
