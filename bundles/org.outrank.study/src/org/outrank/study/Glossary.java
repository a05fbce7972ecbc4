package org.outrank.study;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.outrank.model.ParameterKind;

/** The method's symbols, each with its name and one line that explains it. */
public enum Glossary {
    WEIGHT("w", "Weight", "the criterion's share of the vote on whether one schedule is at least as good as another"),
    INDIFFERENCE("u", "Indifference", "a difference up to this size does not count"),
    PRE_VETO("s", "Pre-veto", "from this difference on, being worse casts doubt on a schedule's other merits"),
    VETO("v", "Veto", "from this difference on, nothing makes up for being worse"),
    LAMBDA("λ", "Majority level", "the credibility needed to call a schedule at least as good as another"),
    BETA("β", "Clear lead", "the lead in credibility that makes a schedule clearly better"),
    EPSILON("ε", "Tie margin", "the gap in credibility within which two schedules are about the same"),
    SIGMA("σ", "Credibility", "how believable it is, from 0 to 1, that one schedule is at least as good as another");

    private final String symbol;
    private final String term;
    private final String meaning;

    Glossary(String symbol, String term, String meaning) {
        this.symbol = symbol;
        this.term = term;
        this.meaning = meaning;
    }

    public static Glossary of(ParameterKind parameter) {
        return valueOf(parameter.getName());
    }

    /** The explanations, one a line. */
    public static String explain(Glossary... entries) {
        return Arrays.stream(entries).map(Glossary::explanation).collect(Collectors.joining("\n"));
    }

    public String symbol() {
        return symbol;
    }

    /** As in "Veto v". */
    public String label() {
        return term + " " + symbol;
    }

    /** The explanation without the label, to stand beside one. */
    public String meaning() {
        return meaning;
    }

    /** A whole line, for a tool tip. */
    public String explanation() {
        return label() + ": " + meaning + ".";
    }
}
