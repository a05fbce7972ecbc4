package org.outrank.elicitation.posterior;

import java.util.List;
import org.outrank.elicitation.InferenceInput;
import org.outrank.relations.Judgement;
import org.outrank.relations.Relation;

/**
 * The judgements that parameters can make a difference to, and what it costs to miss them. The rest are settled by
 * dominance: they are restored by every set or by none.
 */
public final class JudgementCosts {
    /** A miss by this much credibility is as bad as any. */
    private static final double FAR = 0.3;

    private static final double NEAR_LOSS = 0.75;
    private static final double FAR_LOSS = 1.1;

    final Pairs pairs;

    private final Relation[] relations;
    private final double[] weights;

    public JudgementCosts(InferenceInput interview) {
        List<Judgement> open = interview.judgements().stream()
                .filter(j -> isOpen(interview, j))
                .toList();
        pairs = new Pairs(
                interview,
                open.stream().map(j -> interview.shortfalls(j.a(), j.b())).toList());
        relations = open.stream().map(Judgement::relation).toArray(Relation[]::new);
        // One insisted answer outweighs all the others together.
        weights = open.stream().mapToDouble(j -> j.insisted() ? open.size() : 1).toArray();
    }

    private static boolean isOpen(InferenceInput interview, Judgement judgement) {
        boolean forward = interview.isNowhereWorse(judgement.a(), judgement.b());
        boolean backward = interview.isNowhereWorse(judgement.b(), judgement.a());
        return judgement.relation() == Relation.I ? !(forward && backward) : !(forward || backward);
    }

    /** Counts the answers missed. */
    PairCost missed() {
        return missed(1);
    }

    PairCost missed(double price) {
        return cost(price, 0);
    }

    /** A miss costs about the price: a near one less, which also leads the search, and a far one more. */
    PairCost loss(double price) {
        return cost(NEAR_LOSS * price, (FAR_LOSS - NEAR_LOSS) * price);
    }

    private PairCost cost(double flat, double graded) {
        return (pair, a, b, lambda, beta, epsilon) -> {
            Relation relation = relations[pair];
            if (relation.holds(a, b, false, lambda, beta, epsilon)) {
                return 0;
            }
            double distance = distance(relation, a, b, lambda, beta, epsilon);
            return weights[pair] * (flat + graded * (distance < FAR ? distance / FAR : 1));
        };
    }

    /** About how far the credibilities would have to move for the relation to hold. */
    private static double distance(Relation relation, double a, double b, double lambda, double beta, double epsilon) {
        double lead = a - b;
        return switch (relation) {
            case P -> over(lambda, a) + Math.min(over(b, 0.5), over(b, lambda) + over(beta, lead));
            case I -> over(lambda, a) + over(lambda, b) + over(Math.abs(lead), epsilon);
            case Q ->
                over(lambda, a)
                        + over(0.5, b)
                        + over(0, lead)
                        + (b < lambda ? Math.min(over(lead, beta), lambda - b) : over(epsilon, lead));
            case K -> over(0.5, a) + over(a, lambda) + over(beta / 2, lead);
            case R -> over(a, 0.5) + over(b, 0.5);
            case BETTER -> over(0.5, a) + Math.min(over(beta / 2, lead), over(lambda, a) + over(epsilon, lead));
        };
    }

    private static double over(double value, double level) {
        return value > level ? value - level : 0;
    }
}
