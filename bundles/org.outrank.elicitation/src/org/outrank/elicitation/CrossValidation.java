package org.outrank.elicitation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.SplittableRandom;
import org.outrank.base.Progress;
import org.outrank.relations.Judgement;
import org.outrank.relations.Relation;

/** Estimates how often the model foresees an answer of this decision maker that it has not been told. */
public final class CrossValidation {
    private static final int FOLDS = 5;
    private static final int MEMBERS = 12;
    private static final int MOVES_PER_GENE = 4;
    private static final int SAMPLED_GENERATIONS = 5;

    private CrossValidation() {}

    /**
     * Hides each fifth of the answers in turn, searches afresh on the rest, and lets the population vote on the hidden
     * ones. Empty with fewer than five answers. Chosen questions are the hardest to foresee, so for them it errs low.
     */
    public static OptionalDouble predictedShare(Interview interview, long seed, Progress progress) {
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
            Evolution evolution = new Evolution(
                    space,
                    new Answers(interview.with(told)),
                    space.start(),
                    new Evolution.Effort(MEMBERS, MOVES_PER_GENE * space.size),
                    random);
            evolution.warmUp(part);
            foreseen += foreseen(interview.with(hidden), space, evolution.sample(SAMPLED_GENERATIONS, part.part(1, 1)));
        }
        return OptionalDouble.of((double) foreseen / shuffled.size());
    }

    private static int foreseen(Interview hidden, ParameterSpace space, List<double[]> members) {
        List<Judgement> answers = hidden.judgements();
        Votes votes = new Votes(
                space,
                new Pairs(
                        hidden,
                        answers.stream()
                                .map(j -> hidden.shortfalls(j.a(), j.b()))
                                .toList()),
                members);
        int foreseen = 0;
        for (int j = 0; j < answers.size(); j++) {
            Judgement answer = answers.get(j);
            boolean byDominance = answer.relation() == Relation.P && hidden.dominates(answer.a(), answer.b());
            boolean againstDominance = answer.relation() == Relation.Q && hidden.dominates(answer.a(), answer.b());
            foreseen += byDominance || (!againstDominance && votes.favours(j, answer.relation())) ? 1 : 0;
        }
        return foreseen;
    }
}
