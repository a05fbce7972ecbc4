package org.outrank.experiment;

import java.util.List;

/** The paper's three sizes of instance, widened to take any number of tasks. */
enum InstanceSize {
    SMALL("small", "up to 100 tasks"),
    MEDIUM("medium", "101 to 200 tasks"),
    LARGE("large", "over 200 tasks");

    private final String word;
    private final String range;

    InstanceSize(String word, String range) {
        this.word = word;
        this.range = range;
    }

    static InstanceSize of(CaseResult result) {
        int tasks = result.subject().tasks();
        return tasks <= 100 ? SMALL : tasks <= 200 ? MEDIUM : LARGE;
    }

    /** Those that occur among the results. */
    static List<InstanceSize> in(List<CaseResult> results) {
        return results.stream().map(InstanceSize::of).distinct().sorted().toList();
    }

    List<CaseResult> among(List<CaseResult> results) {
        return results.stream().filter(result -> of(result) == this).toList();
    }

    String word() {
        return word;
    }

    String range() {
        return range;
    }
}
