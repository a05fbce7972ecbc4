package org.outrank.elicitation;

import org.outrank.relations.Judgement;

/** Two rows of a table, in the order in which they are put to the decision maker. */
public record Pair(int left, int right) {
    public static Pair of(Judgement judgement) {
        return new Pair(judgement.a(), judgement.b());
    }

    /** The same for both orders. */
    public Pair unordered() {
        return left <= right ? this : swapped();
    }

    Pair swapped() {
        return new Pair(right, left);
    }
}
