package org.outrank.history.estimator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.hipparchus.stat.descriptive.StreamingStatistics;
import org.outrank.history.trips.Load;

/** Turns a load into a regression's inputs: a constant, each quantity standardised, and a 1 for each of its categories. */
record Features(double[] mean, double[] spread, List<Map<String, Integer>> levels) {
    /** Rarer values of a category get no term of their own, which bounds the cost of a fit. */
    private static final int MOST_LEVELS = 60;

    /** The inputs that are not zero: term {@code terms[i]} has {@code values[i]}. */
    record Row(int[] terms, double[] values) {}

    /** Takes its scales and categories from the loads, which have all their quantities. */
    static Features of(List<Load> loads) {
        double[] mean = new double[loads.get(0).quantities().size()];
        double[] spread = new double[mean.length];
        for (int q = 0; q < mean.length; q++) {
            StreamingStatistics values = new StreamingStatistics();
            for (Load load : loads) {
                values.addValue(load.quantities().get(q));
            }
            mean[q] = values.getMean();
            spread[q] = values.getStandardDeviation();
        }
        List<Map<String, Integer>> levels = new ArrayList<>();
        int next = 1 + mean.length;
        for (int c = 0; c < loads.get(0).categories().size(); c++) {
            Map<String, Integer> terms = new HashMap<>();
            for (String level : commonest(loads, c)) {
                terms.put(level, next++);
            }
            levels.add(terms);
        }
        return new Features(mean, spread, levels);
    }

    /** The constant and the quantities come first; the terms from here on are categories. */
    int numericTerms() {
        return 1 + mean.length;
    }

    /** A missing quantity counts as the mean, and a category without a term as the average one. */
    Row row(Load load) {
        int[] terms = new int[numericTerms() + levels.size()];
        double[] values = new double[terms.length];
        values[0] = 1;
        int size = 1;
        for (int q = 0; q < mean.length; q++) {
            double quantity = load.quantities().get(q);
            terms[size] = 1 + q;
            values[size++] = Double.isNaN(quantity) || spread[q] == 0 ? 0 : (quantity - mean[q]) / spread[q];
        }
        for (int c = 0; c < levels.size(); c++) {
            Integer term = levels.get(c).get(load.categories().get(c));
            if (term != null) {
                terms[size] = term;
                values[size++] = 1;
            }
        }
        return new Row(Arrays.copyOf(terms, size), Arrays.copyOf(values, size));
    }

    /** Whether nothing of the load has to be replaced by an average. */
    boolean covers(Load load) {
        return load.hasAllQuantities() && row(load).terms().length == numericTerms() + levels.size();
    }

    private static List<String> commonest(List<Load> loads, int category) {
        Map<String, Long> counts = loads.stream()
                .collect(Collectors.groupingBy(
                        load -> load.categories().get(category), TreeMap::new, Collectors.counting()));
        return counts.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .limit(MOST_LEVELS)
                .map(Map.Entry::getKey)
                .toList();
    }
}
