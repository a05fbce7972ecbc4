package org.outrank.benchmark.decide;

/** The kinds of synthetic people. The last two played no part in tuning. */
public enum PersonKind {
    OUTRANKER,
    ADDITIVE,
    AVERSE,
    LEXICOGRAPHIC,
    SATISFICER,
    IDEAL,
    REGRET,
    MULTIPLICATIVE;

    boolean isHeldOut() {
        return this == REGRET || this == MULTIPLICATIVE;
    }
}
