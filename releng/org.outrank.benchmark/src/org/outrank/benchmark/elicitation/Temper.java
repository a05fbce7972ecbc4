package org.outrank.benchmark.elicitation;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import org.outrank.relations.CriterionPreference;
import org.outrank.relations.Judgement;
import org.outrank.relations.Outranking;
import org.outrank.relations.Relation;
import org.outrank.relations.Verdict;

/** Ways in which a synthetic person answers. Those who are no outrankers take only weights from the parameters. */
enum Temper {
    STEADY("outranker"),
    SLIPPING("outranker, one slip in ten"),
    UNGRADED("outranker, one slip in ten, no grades"),
    ADDING("adds up bent costs, with noise and grades"),
    WORST_FIRST("looks at the worst weighted cost, no grades"),
    RANDOM("answers by lot"),
    COIN("picks a side by lot");

    final String words;

    Temper(String words) {
        this.words = words;
    }

    boolean outranks() {
        return compareTo(UNGRADED) <= 0;
    }

    /** An answer on x as row 0 and y as row 1; empty for a skip. */
    Optional<Judgement> answer(OutrankingPerson person, double[] x, double[] y, Random random) {
        return switch (this) {
            case STEADY -> shown(new Outranking(person.hidden()).verdict(x, y));
            case SLIPPING ->
                STEADY.answer(person, x, y, random)
                        .map(meant -> random.nextDouble() < 0.1 ? Trial.slip(meant, random) : meant);
            case UNGRADED ->
                SLIPPING.answer(person, x, y, random)
                        .map(said -> said.relation().isSymmetric()
                                ? said
                                : new Judgement(said.a(), Relation.BETTER, said.b()));
            case ADDING -> {
                double lead = Arrays.stream(costs(person, y)).sum()
                        - Arrays.stream(costs(person, x)).sum()
                        + 0.03 * random.nextGaussian();
                double size = Math.abs(lead);
                yield shown(new Verdict(size < 0.03 ? Relation.I : size < 0.12 ? Relation.Q : Relation.P, lead < 0));
            }
            case WORST_FIRST ->
                shown(new Verdict(
                        Relation.BETTER,
                        Arrays.stream(costs(person, y)).max().orElseThrow()
                                < Arrays.stream(costs(person, x)).max().orElseThrow()));
            case COIN -> shown(new Verdict(Relation.BETTER, random.nextBoolean()));
            case RANDOM -> shown(new Verdict(Relation.SHOWN.get(random.nextInt(5)), random.nextBoolean()));
        };
    }

    private static Optional<Judgement> shown(Verdict verdict) {
        return Optional.ofNullable(verdict.relation())
                .map(relation -> verdict.reversed() ? new Judgement(1, relation, 0) : new Judgement(0, relation, 1));
    }

    /** Each criterion's weight times the square of how far the value lies from the best, in ranges. */
    private static double[] costs(OutrankingPerson person, double[] row) {
        double[] costs = new double[row.length];
        Arrays.setAll(costs, k -> {
            CriterionPreference part = person.hidden().get(k);
            double sign = part.direction().sign();
            var values = person.unseen().stream()
                    .mapToDouble(other -> sign * other[k])
                    .summaryStatistics();
            double place = (sign * row[k] - values.getMin()) / (values.getMax() - values.getMin());
            return part.weight() * place * Math.abs(place);
        });
        return costs;
    }
}
