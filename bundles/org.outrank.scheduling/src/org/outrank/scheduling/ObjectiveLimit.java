package org.outrank.scheduling;

import java.util.function.ToDoubleBiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.outrank.base.Comparisons;
import org.outrank.base.InputException;
import org.outrank.base.Texts;
import org.outrank.base.Tolerance;

/** A hard limit on an objective's value: at most this much, or else at least. */
public record ObjectiveLimit(String objective, boolean atMost, double value) {
    private static final Pattern FORMULA = Pattern.compile("(.*\\S)\\s*(<=|>=|≤|≥)\\s*(\\S.*)");

    /**
     * Reads {@code NAME<=VALUE} or {@code NAME>=VALUE}, also with "at most" or "at least" for the sign. The function
     * reads the value of the named objective.
     */
    public static ObjectiveLimit parse(String formula, ToDoubleBiFunction<String, String> valueOf) {
        Matcher parts = Comparisons.matcher(FORMULA, formula.strip());
        if (!parts.matches()) {
            throw new InputException("\"" + formula
                    + "\" is no limit; write NAME at most VALUE or NAME at least VALUE, as in \"time at most 480\"."
                    + " The signs <= and >= work too, but a shell may take them for a redirection.");
        }
        return new ObjectiveLimit(
                parts.group(1), parts.group(2).matches("<=|≤"), valueOf.applyAsDouble(parts.group(1), parts.group(3)));
    }

    /** By how much a value misses the limit; 0 if it keeps it. */
    public double excess(double actual) {
        double excess = atMost ? actual - value : value - actual;
        return excess > Tolerance.slack(actual, value) ? excess : 0;
    }

    /** The form that {@link #parse} reads. */
    public String formula() {
        return objective + (atMost ? "<=" : ">=") + Texts.number(value);
    }
}
