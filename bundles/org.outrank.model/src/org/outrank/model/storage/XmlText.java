package org.outrank.model.storage;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Keeps the characters that XML 1.0 cannot hold, by the _xHHHH_ notation of Office Open XML. */
final class XmlText {
    private static final Pattern NEEDS_ESCAPE =
            Pattern.compile("[^\\t\\n\\r\\x20-\\uD7FF\\uE000-\\uFFFD\\x{10000}-\\x{10FFFF}]|_(?=x[0-9A-F]{4})");
    private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-F]{4})_");

    private XmlText() {}

    static String encode(String text) {
        return NEEDS_ESCAPE
                .matcher(text)
                .replaceAll(match -> "_x%04X_".formatted((int) match.group().charAt(0)));
    }

    static String decode(String text) {
        return ESCAPE.matcher(text)
                .replaceAll(
                        match -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(match.group(1), 16))));
    }
}
