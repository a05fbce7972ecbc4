package org.outrank.relations;

import org.jspecify.annotations.Nullable;

/**
 * What a pair (x, y) shows: the first of P, I, Q, K and R that holds either way.
 *
 * @param relation null where the pair falls in a gap between the relations
 * @param reversed whether y is the preferred one; false for I, R and no relation
 */
public record Verdict(@Nullable Relation relation, boolean reversed) {
    public static final Verdict NONE = new Verdict(null, false);

    /** The relation's letter, or "none". */
    public String symbol() {
        return relation == null ? "none" : relation.name();
    }
}
