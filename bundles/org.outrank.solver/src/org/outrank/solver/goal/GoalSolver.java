package org.outrank.solver.goal;

import java.util.List;
import java.util.SplittableRandom;

/**
 * Solves the goals of one problem. Whatever the goal, less weight left out comes first and the problem's hard limits
 * come next. No schedule that it makes breaks a rule of the day.
 *
 * <p>Several threads call it at once. What it does depends on its arguments alone, and never on the clock.
 */
public interface GoalSolver {
    /** Quickly made schedules, at least one, for the sum of the costs at these rates. */
    List<Solution> greedy(double[] rates);

    /** A quickly made schedule that is good in one objective. */
    Solution extreme(int objective);

    /**
     * The evaluations that a goal deserves in a run that has made so many. It grows, so that a run answers soon and
     * still makes use of a long time.
     */
    long effort(Goal.Care care, long age);

    /**
     * Searches from the start, and logs what is worth keeping: at least its best schedule, if that is new, whether or
     * not it meets the goal. It returns as soon as the log's meter refuses an evaluation.
     *
     * @param start any schedule that breaks no rule of the day; it need not meet the goal
     * @param effort about how many evaluations to spend, or to go on for without gain
     */
    void solve(Goal goal, Solution start, long effort, SplittableRandom random, SearchLog log);

    /**
     * Rates at which moving a task changes each cost about equally. It is empty if the solver does better with bounds
     * than with weighted sums.
     */
    default double[] naturalRates() {
        return new double[0];
    }

    /** Whether it leaves out tasks that might fit. A weighted sum never places one, so goals with bounds must. */
    default boolean lacksRoom(Solution find) {
        return false;
    }

    /** The most goals that are worth having under way at once. Each starts without what the others will find. */
    default int parallelGoals() {
        return Integer.MAX_VALUE;
    }

    /** The start for a particle that follows a guide, but would rather give the tasks these machines. */
    default Solution recombine(Solution guide, int[] machineOf) {
        return guide;
    }
}
