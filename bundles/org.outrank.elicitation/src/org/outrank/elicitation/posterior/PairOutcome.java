package org.outrank.elicitation.posterior;

import org.outrank.relations.Relation;

/** What can be said of a pair (x, y) that dominance leaves open, from "x is clearly better" to "y is". */
public enum PairOutcome {
    X_STRICTLY(Relation.P, 1),
    X_WEAKLY(Relation.Q, 1),
    X_HESITANTLY(Relation.K, 1),
    INDIFFERENT(Relation.I, 0),
    INCOMPARABLE(Relation.R, 0),
    Y_HESITANTLY(Relation.K, -1),
    Y_WEAKLY(Relation.Q, -1),
    Y_STRICTLY(Relation.P, -1);

    static final int COUNT = 8;

    /** Stands in for the ordinal where a pair falls in a gap between the relations. */
    public static final int NONE = -1;

    private static final PairOutcome[] ALL = values();

    final Relation relation;

    /** 1 if it favours x, -1 if y, else 0. */
    final int side;

    PairOutcome(Relation relation, int side) {
        this.relation = relation;
        this.side = side;
    }

    public static PairOutcome at(int ordinal) {
        return ALL[ordinal];
    }

    /** The ordinal of what the credibilities show. Without dominance at most one relation holds. */
    public static int shown(double a, double b, double lambda, double beta, double epsilon) {
        // Relation.holds, unrolled: a search spends much of its time here.
        double high = (a > b ? a : b) + Relation.TOLERANCE;
        double low = (a > b ? b : a) + Relation.TOLERANCE;
        double lead = high - low;
        int ordinal;
        if (high < 0.5) {
            return INCOMPARABLE.ordinal();
        } else if (high < lambda) {
            if (lead - Relation.TOLERANCE <= beta / 2) {
                return NONE;
            }
            ordinal = X_HESITANTLY.ordinal();
        } else if (low < 0.5 || (low < lambda && lead + Relation.TOLERANCE >= beta)) {
            ordinal = X_STRICTLY.ordinal();
        } else if (low >= lambda && lead - Relation.TOLERANCE <= epsilon) {
            return INDIFFERENT.ordinal();
        } else {
            ordinal = X_WEAKLY.ordinal();
        }
        return b > a ? COUNT - 1 - ordinal : ordinal;
    }

    /** Whether it bears out the answer "x relation y". */
    public boolean restores(Relation answer) {
        return answer == Relation.BETTER ? side > 0 : relation == answer && side >= 0;
    }

    /** Whether a person who gives no grades would say the same for both. */
    boolean isAlike(PairOutcome other) {
        return this == other || (side != 0 && side == other.side);
    }
}
