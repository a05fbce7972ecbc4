package org.outrank.elicitation.decide;

/**
 * A person who gives each schedule one overall cost. It is a sum of bent costs, which may steepen or jump beyond a
 * level, or a weighted distance from an ideal.
 */
final class ValueFunction extends GradedHypothesis {
    /** What a distance leaves of the plain sum, so that it never ignores a criterion. */
    private static final double AUGMENTATION = 0.04;

    enum Shape {
        /** Every unit counts about alike. */
        SMOOTH,
        /** Some criteria count for far more beyond a level, such as a shift's end. */
        AVERSE,
        /** Little counts but missing an aspiration level. */
        SATISFICING,
        /** The criteria that are furthest from their best count most. */
        DISTANCE
    }

    private final double[] slope;
    private final double[] bend;
    private final double[] level;
    private final double[] slopeBeyond;
    private final double[] jump;
    private final double[] ideal;
    private final double[] distanceWeight;

    /** 2, 4 or infinity for a distance, else 0. */
    private final double norm;

    ValueFunction(Shape shape, ParameterDecoder genes, Scales scales) {
        super(genes);
        int size = scales.size();
        double clearLead = genes.around(0.055, 0.75);
        double[] weights = genes.weights(size, genes.between(0.4, 1.5));
        slope = new double[size];
        bend = new double[size];
        level = new double[size];
        slopeBeyond = new double[size];
        jump = new double[size];
        ideal = new double[size];
        distanceWeight = new double[size];
        double style = genes.between(0, 1);
        double remainder = shape == Shape.SATISFICING ? genes.logBetween(0.01, 0.5) : 1;
        norm = shape != Shape.DISTANCE ? 0 : style < 0.45 ? 2 : style < 0.6 ? 4 : Double.POSITIVE_INFINITY;
        for (int k = 0; k < size; k++) {
            double weight = weights[k] / clearLead;
            slope[k] = weight * remainder;
            switch (shape) {
                case SMOOTH -> bend[k] = genes.between(-0.6, 1) * (style < 0.4 ? 0 : 1);
                case AVERSE -> {
                    level[k] = level(genes);
                    boolean averse = genes.chance(0.55);
                    double steeper = weight * genes.around(5, 0.9);
                    double step = genes.around(2, 0.8);
                    slopeBeyond[k] = averse ? steeper : 0;
                    jump[k] = averse && style < 0.3 ? step : 0;
                }
                case SATISFICING -> {
                    level[k] = level(genes);
                    slopeBeyond[k] = weight * genes.around(1.2, 0.7);
                    double step = genes.around(1.8, 0.6);
                    jump[k] = style < 0.6 ? step : 0;
                }
                case DISTANCE -> {
                    slope[k] *= AUGMENTATION;
                    distanceWeight[k] = weight * 1.5;
                    ideal[k] = genes.perhaps(0.5, genes.between(-0.3, 0.3));
                }
            }
            if (!Double.isNaN(scales.target(k))) {
                level[k] = scales.target(k);
                slopeBeyond[k] = weight * genes.around(4, 0.8);
                jump[k] = genes.around(1, 0.8);
            }
        }
    }

    /** Levels lie more often near the day's best, and may lie outside the day, where earlier answers can find them. */
    private static double level(ParameterDecoder genes) {
        return genes.around(0.5, 0.6) - 0.2;
    }

    private double cost(double[] costs) {
        double sum = 0;
        for (int k = 0; k < costs.length; k++) {
            double cost = costs[k];
            double within = cost < 0 ? 0 : cost > 1 ? 1 : cost;
            sum += slope[k] * (cost + bend[k] * within * (within - 1));
            if (cost > level[k]) {
                sum += jump[k] + slopeBeyond[k] * (cost - level[k]);
            }
        }
        return norm == 0 ? sum : sum + distance(costs);
    }

    private double distance(double[] costs) {
        double squares = 0;
        double fourths = 0;
        double greatest = 0;
        for (int k = 0; k < costs.length; k++) {
            double gap = costs[k] > ideal[k] ? distanceWeight[k] * (costs[k] - ideal[k]) : 0;
            squares += gap * gap;
            fourths += gap * gap * gap * gap;
            greatest = gap > greatest ? gap : greatest;
        }
        return norm == 2 ? Math.sqrt(squares) : norm == 4 ? Math.sqrt(Math.sqrt(fourths)) : greatest;
    }

    @Override
    double lead(double[] a, double[] b) {
        return cost(b) - cost(a);
    }

    @Override
    boolean regrets(double[][] front, float[] regrets) {
        float least = Float.POSITIVE_INFINITY;
        for (int x = 0; x < front.length; x++) {
            regrets[x] = (float) cost(front[x]);
            least = Math.min(least, regrets[x]);
        }
        for (int x = 0; x < front.length; x++) {
            regrets[x] -= least;
        }
        return true;
    }
}
