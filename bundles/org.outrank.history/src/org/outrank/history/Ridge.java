package org.outrank.history;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.outrank.history.Features.Row;

/**
 * Weighted least squares with a penalty on each squared coefficient (ridge regression; Hoerl and Kennard 1970). It
 * solves the normal equations of only the terms that occur: linear in the rows, cubic in those terms.
 */
final class Ridge {
    private final Map<Integer, Integer> placeOfTerm = new HashMap<>();
    private final double[] coefficients;

    /** One row with the value to predict for it. */
    record Sample(Row row, double target, double weight) {}

    /** The penalty of each term is greater than 0. */
    Ridge(List<Sample> samples, IntToDoubleFunction penaltyOfTerm) {
        for (Sample sample : samples) {
            for (int term : sample.row().terms()) {
                placeOfTerm.putIfAbsent(term, placeOfTerm.size());
            }
        }
        double[][] normal = new double[placeOfTerm.size()][placeOfTerm.size()];
        double[] right = new double[placeOfTerm.size()];
        placeOfTerm.forEach((term, place) -> normal[place][place] = penaltyOfTerm.applyAsDouble(term));
        for (Sample sample : samples) {
            double[] values = sample.row().values();
            int[] places = new int[values.length];
            for (int i = 0; i < places.length; i++) {
                places[i] = placeOfTerm.getOrDefault(sample.row().terms()[i], -1);
            }
            for (int i = 0; i < places.length; i++) {
                right[places[i]] += sample.weight() * values[i] * sample.target();
                for (int j = 0; j < places.length; j++) {
                    normal[places[i]][places[j]] += sample.weight() * (values[i] * values[j]);
                }
            }
        }
        coefficients = new CholeskyDecomposition(new Array2DRowRealMatrix(normal, false))
                .getSolver()
                .solve(new ArrayRealVector(right, false))
                .toArray();
    }

    double predict(Row row) {
        double sum = 0;
        for (int i = 0; i < row.terms().length; i++) {
            Integer place = placeOfTerm.get(row.terms()[i]);
            sum += place == null ? 0 : coefficients[place] * row.values()[i];
        }
        return sum;
    }
}
