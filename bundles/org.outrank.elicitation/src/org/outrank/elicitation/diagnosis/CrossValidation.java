package org.outrank.elicitation.diagnosis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.SplittableRandom;
import org.outrank.base.Progress;
import org.outrank.elicitation.InferenceInput;
import org.outrank.elicitation.posterior.CommitteeVotes;
import org.outrank.elicitation.posterior.ModelAverage;
import org.outrank.elicitation.posterior.PairOutcome;
import org.outrank.elicitation.posterior.Pairs;
import org.outrank.elicitation.posterior.ParameterSpace;
import org.outrank.elicitation.posterior.PopulationAnnealing;
import org.outrank.relations.Judgement;
import org.outrank.relations.Relation;

/** Estimates how often the model foresees an answer of this decision maker that it has not been told. */
public final class CrossValidation {
    private static final int FOLDS = 5;
    private static final int MEMBERS = 12;
    private static final int MOVES_PER_GENE = 4;
    private static final int COMMITTEE = 60;

    private CrossValidation() {}

    /**
     * Hides each fifth of the answers in turn, searches afresh on the rest, and lets the population vote on the hidden
     * ones. Empty with fewer than five answers. Chosen questions are the hardest to foresee, so for them it errs low.
     */
    public static OptionalDouble predictedShare(InferenceInput interview, long seed, Progress progress) {
        List<Judgement> shuffled = new ArrayList<>(interview.judgements());
        if (shuffled.size() < FOLDS) {
            return OptionalDouble.empty();
        }
        Collections.shuffle(shuffled, new Random(seed));
        ParameterSpace space = new ParameterSpace(interview);
        SplittableRandom random = new SplittableRandom(seed);
        int foreseen = 0;
        for (int fold = 0; fold < FOLDS; fold++) {
            List<Judgement> told = new ArrayList<>(shuffled);
            List<Judgement> stretch = told.subList(fold * told.size() / FOLDS, (fold + 1) * told.size() / FOLDS);
            List<Judgement> hidden = List.copyOf(stretch);
            stretch.clear();
            Progress part = progress.part((double) fold / FOLDS, (fold + 1.0) / FOLDS);
            ModelAverage posterior = new ModelAverage(
                    interview.with(told),
                    space,
                    new PopulationAnnealing.Effort(MEMBERS, MOVES_PER_GENE * space.size),
                    COMMITTEE,
                    random,
                    part);
            foreseen += foreseen(interview.with(hidden), posterior);
        }
        return OptionalDouble.of((double) foreseen / shuffled.size());
    }

    private static int foreseen(InferenceInput hidden, ModelAverage posterior) {
        List<Judgement> answers = hidden.judgements();
        CommitteeVotes votes = posterior.votes(new Pairs(
                hidden,
                answers.stream().map(j -> hidden.shortfalls(j.a(), j.b())).toList()));
        int foreseen = 0;
        for (int j = 0; j < answers.size(); j++) {
            Judgement answer = answers.get(j);
            int verdict = hidden.dominates(answer.a(), answer.b()) && answer.relation() != Relation.I
                    ? PairOutcome.X_STRICTLY.ordinal()
                    : votes.favourite(j);
            foreseen += verdict != PairOutcome.NONE && PairOutcome.at(verdict).restores(answer.relation()) ? 1 : 0;
        }
        return foreseen;
    }
}
