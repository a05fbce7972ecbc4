package org.outrank.elicitation.decide;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** How each schedule of a front fares under each hypothesis of a sample. */
final class Risks {
    /** People whose clear preferences run in circles through every schedule are rarer than the priors make them. */
    private static final double CIRCULAR_WEIGHT = 0.06;

    /** What a lead just short of clear costs, against 1 for a clear one. It picks the best among the unbeaten. */
    private static final float NEAR_MISS = 0.25f;

    final double[][] front;
    final Hypothesis[] hypotheses;
    final double[] weights;

    /** By hypothesis and schedule, from 0 for its best to 1 for one that is clearly beaten. */
    final float[][] losses;

    private final double[] expectedLoss;
    private final double[] beaten;
    private final boolean[] satisfiable;
    private double circular;

    Risks(List<Posterior.Draw> sample, double[][] front) {
        this.front = front;
        hypotheses = sample.stream().map(Posterior.Draw::hypothesis).toArray(Hypothesis[]::new);
        weights = sample.stream().mapToDouble(Posterior.Draw::weight).toArray();
        losses = new float[hypotheses.length][front.length];
        satisfiable = new boolean[hypotheses.length];
        IntStream.range(0, hypotheses.length).parallel().forEach(h -> {
            satisfiable[h] = hypotheses[h].regrets(front, losses[h]);
            weights[h] *= satisfiable[h] ? 1 : CIRCULAR_WEIGHT;
        });
        double total = Arrays.stream(weights).sum();
        expectedLoss = new double[front.length];
        beaten = new double[front.length];
        for (int h = 0; h < hypotheses.length; h++) {
            weights[h] /= total;
            circular += satisfiable[h] ? 0 : weights[h];
            add(losses[h], weights[h], satisfiable[h]);
        }
    }

    /** Turns a hypothesis's regrets into losses. */
    private void add(float[] row, double weight, boolean satisfiable) {
        for (int x = 0; x < row.length; x++) {
            float regret = row[x];
            if (satisfiable && regret > 1) {
                beaten[x] += weight;
                row[x] = regret > 3 ? 1 : 0.85f + 0.05f * regret;
            } else {
                row[x] = NEAR_MISS * (satisfiable ? regret * regret : regret);
            }
            expectedLoss[x] += weight * row[x];
        }
    }

    double expectedLoss(int schedule) {
        return expectedLoss[schedule];
    }

    /** The chance that the schedule is clearly beaten though another is not. */
    double avoidableRisk(int schedule) {
        return beaten[schedule];
    }

    /**
     * The chance that the schedule is clearly beaten.
     *
     * @param unfound by how much schedules that are not on the front may be better than those that are
     */
    double risk(int schedule, double[] unfound) {
        double risk = beaten[schedule] + circular;
        for (int h = 0; h < hypotheses.length && Arrays.stream(unfound).anyMatch(gain -> gain > 0); h++) {
            if (satisfiable[h] && losses[h][schedule] <= NEAR_MISS) {
                double[] rival = front[best(h)].clone();
                Arrays.setAll(rival, k -> rival[k] - unfound[k]);
                risk += hypotheses[h].lead(rival, front[schedule]) > 1 ? weights[h] : 0;
            }
        }
        return risk;
    }

    /** The chance that the person means this answer. */
    double chanceMeant(double[] a, Answer answer, double[] b) {
        double[] chances = new double[Answer.GRADED];
        double chance = 0;
        for (int h = 0; h < hypotheses.length; h++) {
            hypotheses[h].intend(a, b, chances);
            chance += weights[h] * answer.chanceIn(chances);
        }
        return chance;
    }

    /** The schedules from the least expected loss to the greatest. */
    int[] ranking() {
        return IntStream.range(0, front.length)
                .boxed()
                .sorted(Comparator.comparingDouble(this::expectedLoss))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** The schedule that a hypothesis likes best; among equals, the one that the others like. */
    int best(int hypothesis) {
        float[] row = losses[hypothesis];
        int best = 0;
        for (int x = 1; x < row.length; x++) {
            if (row[x] < row[best] || row[x] == row[best] && expectedLoss[x] < expectedLoss[best]) {
                best = x;
            }
        }
        return best;
    }

    /** So many other schedules, those first that are likeliest to beat this one clearly where the earlier ones do not. */
    List<Integer> challengers(int schedule, int count) {
        List<BitSet> victories = new ArrayList<>();
        double[] leaning = new double[front.length];
        Arrays.stream(front).forEach(rival -> victories.add(new BitSet()));
        BitSet open = new BitSet();
        for (int h = 0; h < hypotheses.length; h++) {
            leaning[best(h)] += weights[h];
            if (losses[h][schedule] > NEAR_MISS && open.cardinality() < 100) {
                open.set(h);
                for (int x = 0; x < front.length; x++) {
                    victories.get(x).set(h, hypotheses[h].lead(front[x], front[schedule]) > 1);
                }
            }
        }
        List<Integer> challengers = new ArrayList<>();
        while (challengers.size() < Math.min(count, front.length - 1)) {
            int strongest = -1;
            double most = -1;
            for (int x = 0; x < front.length; x++) {
                victories.get(x).and(open);
                double strength =
                        victories.get(x).stream().mapToDouble(h -> weights[h]).sum() + 0.01 * leaning[x];
                if (strength > most && x != schedule && !challengers.contains(x)) {
                    strongest = x;
                    most = strength;
                }
            }
            challengers.add(strongest);
            open.andNot(victories.get(strongest));
        }
        return challengers;
    }
}
