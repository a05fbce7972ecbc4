package org.outrank.base;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;

/** Numbers and lists as people read them, the same in every locale. */
public final class Texts {
    private static final MathContext WITHOUT_NOISE = new MathContext(13);
    private static final MathContext READABLE = new MathContext(4);
    private static final int MOST_LISTED = 12;

    private Texts() {}

    /** The number without the noise of binary arithmetic: 0.1 + 0.2 gives "0.3", and 388.0 gives "388". */
    public static String number(double value) {
        return Double.isFinite(value) ? plain(new BigDecimal(value, WITHOUT_NOISE)) : String.valueOf(value);
    }

    /** A short form for labels: two decimals, or four significant digits below 1. */
    public static String rounded(double value) {
        if (!Double.isFinite(value)) {
            return String.valueOf(value);
        }
        BigDecimal exact = BigDecimal.valueOf(value);
        return plain(Math.abs(value) < 1 ? exact.round(READABLE) : exact.setScale(2, RoundingMode.HALF_UP));
    }

    /** "332 min", "7%", "1 trip" for the unit "trips", or the bare number when the unit is empty. */
    public static String quantity(double value, String unit) {
        String number = rounded(value);
        if (unit.matches("\\p{Sc}")) {
            String money = number.matches(".*\\.\\d") ? number + "0" : number;
            return unit.equals("€")
                    ? money + " €"
                    : money.startsWith("-") ? "-" + unit + money.substring(1) : unit + money;
        }
        String word = number.equals("1") ? unit.replaceFirst("^([a-z]{2,}[dgknprt])s$", "$1") : unit;
        return number + (unit.isEmpty() || unit.equals("%") ? unit : " " + word);
    }

    /** "1 task" or "3 tasks". */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** "a job" or "an order", by the usual sound of the word's first letters. */
    public static String withArticle(String noun) {
        boolean vowel = noun.matches("(?is)(?!uni[^nm]|u[rst][aeiou]|eu|one\\b)([aeiou]|hour|hono|heir|x-).*")
                || noun.matches("(?s)[FHLMNRSX][A-Z]{1,2}\\b.*");
        return (vowel ? "an " : "a ") + noun;
    }

    /** The items with commas between them; a long list ends in "and 30 more". */
    public static String list(Collection<?> items) {
        String shown = items.stream().limit(MOST_LISTED).map(String::valueOf).collect(Collectors.joining(", "));
        return items.size() > MOST_LISTED ? shown + " and " + (items.size() - MOST_LISTED) + " more" : shown;
    }

    /** The wanted name, with a number behind it if it is taken. */
    public static String unique(String wanted, List<String> taken) {
        String name = wanted;
        for (int number = 2; taken.contains(name); number++) {
            name = wanted + " (" + number + ")";
        }
        return name;
    }

    /** Text that stays text in HTML, SVG and XML, in content and in attributes. */
    public static String escapeMarkup(String text) {
        return printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }

    /** The text with a replacement mark for each character that XML 1.0 cannot hold. */
    public static String printable(String text) {
        StringBuilder result = new StringBuilder(text.length());
        text.codePoints().forEach(c -> result.appendCodePoint(isXmlCharacter(c) ? c : 0xFFFD));
        return result.toString();
    }

    private static boolean isXmlCharacter(int c) {
        return c == '\t'
                || c == '\n'
                || c == '\r'
                || (c >= ' ' && c < 0xD800)
                || (c >= 0xE000 && c < 0xFFFE)
                || c > 0xFFFF;
    }

    private static String plain(BigDecimal value) {
        return value.stripTrailingZeros().toPlainString();
    }
}
