package org.outrank.benchmark.elicitation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.outrank.base.Progress;
import org.outrank.elicitation.AllowedQuestions;
import org.outrank.elicitation.Inference;
import org.outrank.elicitation.InferenceInput;
import org.outrank.elicitation.Pair;
import org.outrank.elicitation.Question;
import org.outrank.elicitation.diagnosis.InferenceFindings;
import org.outrank.elicitation.diagnosis.ParameterRange;
import org.outrank.relations.Judgement;
import org.outrank.relations.Outranking;
import org.outrank.relations.Preferences;

/**
 * What the product claims after one interview, beside what is true. All are shares.
 *
 * @param asked Settled as shown beside the next question, where {@code settled} is that of the inference
 * @param right of the person's answers on unseen pairs that dominance leaves open, those that are restored
 * @param held the ranges that hold the hidden value
 */
record Calibration(double asked, double settled, double right, double held, double determined, double warned) {
    /** Asks so many pairs: those that the product chooses, or else random ones. */
    static void print(List<OutrankingPerson> people, int questions, boolean chosen) {
        System.out.printf(
                "%d criteria, %d people, %d %s pairs%n",
                people.get(0).hidden().size(), people.size(), questions, chosen ? "chosen" : "random");
        System.out.println("| person | Settled in ask | in infer | right | ranges hold | determined | warned |");
        for (Temper temper : Temper.values()) {
            List<Calibration> all = IntStream.range(0, people.size())
                    .parallel()
                    .mapToObj(i -> of(people.get(i), temper, questions, chosen, new Random(i * 0x9E3779B97F4A7C15L)))
                    .toList();
            System.out.printf(
                    "| %s | %s | %s | %s | %s | %s | %s |%n",
                    temper.words,
                    mean(all, Calibration::asked),
                    mean(all, Calibration::settled),
                    mean(all, Calibration::right),
                    temper.outranks() ? mean(all, Calibration::held) : "",
                    mean(all, Calibration::determined),
                    mean(all, Calibration::warned));
        }
    }

    private static String mean(List<Calibration> all, ToDoubleFunction<Calibration> share) {
        return "%.1f".formatted(100 * all.stream().mapToDouble(share).average().orElseThrow());
    }

    private static Calibration of(
            OutrankingPerson person, Temper temper, int questions, boolean chosen, Random random) {
        List<Pair> pairs = new ArrayList<>(person.pairs());
        Collections.shuffle(pairs, random);
        List<double[]> rows = person.table().rows();
        List<Judgement> answers = new ArrayList<>();
        List<Pair> skipped = new ArrayList<>();
        for (Pair drawn : pairs.subList(0, questions)) {
            Pair pair = chosen
                    ? next(new InferenceInput(person.table(), answers), skipped)
                            .pair()
                            .orElseThrow()
                    : drawn;
            int[] row = {pair.left(), pair.right()};
            temper.answer(person, rows.get(row[0]), rows.get(row[1]), random)
                    .map(said -> new Judgement(row[said.a()], said.relation(), row[said.b()]))
                    .ifPresentOrElse(answers::add, () -> skipped.add(pair));
        }
        InferenceInput interview = new InferenceInput(person.table(), answers);
        Inference inference = Inference.of(interview, Inference.DEFAULT_SEED, Progress.NONE);
        InferenceFindings findings = InferenceFindings.of(
                interview, inference.recommended(), inference.ensemble(), OptionalDouble.empty(), Progress.NONE);
        return new Calibration(
                next(interview, skipped).settled(),
                inference.settled(),
                right(person, temper, inference.recommended(), random),
                share(findings.ranges(), range -> holds(range, person.hidden()) ? 1 : 0),
                share(findings.ranges(), range -> range.status() == ParameterRange.Status.DETERMINED ? 1 : 0),
                findings.inconsistent() ? 1 : 0);
    }

    private static Question next(InferenceInput interview, List<Pair> skipped) {
        return Question.next(interview, AllowedQuestions.of(interview, skipped), Inference.DEFAULT_SEED, Progress.NONE);
    }

    private static double share(List<ParameterRange> ranges, ToDoubleFunction<ParameterRange> counted) {
        return ranges.stream().mapToDouble(counted).average().orElseThrow();
    }

    private static boolean holds(ParameterRange range, Preferences hidden) {
        int k = Optional.ofNullable(range.criterion())
                .map(hidden.plainCriteria()::indexOf)
                .orElse(0);
        double value = range.parameter().in(hidden, k);
        return range.low() <= value && value <= range.high();
    }

    private static double right(OutrankingPerson person, Temper temper, Preferences inferred, Random random) {
        Outranking model = new Outranking(inferred);
        List<double[]> rows = person.unseen();
        List<Boolean> restored = new ArrayList<>();
        for (int a = 0; a < rows.size(); a++) {
            for (int b = 0; b < a; b++) {
                double[][] pair = {rows.get(a), rows.get(b)};
                if (!model.dominates(pair[0], pair[1]) && !model.dominates(pair[1], pair[0])) {
                    temper.answer(person, pair[0], pair[1], random)
                            .ifPresent(
                                    said -> restored.add(model.holds(said.relation(), pair[said.a()], pair[said.b()])));
                }
            }
        }
        return (double) Collections.frequency(restored, true) / restored.size();
    }
}
