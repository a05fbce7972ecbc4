package org.outrank.elicitation;

import java.util.List;
import java.util.stream.IntStream;

/**
 * What may be asked.
 *
 * @param rows the distinct rows of the table that questions are about; answers on other rows still count
 * @param skipped pairs that the decision maker has declined to judge
 */
public record AllowedQuestions(List<Integer> rows, List<Pair> skipped) {
    public AllowedQuestions {
        rows = List.copyOf(rows);
        skipped = List.copyOf(skipped);
    }

    /** All rows. */
    public static AllowedQuestions of(InferenceInput interview, List<Pair> skipped) {
        return new AllowedQuestions(
                IntStream.range(0, interview.table().size()).boxed().toList(), skipped);
    }
}
