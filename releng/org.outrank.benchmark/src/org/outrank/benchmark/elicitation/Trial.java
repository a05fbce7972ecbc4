package org.outrank.benchmark.elicitation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.outrank.base.Progress;
import org.outrank.elicitation.AllowedQuestions;
import org.outrank.elicitation.Inference;
import org.outrank.elicitation.InferenceInput;
import org.outrank.elicitation.Pair;
import org.outrank.elicitation.Question;
import org.outrank.elicitation.diagnosis.CrossValidation;
import org.outrank.relations.Judgement;
import org.outrank.relations.Preferences;
import org.outrank.relations.Relation;

/**
 * One person interviewed in four ways. The shares are agreements on unseen pairs.
 *
 * @param estimate what cross-validation expects of {@code allPairs}
 * @param flagged the wrong answers that are listed as conflicts, as {@code accused} are the right ones
 */
record Trial(
        boolean allRestored,
        double allPairs,
        double estimate,
        double chosen,
        double drawn,
        Stop stop,
        double withSlips,
        int slips,
        int flagged,
        int accused) {
    static final int QUESTIONS = 20;

    private static final double SLIP_SHARE = 0.1;

    /** Where the wizard first says that more questions would add little, and how settled it shows the model to be. */
    record Stop(int questions, double settled, double agreement) {}

    /** The answers given before a question was put. */
    private record Stage(InferenceInput interview, Question question) {}

    static Trial of(OutrankingPerson person, long seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        List<Pair> pairs = new ArrayList<>(person.pairs());
        Collections.shuffle(pairs, random);
        InferenceInput all = new InferenceInput(person.table(), person.answers(pairs));
        Preferences fromAll = infer(all);

        List<Judgement> careless = new ArrayList<>(all.judgements());
        int slips = (int) (SLIP_SHARE * careless.size() + random.nextDouble());
        IntStream.range(0, slips).forEach(j -> careless.set(j, slip(careless.get(j), random)));
        Preferences fromCareless = infer(all.with(careless));
        List<Integer> conflicts = all.with(careless).unrestored(fromCareless);
        int flagged = (int) conflicts.stream().filter(j -> j < slips).count();

        List<Stage> stages = stages(person);
        Stage enough = stages.stream()
                .filter(stage -> !stage.question().worthAsking())
                .findFirst()
                .orElseThrow();
        return new Trial(
                all.unrestored(fromAll).isEmpty(),
                person.agreement(fromAll),
                CrossValidation.predictedShare(all, Inference.DEFAULT_SEED, Progress.NONE)
                        .orElseThrow(),
                person.agreement(infer(stages.get(QUESTIONS).interview())),
                person.agreement(infer(all.with(person.answers(pairs.subList(0, QUESTIONS))))),
                new Stop(
                        stages.indexOf(enough),
                        enough.question().settled(),
                        person.agreement(infer(enough.interview()))),
                person.agreement(fromCareless),
                slips,
                flagged,
                conflicts.size() - flagged);
    }

    /** A question that the person cannot answer is skipped, and counts. */
    private static List<Stage> stages(OutrankingPerson person) {
        List<Stage> stages = new ArrayList<>();
        List<Judgement> answers = new ArrayList<>();
        List<Pair> skipped = new ArrayList<>();
        while (stages.size() <= QUESTIONS
                || stages.stream().allMatch(stage -> stage.question().worthAsking())) {
            InferenceInput interview = new InferenceInput(person.table(), answers);
            Question question = Question.next(
                    interview, AllowedQuestions.of(interview, skipped), Inference.DEFAULT_SEED, Progress.NONE);
            stages.add(new Stage(interview, question));
            question.pair()
                    .ifPresent(pair -> person.answer(pair).ifPresentOrElse(answers::add, () -> skipped.add(pair)));
        }
        return stages;
    }

    /** Any of the seven other answers, with equal chances. */
    static Judgement slip(Judgement right, Random random) {
        List<Judgement> others = new ArrayList<>();
        for (Relation relation : Relation.SHOWN) {
            others.add(new Judgement(right.a(), relation, right.b()));
            if (!relation.isSymmetric()) {
                others.add(new Judgement(right.b(), relation, right.a()));
            }
        }
        others.remove(right);
        return others.get(random.nextInt(others.size()));
    }

    private static Preferences infer(InferenceInput interview) {
        return Inference.of(interview, Inference.DEFAULT_SEED, Progress.NONE).recommended();
    }
}
