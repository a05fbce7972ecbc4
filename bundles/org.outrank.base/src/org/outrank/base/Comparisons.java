package org.outrank.base;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** "At most" and "at least" in place of the signs, which a shell may take for a redirection. */
public final class Comparisons {
    private static final Pattern IN_WORDS = Pattern.compile("(?is)(.*\\S)\\h+at\\h+(most|least)\\h+(\\S.*)");

    private Comparisons() {}

    /** For the text as it is, if that fits the pattern; otherwise with its last "at most" or "at least" as a sign. */
    public static Matcher matcher(Pattern withSigns, String text) {
        Matcher words = IN_WORDS.matcher(text);
        if (withSigns.matcher(text).matches() || !words.matches()) {
            return withSigns.matcher(text);
        }
        String sign = words.group(2).equalsIgnoreCase("most") ? "<=" : ">=";
        return withSigns.matcher(words.group(1) + sign + words.group(3));
    }
}
