package org.outrank.solver.plus;

import org.outrank.solver.Tuning;

/**
 * How a particle works at one stage of a run: briefly and far afield at first, later patiently and near the leader.
 *
 * @param span the evaluations after which a round takes up no further goal
 * @param age the evaluations that the run had made when the round began
 * @param scouting the share of goals that lie far afield
 */
record SearchPhase(int span, long age, double scouting) {

    static SearchPhase after(long evaluations, int tasks) {
        double youth = Tuning.Rounds.YOUTH + Tuning.Rounds.YOUTH_PER_TASK * tasks;
        return new SearchPhase(
                (int) Math.min(
                        Tuning.Rounds.LONGEST_SPAN,
                        Tuning.Rounds.FIRST_SPAN + evaluations / Tuning.Rounds.AGE_PER_SPAN),
                evaluations,
                Tuning.Rounds.LAST_SCOUTING + Tuning.Rounds.EARLY_SCOUTING / (1 + evaluations / youth));
    }
}
