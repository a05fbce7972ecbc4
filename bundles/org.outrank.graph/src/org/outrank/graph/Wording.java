package org.outrank.graph;

import java.util.Arrays;
import java.util.List;
import org.outrank.base.Texts;
import org.outrank.base.Tolerance;

/** Parts of sentences. */
final class Wording {
    private Wording() {}

    /** The short form, unless that would make the number look equal to one that it differs from. */
    static String number(double value, double... comparedWith) {
        String rounded = Texts.rounded(value);
        boolean misleads = Arrays.stream(comparedWith)
                .filter(Double::isFinite)
                .anyMatch(other ->
                        !Tolerance.same(value, other) && Texts.rounded(other).equals(rounded));
        return misleads ? Texts.number(value) : rounded;
    }

    /** "a", "a and b", or "a, b and c". */
    static String joined(List<String> parts) {
        int last = parts.size() - 1;
        return last < 1
                ? String.join("", parts)
                : String.join(", ", parts.subList(0, last)) + " and " + parts.get(last);
    }
}
