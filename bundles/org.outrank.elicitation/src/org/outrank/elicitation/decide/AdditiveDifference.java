package org.outrank.elicitation.decide;

/** A person who weighs the differences between two schedules, and dwells on the large ones or on their number. */
final class AdditiveDifference extends GradedHypothesis {
    private final double[] weights;
    private final double[] unnoticed;

    /** Above 0 a large difference counts for more than its size, as regret has it; below 0 for less. */
    private final double curvature;

    AdditiveDifference(ParameterDecoder genes, Scales scales) {
        super(genes);
        double clearLead = genes.around(0.06, 0.75);
        weights = genes.weights(scales.size(), genes.between(0.4, 1.4));
        unnoticed = new double[weights.length];
        double overlooking = genes.perhaps(0.5, 1);
        for (int k = 0; k < weights.length; k++) {
            weights[k] /= clearLead;
            unnoticed[k] = overlooking * genes.around(0.04, 0.8);
        }
        curvature = genes.around(2.5, 1) * (genes.chance(0.65) ? 1 : -1);
    }

    @Override
    double lead(double[] a, double[] b) {
        double lead = 0;
        for (int k = 0; k < a.length; k++) {
            double size = Math.abs(b[k] - a[k]) - unnoticed[k];
            if (size > 0) {
                double felt = curvature > 0
                        ? size * (1 + curvature * size) / (1 + curvature / 4)
                        : size * (1 - curvature / 4) / (1 - curvature * size);
                lead += Math.copySign(weights[k] * felt, b[k] - a[k]);
            }
        }
        return lead;
    }
}
