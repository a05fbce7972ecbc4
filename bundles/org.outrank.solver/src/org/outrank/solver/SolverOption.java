package org.outrank.solver;

import org.outrank.base.InputException;
import org.outrank.base.Texts;

/** A numeric setting of one solver, with its range. */
public record SolverOption(String key, String meaning, double defaultValue, double least, double most, boolean whole) {
    /** The value that the settings give, or the default. */
    public double in(SolverSettings settings) {
        double value = settings.options().getOrDefault(key, defaultValue);
        if (!(value >= least && value <= most) || (whole && value != Math.rint(value))) {
            throw new InputException(
                    "Setting " + key + " is " + Texts.number(value) + "; choose a " + (whole ? "whole " : "")
                            + "number from " + Texts.number(least) + " to " + Texts.number(most) + ".");
        }
        return value;
    }
}
