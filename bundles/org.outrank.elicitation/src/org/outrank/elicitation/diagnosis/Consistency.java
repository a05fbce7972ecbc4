package org.outrank.elicitation.diagnosis;

import java.util.IntSummaryStatistics;
import java.util.List;
import org.outrank.elicitation.InferenceInput;
import org.outrank.relations.Preferences;

/** Whether the answers fit together well enough to be taken at their word. */
public final class Consistency {
    public static final String WARNING =
            "The answers are inconsistent, or weigh things in a way that outranking cannot express.";

    /** One slip in ten is ordinary, and stays below this. */
    private static final double TOO_MANY_MISSED = 0.2;

    private Consistency() {}

    /** No member of a sample of the posterior restores all answers, and on average they miss too many. */
    public static boolean isPoor(InferenceInput interview, List<Preferences> sample) {
        IntSummaryStatistics missed = sample.stream()
                .mapToInt(member -> interview.unrestored(member).size())
                .summaryStatistics();
        return missed.getMin() > 0
                && missed.getAverage()
                        > TOO_MANY_MISSED * interview.judgements().size();
    }
}
