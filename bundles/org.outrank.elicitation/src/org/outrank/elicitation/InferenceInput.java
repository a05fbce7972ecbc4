package org.outrank.elicitation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.outrank.base.InputException;
import org.outrank.base.Tolerance;
import org.outrank.elicitation.posterior.PairOutcome;
import org.outrank.elicitation.posterior.ParameterSpace;
import org.outrank.relations.Judgement;
import org.outrank.relations.Outranking;
import org.outrank.relations.PerformanceTable;
import org.outrank.relations.Preferences;
import org.outrank.relations.Relation;
import org.outrank.relations.Verdict;

/** All that inference goes by: the schedules, the decision maker's answers on them, and the analyst's limits. */
public record InferenceInput(PerformanceTable table, List<Judgement> judgements, ParameterConstraints limits) {
    public InferenceInput {
        if (table.criteria().isEmpty()) {
            throw new InputException("There is no criterion; give at least one.");
        }
        judgements = List.copyOf(judgements);
    }

    public InferenceInput(PerformanceTable table, List<Judgement> judgements) {
        this(table, judgements, ParameterConstraints.NONE);
    }

    public InferenceInput with(List<Judgement> others) {
        return new InferenceInput(table, others, limits);
    }

    /** Throws an {@code InputException} if no valid parameters meet the limits. */
    public void checkLimits() {
        new ParameterSpace(this).start();
    }

    /** Without its limits if they clash. That stops an inference, but need not stop questions or hide old findings. */
    public InferenceInput withSoundLimits() {
        try {
            checkLimits();
            return this;
        } catch (InputException e) {
            return new InferenceInput(table, judgements);
        }
    }

    /** The positions of the judgements that the preferences do not restore. */
    public List<Integer> unrestored(Preferences preferences) {
        Outranking outranking = new Outranking(preferences);
        return IntStream.range(0, judgements.size())
                .filter(j -> !judgements.get(j).isRestored(outranking, table))
                .boxed()
                .toList();
    }

    /** Such as "Monday is slightly better than Friday". */
    public String sentence(Judgement judgement) {
        return sentence(
                table.ids().get(judgement.a()),
                judgement.relation(),
                table.ids().get(judgement.b()));
    }

    /** What the preferences make of the judgement's pair, in the words of {@link #sentence}. */
    public String modelSentence(Judgement judgement, Preferences preferences) {
        Verdict verdict = new Outranking(preferences)
                .verdict(table.rows().get(judgement.a()), table.rows().get(judgement.b()));
        Relation relation = verdict.relation();
        if (relation == null) {
            return "no relation holds";
        }
        return sentence(
                verdict.reversed()
                        ? new Judgement(judgement.b(), relation, judgement.a())
                        : new Judgement(judgement.a(), relation, judgement.b()));
    }

    public static String sentence(String a, Relation relation, String b) {
        return switch (relation) {
            case P, Q, BETTER -> a + " is " + relation.words() + " than " + b;
            case K -> a + " is better than " + b + ", but hard to compare";
            case I -> a + " and " + b + " are " + relation.words();
            case R -> a + " and " + b + " cannot be compared";
        };
    }

    /** Of the answers that prefer a schedule, the share that say how much; 1 if there are none. */
    public double gradedShare() {
        return judgements.stream()
                .filter(answer -> !answer.relation().isSymmetric())
                .mapToInt(answer -> answer.relation() == Relation.BETTER ? 0 : 1)
                .average()
                .orElse(1);
    }

    public InferenceInput uninsisted() {
        return with(judgements.stream()
                .map(answer -> new Judgement(answer.a(), answer.relation(), answer.b()))
                .toList());
    }

    /** Whether one schedule is nowhere worse, and the answer is one that no parameters would then give. */
    public boolean defiesDominance(Judgement answer) {
        return answer.relation() != Relation.I
                && (isNowhereWorse(answer.b(), answer.a())
                        || (isNowhereWorse(answer.a(), answer.b())
                                && !PairOutcome.X_STRICTLY.restores(answer.relation())));
    }

    /** For each criterion, how much worse row a is than row b. Rounding noise counts as no difference. */
    public double[] shortfalls(int a, int b) {
        double[] x = table.rows().get(a);
        double[] y = table.rows().get(b);
        double[] shortfalls = new double[x.length];
        for (int k = 0; k < x.length; k++) {
            shortfalls[k] = Tolerance.same(x[k], y[k])
                    ? 0
                    : table.criteria().get(k).direction().sign() * (x[k] - y[k]);
        }
        return shortfalls;
    }

    /** Whether row a dominates row b or equals it. */
    public boolean isNowhereWorse(int a, int b) {
        for (double shortfall : shortfalls(a, b)) {
            if (shortfall > 0) {
                return false;
            }
        }
        return true;
    }

    public boolean dominates(int a, int b) {
        return isNowhereWorse(a, b) && !isNowhereWorse(b, a);
    }

    public double[] column(int criterion) {
        return table.rows().stream().mapToDouble(row -> row[criterion]).toArray();
    }

    /** Whether all schedules are equal on the criterion, so that no answer can say anything about its thresholds. */
    public boolean isConstant(int criterion) {
        double[] column = column(criterion);
        return Arrays.stream(column).allMatch(value -> Tolerance.same(value, column[0]));
    }
}
