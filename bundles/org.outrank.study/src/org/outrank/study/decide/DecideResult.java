package org.outrank.study.decide;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.outrank.scheduling.Schedule;
import org.outrank.study.solving.Guarantees;

/**
 * How a dialogue ended.
 *
 * @param results the chosen schedule, then others that cover the front
 * @param doubt the chance that the person would call some other schedule clearly better than the chosen one
 */
public record DecideResult(
        Terms terms,
        List<Schedule> results,
        double doubt,
        int questions,
        ChoiceModel model,
        Guarantees guarantees,
        Effort effort) {
    /** The name of the chosen schedule among the results. */
    public static final String CHOSEN_ID = "S1";

    /** When the dialogue took place, and how much was searched. */
    public record Effort(Instant started, Instant ended, long seed, long evaluations) {}

    public Schedule chosen() {
        return results.get(0);
    }

    /** What became of the limits and of tasks left out, and what outranking cannot express, in sentences. */
    public List<String> remarks() {
        return Stream.of(guarantees.remarks(terms.notations(), terms.words()), model.remarks())
                .flatMap(List::stream)
                .toList();
    }
}
