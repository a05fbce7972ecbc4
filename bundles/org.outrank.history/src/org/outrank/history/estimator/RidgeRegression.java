package org.outrank.history.estimator;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.outrank.history.estimator.Features.Row;

/**
 * Weighted least squares with a penalty on each squared coefficient (ridge regression; Hoerl and Kennard 1970). It
 * solves the normal equations of only the terms that occur: linear in the rows, cubic in those terms.
 */
record RidgeRegression(Map<Integer, Double> coefficientOfTerm) {
    /** One row with the value to predict for it. */
    record Sample(Row row, double target, double weight) {}

    /** The penalty of each term is greater than 0. */
    static RidgeRegression fit(List<Sample> samples, IntToDoubleFunction penaltyOfTerm) {
        Map<Integer, Integer> placeOfTerm = new HashMap<>();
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
        double[] solution = new CholeskyDecomposition(new Array2DRowRealMatrix(normal, false))
                .getSolver()
                .solve(new ArrayRealVector(right, false))
                .toArray();
        Map<Integer, Double> coefficients = new HashMap<>();
        placeOfTerm.forEach((term, place) -> coefficients.put(term, solution[place]));
        return new RidgeRegression(coefficients);
    }

    double predict(Row row) {
        double sum = 0;
        for (int i = 0; i < row.terms().length; i++) {
            sum += coefficientOfTerm.getOrDefault(row.terms()[i], 0.0) * row.values()[i];
        }
        return sum;
    }
}
