package org.outrank.relations;

import java.util.List;

/** The kinds of outranking parameter. The first four exist once for each criterion. */
public enum Parameter {
    WEIGHT("w", "weight"),
    INDIFFERENCE("u", "indifference"),
    PRE_VETO("s", "pre-veto"),
    VETO("v", "veto"),
    LAMBDA("λ", "majority"),
    BETA("β", "clear lead"),
    EPSILON("ε", "tie margin");

    /** Stands in for the criterion of λ, β and ε. */
    public static final int NO_CRITERION = -1;

    public static final List<Parameter> OF_CRITERION = List.of(WEIGHT, INDIFFERENCE, PRE_VETO, VETO);
    public static final List<Parameter> LEVELS = List.of(LAMBDA, BETA, EPSILON);

    private final String symbol;
    private final String words;

    Parameter(String symbol, String words) {
        this.symbol = symbol;
        this.words = words;
    }

    /** Such as "veto v". */
    public String label() {
        return words + " " + symbol;
    }

    /** Such as "veto v of time". */
    public String label(List<Criterion> criteria, int criterion) {
        return LEVELS.contains(this)
                ? label()
                : label() + " of " + criteria.get(criterion).name();
    }

    /** Whether it is measured in its criterion's unit. */
    public boolean isThreshold() {
        return this == INDIFFERENCE || belongsToVeto();
    }

    /** Whether it is infinite on a criterion without a veto. */
    public boolean belongsToVeto() {
        return this == PRE_VETO || this == VETO;
    }

    public double in(Preferences preferences, int criterion) {
        return switch (this) {
            case WEIGHT -> preferences.get(criterion).weight();
            case INDIFFERENCE -> preferences.get(criterion).indifference();
            case PRE_VETO -> preferences.get(criterion).preVeto();
            case VETO -> preferences.get(criterion).veto();
            case LAMBDA -> preferences.lambda();
            case BETA -> preferences.beta();
            case EPSILON -> preferences.epsilon();
        };
    }
}
