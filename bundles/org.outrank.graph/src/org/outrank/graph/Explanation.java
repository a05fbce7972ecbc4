package org.outrank.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.outrank.base.Sheet;
import org.outrank.base.Texts;
import org.outrank.relations.CriterionPreference;
import org.outrank.relations.Judgement;
import org.outrank.relations.Outranking;
import org.outrank.relations.PerformanceTable;
import org.outrank.relations.Preferences;
import org.outrank.relations.Relation;
import org.outrank.relations.Verdict;

/** Why two schedules stand in the relation that they show. Where one is preferred, it is the first. */
public final class Explanation {

    /**
     * The pair as the decision maker sees it. The first is the chosen one, or else the one that they or the parameters prefer.
     *
     * @param stated whether the decision maker's choice or answer gives the verdict, and not the parameters
     * @param firstMoves of two repairs of a plan, how many tasks the first moves; 0 unless they differ in that
     */
    public record TradeOff(
            String first,
            String second,
            List<Difference> differences,
            String sentence,
            boolean stated,
            int firstMoves,
            int secondMoves) {
        /** How many more tasks the first moves. */
        public int extraMoves() {
            return firstMoves - secondMoves;
        }
    }

    private final Preferences preferences;
    private final Verdict verdict;
    private final boolean dominance;
    private final List<Difference> differences;
    private final Claim forward;
    private final Claim backward;
    private final TradeOff tradeOff;

    private Explanation(PerformanceTable table, Outranking outranking, DecisionContext context, int first, int second) {
        double[] x = table.rows().get(first);
        double[] y = table.rows().get(second);
        preferences = outranking.preferences();
        verdict = outranking.verdict(x, y);
        dominance = outranking.dominates(x, y);
        differences = IntStream.range(0, preferences.size())
                .mapToObj(k -> Difference.of(outranking, context.notations().get(k), k, x, y))
                .toList();
        forward = claim(table, outranking, first, second, true);
        backward = claim(table, outranking, second, first, false);
        tradeOff = tradeOff(table, outranking, context, first, second);
    }

    /** Explains two rows of a table whose criteria are those of the preferences, in the same order. */
    public static Explanation of(PerformanceTable table, Preferences preferences, int one, int other) {
        return of(table, new Outranking(preferences), DecisionContext.of(table), one, other);
    }

    public static Explanation of(RelationGraph graph, int one, int other) {
        return of(graph.table(), graph.outranking(), graph.context(), one, other);
    }

    private static Explanation of(
            PerformanceTable table, Outranking outranking, DecisionContext context, int one, int other) {
        return outranking
                        .verdict(table.rows().get(one), table.rows().get(other))
                        .reversed()
                ? new Explanation(table, outranking, context, other, one)
                : new Explanation(table, outranking, context, one, other);
    }

    public Preferences preferences() {
        return preferences;
    }

    /** Never reversed. */
    public Verdict verdict() {
        return verdict;
    }

    /** Whether the first is nowhere worse than the second, and somewhere better. */
    public boolean isDominance() {
        return dominance;
    }

    /** Whether the first dominates by so little that I holds as well as P. */
    public boolean isByAHair() {
        return dominance && new Outranking(preferences).holds(Relation.I, forward.sigma(), backward.sigma(), true);
    }

    public List<Difference> differences() {
        return differences;
    }

    /** That the first is at least as good as the second. */
    public Claim forward() {
        return forward;
    }

    public Claim backward() {
        return backward;
    }

    /** The verdict, a gain and a loss, in a decision maker's words. */
    public String sentence() {
        return tradeOff.sentence();
    }

    public TradeOff tradeOff() {
        return tradeOff;
    }

    /** For the analyst: concordance, veto and credibility each way, and then the {@link #rule}. */
    public List<String> details() {
        return List.of(forward.inWords(), backward.inWords(), rule());
    }

    /** How the two credibilities give the relation. */
    public String rule() {
        String lambda = "the majority level λ = " + Texts.number(preferences.lambda());
        String beta = "the clear lead β = " + Texts.number(preferences.beta());
        String epsilon = "the tie margin ε = " + Texts.number(preferences.epsilon());
        double gap = Math.abs(forward.sigma() - backward.sigma());
        String lead = Wording.number(gap < Relation.TOLERANCE ? 0 : gap, preferences.beta(), preferences.epsilon());
        Relation relation = verdict.relation();
        if (relation == null) {
            return "No relation: neither credibility reaches " + lambda + ", they are not both below 0.5, and they"
                    + " differ by " + lead + ", no more than half of " + beta + ".";
        }
        return switch (relation) {
            case P, BETTER -> "Strict preference (P): " + strictRule(lambda, lead, beta);
            case I ->
                "Indifference (I): both credibilities reach " + lambda + ", and they differ by " + lead + ", within "
                        + epsilon + ".";
            case Q ->
                reaches(backward.sigma(), preferences.lambda())
                        ? "Weak preference (Q): both credibilities reach " + lambda + ", but they differ by " + lead
                                + ", more than " + epsilon + "."
                        : "Weak preference (Q): only one credibility reaches " + lambda + ", but it leads by " + lead
                                + ", less than " + beta + ".";
            case K ->
                "K-preference (K): the higher credibility reaches 0.5 but not " + lambda + ", and leads by " + lead
                        + ", more than half of " + beta + ".";
            case R -> "Incomparability (R): both credibilities are below 0.5.";
        };
    }

