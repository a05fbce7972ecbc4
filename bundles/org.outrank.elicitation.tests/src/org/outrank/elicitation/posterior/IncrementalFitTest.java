package org.outrank.elicitation.posterior;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.outrank.elicitation.ElicitationSamples;
import org.outrank.elicitation.InferenceInput;
import org.outrank.relations.Judgement;
import org.outrank.relations.Outranking;

class IncrementalFitTest {
    @Property(tries = 20, seed = "1")
    void creditsKeptMoveByMoveAreThoseOfTheRelations(@ForAll long seed) {
        InferenceInput interview = ElicitationSamples.erratic(25, seed);
        List<Judgement> answers = interview.judgements();
        List<double[]> rows = interview.table().rows();
        ParameterSpace space = new ParameterSpace(interview);
        Pairs pairs = new Pairs(
                interview,
                answers.stream().map(j -> interview.shortfalls(j.a(), j.b())).toList());
        PairCost cost = (pair, a, b, lambda, beta, epsilon) -> a + b * lambda;
        IncrementalFit fit = new IncrementalFit(space, pairs, cost);
        DifferentialMutation mutation = new DifferentialMutation(space);
        SplittableRandom random = new SplittableRandom(seed);
        List<double[]> visited = new ArrayList<>(List.<double[]>of(space.start()));
        fit.load(space.start());
        for (int move = 0; move < 300; move++) {
            double[] next = visited.get(visited.size() - 1).clone();
            int criterion = mutation.apply(next, visited, random);
            if (space.contains(next) && fit.allows(next, criterion, fit.total() + 1)) {
                fit.accept(next, criterion);
                visited.add(next);
                Outranking outranking = new Outranking(space.preferences(next));
                for (int j = 0; j < answers.size(); j++) {
                    double[] x = rows.get(answers.get(j).a());
                    double[] y = rows.get(answers.get(j).b());
                    assertEquals(outranking.sigma(x, y), fit.sigma(2 * j), 1e-10);
                    assertEquals(outranking.sigma(y, x), fit.sigma(2 * j + 1), 1e-10);
                }
                assertEquals(fit.total(cost), fit.total(), 1e-9);
            }
        }
        assertTrue(visited.size() > 50);
    }
}
