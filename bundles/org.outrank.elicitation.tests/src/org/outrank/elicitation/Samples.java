package org.outrank.elicitation;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outrank.base.Progress;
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
final class Samples {
    static final Preferences HIDDEN = new Preferences(
            List.of(
                    new CriterionPreference(new Criterion("time", "min", Direction.MIN), 0.41, 11, 95, 145),
                    new CriterionPreference(new Criterion("reliability", Direction.MAX), 0.23, 2, 17, 25),
                    new CriterionPreference(new Criterion("risk", "%", Direction.MIN), 0.36, 1, 8, 12)),
            0.67,
            0.13,
            0.08);

    private Samples() {}

    /** Rows on the criteria of {@link #HIDDEN}, named s0, s1 and so on. */
    static PerformanceTable table(double[]... rows) {
        return new PerformanceTable(
                HIDDEN.plainCriteria(),
                IntStream.range(0, rows.length).mapToObj(row -> "s" + row).toList(),
                List.of(rows));
    }

    static double[] row(double... values) {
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
    static Interview consistent(long seed) {
        PerformanceTable table = table(10, seed);
        return new Interview(table, answers(table, HIDDEN));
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
    static Interview erratic(int count, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Judgement> answers = new ArrayList<>();
        while (answers.size() < count) {
            int a = random.nextInt(8);
            answers.add(new Judgement(a, Relation.values()[random.nextInt(5)], (a + random.nextInt(1, 8)) % 8));
        }
        return new Interview(table(8, seed), answers);
    }

    static Inference infer(Interview interview) {
        return Inference.of(interview, Inference.DEFAULT_SEED, Progress.NONE);
    }

    static Findings findings(Interview interview) {
        Inference inference = infer(interview);
        return Findings.of(
                interview, inference.recommended(), inference.ensemble(), OptionalDouble.empty(), Progress.NONE);
    }
}
