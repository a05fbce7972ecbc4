package org.outrank.experiment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** Figures as the tables show them. */
final class CellFormats {
    private CellFormats() {}

    static double mean(double[] values) {
        return Arrays.stream(values).average().orElseThrow();
    }

    /** For each case, the mean over its runs. */
    static double[] means(List<CaseResult> results, Function<CaseResult, double[]> runs) {
        return results.stream().map(runs).mapToDouble(CellFormats::mean).toArray();
    }

    static double percent(double share) {
        return Math.round(1000 * share) / 10.0;
    }

    static double seconds(double seconds) {
        return Math.round(1000 * seconds) / 1000.0;
    }

    /** Rounded up, so that no test looks more significant than it is. */
    static double probability(double p) {
        return Math.ceil(10_000 * p) / 10_000;
    }

    static List<String> caseHeader() {
        return new ArrayList<>(List.of("Instance", "N", "M", "Class"));
    }

    static List<Object> caseCells(Case subject) {
        Object paperClass = subject.paperClass().isEmpty() ? "" : Integer.valueOf(subject.paperClass());
        return new ArrayList<>(List.of(subject.name(), subject.tasks(), subject.machines(), paperClass));
    }
}