    /** A row for each criterion. */
    public Sheet sheet() {
        List<List<Object>> rows = new ArrayList<>();
        for (Difference difference : differences) {
            CriterionPreference criterion = difference.preference();
            Notation notation = difference.notation();
            String unit = notation.isDated() ? "" : criterion.criterion().unit();
            rows.add(List.of(
                    unit.isEmpty() ? criterion.name() : criterion.name() + " (" + unit + ")",
                    criterion.weight(),
                    notation.isDated() ? notation.cell(difference.first()) : difference.first(),
                    notation.isDated() ? notation.cell(difference.second()) : difference.second(),
                    difference.zone() == Difference.Zone.EQUAL ? "" : better(difference),
                    notation.differenceCell(difference.size()),
                    notation.differenceCell(criterion.indifference()),
                    criterion.hasVeto() ? notation.differenceCell(criterion.preVeto()) : "",
                    criterion.hasVeto() ? notation.differenceCell(criterion.veto()) : "",
                    difference.zone().words()));
        }
        return new Sheet(
                "Why",
                List.of(
                        "criterion",
                        "weight",
                        forward.subject(),
                        backward.subject(),
                        "better",
                        "by",
                        "indifference u",
                        "pre-veto s",
                        "veto v",
                        "effect"),
                rows);
    }

    /** The name of the schedule that the difference favours. */
    public String better(Difference difference) {
        return (difference.firstIsBetter() ? forward : backward).subject();
    }

    private String strictRule(String lambda, String lead, String beta) {
        if (dominance) {
            return forward.subject() + " dominates: it is worse on no criterion and better on at least one."
                    + (isByAHair() ? " Indifference (I) holds too." : "");
        }
        return reaches(backward.sigma(), 0.5)
                ? "only one credibility reaches " + lambda + ", and it leads by " + lead + ", at least " + beta + "."
                : "one credibility reaches " + lambda + ", and the other is below 0.5.";
    }

    private static boolean reaches(double sigma, double level) {
        return sigma >= level - Relation.TOLERANCE;
    }

    private Claim claim(PerformanceTable table, Outranking outranking, int subject, int other, boolean isFirst) {
        double[] x = table.rows().get(subject);
        double[] y = table.rows().get(other);
        List<Difference> against = differences.stream()
                .filter(difference -> difference.matters() && difference.firstIsBetter() != isFirst)
                .toList();
        List<String> agreeing = differences.stream()
                .filter(difference -> !against.contains(difference))
                .map(difference -> difference.preference().name())
                .toList();
        return new Claim(
                table.ids().get(subject),
                table.ids().get(other),
                outranking.concordance(x, y),
                outranking.sigma(x, y),
                agreeing,
                against);
    }

    private TradeOff tradeOff(
            PerformanceTable table, Outranking outranking, DecisionContext context, int preferred, int other) {
        Optional<Judgement> answer = context.answer(preferred, other);
        boolean ofChoice = context.isChosen(preferred) || context.isChosen(other);
        int first = ofChoice
                ? context.chosen().getAsInt()
                : answer.map(Judgement::a).orElse(preferred);
        int second = first == preferred ? other : preferred;
        List<Difference> seen = IntStream.range(0, preferences.size())
                .mapToObj(k -> Difference.of(
                        outranking,
                        context.notations().get(k),
                        k,
                        table.rows().get(first),
                        table.rows().get(second)))
                .toList();
        Sentence sentence = new Sentence(table.ids().get(first), table.ids().get(second), seen);
        String text = ofChoice
                ? sentence.ofChoice()
                : answer.map(said -> sentence.ofAnswer(said.relation())).orElseGet(() -> sentence.ofModel(this));
        int extra = context.extraMoves(first, second);
        String moves = extra == 0
                ? ""
                : (extra > 0 ? " But it takes " : " It takes ")
                        + Texts.count(Math.abs(extra), "move")
                        + (extra > 0 ? " more." : " fewer.");
        return new TradeOff(
                table.ids().get(first),
                table.ids().get(second),
                seen,
                text + moves,
                ofChoice || answer.isPresent(),
                extra == 0 ? 0 : context.moves().getOrDefault(first, 0),
                extra == 0 ? 0 : context.moves().getOrDefault(second, 0));
    }
}
