package org.outrank.solver.published;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.outrank.relations.CriterionPreference;
import org.outrank.relations.Outranking;
import org.outrank.relations.Relation;

/** Leads a swarm by the decision maker's preferences: the elite by Eq. 11, and personal bests by Eq. 12. */
final class OutrankingGuide implements Guide {
    private final Outranking outranking;
    private List<Position> elite = List.of();

    OutrankingGuide(Outranking outranking) {
        this.outranking = outranking;
    }

    @Override
    public void admit(List<Position> candidates) {
        List<Position> all = new ArrayList<>(elite);
        all.addAll(candidates);
        int[] best =
                BestCompromise.of(outranking, all.stream().map(Position::values).toList());
        elite = Arrays.stream(best).mapToObj(i -> all.get(i).copy()).toList();
    }

    @Override
    public List<Position> elite() {
        return elite;
    }

    @Override
    public boolean keeps(double[] personalBest, double[] current) {
        return outranking.sigma(personalBest, current) > outranking.sigma(current, personalBest) + Relation.TOLERANCE;
    }

    @Override
    public double[] greedyWeights(SplittableRandom random) {
        return outranking.preferences().criteria().stream()
                .mapToDouble(CriterionPreference::weight)
                .toArray();
    }
}
