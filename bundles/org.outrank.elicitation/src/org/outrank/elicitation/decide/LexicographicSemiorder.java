package org.outrank.elicitation.decide;

import java.util.Arrays;

/** A person who goes by the most important criterion on which two schedules differ noticeably. */
final class LexicographicSemiorder extends GradedHypothesis {
    /** The lead that a difference gives as soon as it is noticed. */
    private static final double NOTICED = 0.7;

    private final int[] order;
    private final double[] noticeable;

    /** Where bands of that width begin, for a person who rounds the values and not their difference; else empty. */
    private final double[] bandStarts;

    /** How many noticeable differences make a clear one. */
    private final double clearMultiple;

    /** So many of the first criteria can make a clear difference. */
    private final int decisive;

    LexicographicSemiorder(ParameterDecoder genes, Scales scales) {
        super(genes);
        int size = scales.size();
        order = new int[size];
        noticeable = new double[size];
        double[] ranks = new double[size];
        double common = genes.around(0.09, 0.6);
        for (int k = 0; k < size; k++) {
            noticeable[k] = genes.around(common, 0.6);
            ranks[k] = genes.between(0, 1);
            int place = k;
            for (; place > 0 && ranks[order[place - 1]] > ranks[k]; place--) {
                order[place] = order[place - 1];
            }
            order[place] = k;
        }
        double[] starts = new double[size];
        Arrays.setAll(starts, k -> genes.perhaps(0.7, genes.between(0, 1)));
        bandStarts = genes.chance(0.3) ? starts : new double[0];
        clearMultiple = 1 + genes.perhaps(0.7, genes.between(0.3, 2.5));
        decisive = genes.chance(0.7) ? size : 1;
    }

    @Override
    double lead(double[] a, double[] b) {
        for (int place = 0; place < order.length; place++) {
            int k = order[place];
            double steps = bandStarts.length == 0
                    ? (b[k] - a[k]) / noticeable[k]
                    : Math.floor(b[k] / noticeable[k] + bandStarts[k])
                            - Math.floor(a[k] / noticeable[k] + bandStarts[k]);
            if (Math.abs(steps) >= 1) {
                boolean clear = place < decisive && Math.abs(steps) >= clearMultiple;
                return Math.copySign(clear ? 2 : NOTICED, steps);
            }
        }
        return 0;
    }
}
