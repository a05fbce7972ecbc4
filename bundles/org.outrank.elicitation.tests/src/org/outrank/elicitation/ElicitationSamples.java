package org.outrank.elicitation;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outrank.base.Progress;
import org.outrank.elicitation.diagnosis.InferenceFindings;
import org.outrank.relations.Criterion;
import org.outrank.relations.CriterionPreference;
import org.outrank.relations.Direction;
import org.outrank.relations.Judgement;
import org.outrank.relations.Outranking;
import org.outrank.relations.PerformanceTable;
import org.outrank.relations.Preferences;
import org.outrank.relations.Relation;
import org.outrank.relations.Verdict;

/** Small synthetic interviews. */
public final class ElicitationSamples {
    public static final Preferences HIDDEN = new Preferences(
            List.of(
                    new CriterionPreference(new Criterion("time", "min", Direction.MIN), 0.41, 11, 95, 145),
                    new CriterionPreference(new Criterion("reliability", Direction.MAX), 0.23, 2, 17, 25),
                    new CriterionPreference(new Criterion("risk", "%", Direction.MIN), 0.36, 1, 8, 12)),
            0.67,
            0.13,
            0.08);

    private ElicitationSamples() {}

    /** Rows on the criteria of {@link #HIDDEN}, named s0, s1 and so on. */
    public static PerformanceTable table(double[]... rows) {
        return new PerformanceTable(
                HIDDEN.plainCriteria(),
                IntStream.range(0, rows.length).mapToObj(row -> "s" + row).toList(),
                List.of(rows));
    }

    public static double[] row(double... values) {
        return values;
    }

    static PerformanceTable table(int size, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return table(
                Stream.generate(() -> row(random.nextInt(350, 550), random.nextInt(430, 470), random.nextInt(2, 20)))
                        .limit(size)
                        .toArray(double[][]::new));
    }

    /** What {@link #HIDDEN} says of all pairs of ten schedules. */
    public static InferenceInput consistent(long seed) {
        PerformanceTable table = table(10, seed);
        return new InferenceInput(table, answers(table, HIDDEN));
    }

    static List<Judgement> answers(PerformanceTable table, Preferences preferences) {
        Outranking outranking = new Outranking(preferences);
        List<Judgement> answers = new ArrayList<>();
        for (int a = 0; a < table.size(); a++) {
            for (int b = 0; b < a; b++) {
                Verdict verdict =
                        outranking.verdict(table.rows().get(a), table.rows().get(b));
                Relation relation = verdict.relation();
                if (relation != null) {
                    answers.add(verdict.reversed() ? new Judgement(b, relation, a) : new Judgement(a, relation, b));
                }
            }
        }
        return answers;
    }

    /** Answers drawn by lot. */
    public static InferenceInput erratic(int count, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Judgement> answers = new ArrayList<>();
        while (answers.size() < count) {
            int a = random.nextInt(8);
            answers.add(new Judgement(a, Relation.values()[random.nextInt(5)], (a + random.nextInt(1, 8)) % 8));
        }
        return new InferenceInput(table(8, seed), answers);
    }

    public static Inference infer(InferenceInput interview) {
        return Inference.of(interview, Inference.DEFAULT_SEED, Progress.NONE);
    }

    public static InferenceFindings findings(InferenceInput interview) {
        Inference inference = infer(interview);
        return InferenceFindings.of(
                interview, inference.recommended(), inference.ensemble(), OptionalDouble.empty(), Progress.NONE);
    }
}
