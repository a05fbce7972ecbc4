package org.outrank.io.table;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.outrank.base.Texts;

/** Names as people type them: with stray spaces, in any letter case, perhaps with a unit behind. */
public final class Labels {
    private static final Pattern UNIT = Pattern.compile("(.*\\S)\\s*[(（\\[]([^()（）\\[\\]]+)[)）\\]]");
    private static final Pattern GAPS = Pattern.compile("[\\s\\h_-]+");
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");
    private static final Pattern WORD = Pattern.compile("\\p{L}+|\\d+");
    private static final Pattern HUMP = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");
    private static final int LONGEST_QUOTED = 60;

    private Labels() {}

    /** The text without spaces or invisible marks around it, and with accents in one Unicode form. */
    public static String clean(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isBlank(text.charAt(from))) {
            from++;
        }
        while (to > from && isBlank(text.charAt(to - 1))) {
            to--;
        }
        String core = text.substring(from, to);
        for (int at = 0; at < core.length(); at++) {
            if (core.charAt(at) >= 0x300) {
                return Normalizer.normalize(core, Normalizer.Form.NFC);
            }
        }
        return core;
    }

    /** What is left to compare once case and the kind of gap between words are set aside. */
    public static String key(String name) {
        return GAPS.matcher(clean(name)).replaceAll("").toLowerCase(Locale.ROOT);
    }

    /** "time" of "time (min)". */
    public static String withoutUnit(String heading) {
        Matcher parts = UNIT.matcher(heading);
        return parts.matches() ? parts.group(1) : heading;
    }

    /** "min" of "time (min)", or the empty string. */
    public static String unit(String heading) {
        Matcher parts = UNIT.matcher(heading);
        return parts.matches() ? parts.group(2).strip() : "";
    }

    /** The places of the names that match best: exactly, else in another case, else but for a unit that one of the two lacks. */
    public static List<Integer> matches(List<String> names, String wanted) {
        String key = key(wanted);
        String bare = key(withoutUnit(wanted));
        List<Predicate<String>> tests = List.of(
                wanted::equals,
                name -> key(name).equals(key),
                name -> key(name).equals(bare) || key(withoutUnit(name)).equals(key));
        for (Predicate<String> test : tests) {
            List<Integer> found = IntStream.range(0, names.size())
                    .filter(at -> test.test(names.get(at)))
                    .boxed()
                    .toList();
            if (!found.isEmpty()) {
                return found;
            }
        }
        return List.of();
    }

    /** The one name that matches best, as it is spelled among the names; else the wanted one. */
    public static String spelling(List<String> names, String wanted) {
        List<Integer> found = matches(names, wanted);
        return found.size() == 1 ? names.get(found.get(0)) : wanted;
    }

    /** The text in lower case and with single spaces. Unlike a key it keeps signs, so that "A-" is not "A". */
    public static String folded(String text) {
        return clean(text).replaceAll("[\\s\\h]+", " ").toLowerCase(Locale.ROOT);
    }

    public static String withoutAccents(String label) {
        return ACCENTS.matcher(Normalizer.normalize(label, Normalizer.Form.NFD)).replaceAll("");
    }

    /** The runs of letters or of digits, in lower case and without accents. */
    public static List<String> words(String label) {
        String plain = withoutAccents(label);
        return WORD.matcher(plain.toLowerCase(Locale.ROOT))
                .results()
                .map(MatchResult::group)
                .toList();
    }

    /** The same, but "OrderNo" has two words. */
    public static List<String> wordsOfCamelCase(String label) {
        return words(HUMP.matcher(label).replaceAll(" "));
    }

    /** Text from a file, fit for a message. */
    public static String quote(String text) {
        String shown = text.length() > LONGEST_QUOTED ? text.substring(0, LONGEST_QUOTED) + "…" : text;
        return '"' + Texts.printable(shown).replaceAll("\\R", " ") + '"';
    }

    private static boolean isBlank(char c) {
        return c <= ' '
                || (c >= 0xA0
                        && (Character.isSpaceChar(c) || c == 0xFEFF || c == 0x200B || c == 0x200E || c == 0x200F));
    }
}
