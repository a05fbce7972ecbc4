package org.outrank.elicitation.diagnosis;

import java.util.List;

/**
 * An answer that the parameters do not restore. Judgements are known by their position in the interview.
 *
 * @param reason a sentence or two for the decision maker
 * @param clashes the answers that it cannot stand beside; none if it fails on its own
 */
public record Conflict(int judgement, Kind kind, String reason, List<Integer> clashes) {
    /** Why an answer is not restored. */
    public enum Kind {
        /** One schedule is nowhere worse, and the answer does not follow that. */
        DOMINANCE,
        /** The same pair has another answer. */
        REPEATED,
        /** Preferences run in a circle. */
        CYCLE,
        /** A pair with a greater advantage got a weaker answer. */
        REVERSAL,
        /** It can be restored only at the price of others. */
        TRADE_OFF,
        /** No parameters within the limits were found for it, even alone. */
        UNREACHABLE,
        /** Other parameters restore it at no loss, as when it was given after the inference. */
        NOT_FITTED
    }

    public Conflict {
        clashes = List.copyOf(clashes);
    }
}
