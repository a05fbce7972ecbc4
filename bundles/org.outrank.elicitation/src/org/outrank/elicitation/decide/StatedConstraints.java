package org.outrank.elicitation.decide;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** What the person has said in so many words, about costs, which outweighs what any hypothesis makes of it. */
final class StatedConstraints {
    /** More than any expected loss. */
    private static final double FINAL = 2;

    private static final double IN_A_CIRCLE = 0.15;
    private static final double BELIEVED = 0.7;

    /** The last word on each pair, the oldest first. */
    private final List<Observation> standing = new ArrayList<>();

    private final List<Observation> today = new ArrayList<>();
    private int gradedLead;

    /** Takes an answer from another sitting. */
    void recall(Observation observation) {
        if (observation.answer() != Answer.SKIP) {
            standing.removeIf(old -> old.isAbout(observation.a(), observation.b()));
            standing.add(observation);
        }
        Answer answer = observation.answer();
        if (answer.favoursA() || answer.favoursB()) {
            gradedLead = Math.max(-2, Math.min(2, gradedLead + (answer == answer.ungraded() ? -1 : 1)));
        }
    }

    void hear(Observation observation) {
        recall(observation);
        today.add(observation);
    }

    /** The pairs that have an answer, from any sitting. */
    int answers() {
        return standing.size();
    }

    /** Those of this sitting. */
    int questions() {
        return today.size();
    }

    /** Whether the person has lately been grading their preferences. */
    boolean isGraded() {
        return gradedLead >= 0;
    }

    boolean mentions(double[] values) {
        return today.stream().anyMatch(said -> Arrays.equals(said.a(), values) || Arrays.equals(said.b(), values));
    }

    /**
     * For each schedule, what is added to its expected loss because the person called another better. An answer counts
     * while its winner, or something as good, is to be had. It is final, unless it is a mere preference in a circle of
     * preferences: its winner was turned down too, or the posterior agrees with it and yet puts the loser first.
     */
    double[] penalties(Risks risks) {
        double[] penalties = new double[risks.front.length];
        for (Observation said : standing) {
            for (int x = 0; x < penalties.length; x++) {
                if (said.rejects(risks.front[x])
                        && Arrays.stream(risks.front).anyMatch(other -> Scales.covers(other, said.winner()))) {
                    penalties[x] = Math.max(penalties[x], penalty(said, risks));
                }
            }
        }
        return penalties;
    }

    private double penalty(Observation said, Risks risks) {
        if (said.answer().isClear()) {
            return FINAL;
        }
        if (standing.stream().anyMatch(other -> other.rejects(said.winner()))) {
            return 0;
        }
        return risks.chanceMeant(said.a(), said.answer().ungraded(), said.b()) > BELIEVED ? IN_A_CIRCLE : FINAL;
    }

    /** Whether the schedule, or one that it has outdone, stood its ground in the last question, if there has been one. */
    boolean upholds(double[] values) {
        if (today.isEmpty()) {
            return true;
        }
        Observation last = today.get(today.size() - 1);
        return Stream.of(last.a(), last.b()).anyMatch(side -> Scales.covers(values, side) && !last.rejects(side));
    }

    /** A pair is asked once, and a second time only if its answer went against the schedule that else would lead. */
    boolean mayAsk(double[] a, double[] b, double[] leading) {
        List<Observation> before =
                today.stream().filter(said -> said.isAbout(a, b)).toList();
        return before.isEmpty() || before.size() == 1 && before.get(0).rejects(leading);
    }
}
