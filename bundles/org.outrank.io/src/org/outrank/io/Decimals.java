package org.outrank.io;

import java.util.regex.Pattern;
import org.outrank.base.InputException;
import org.outrank.io.table.Labels;

/** Numbers in formats that prescribe their spelling: JSON, INI and XML. */
public final class Decimals {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*+|\\.\\d+)([eE][+-]?\\d+)?");
    private static final int LONGEST = 400;

    private Decimals() {}

    /** A finite number, or an error with the place in front. */
    public static double parse(String text, String place) {
        double value =
                text.length() <= LONGEST && NUMBER.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
        if (!Double.isFinite(value)) {
            throw new InputException(place + ": " + Labels.quote(text) + " is not a number; write one such as 0.25.");
        }
        return value;
    }
}
