package org.outrank.base;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Several names in one cell, between commas, semicolons or bars. */
public final class NameLists {
    private static final String SEPARATORS = ",;|\n";

    /** Of one name. It keeps a long list quick. */
    private static final int MOST_PARTS = 12;

    private NameLists() {}

    /** A name may itself hold a separator or a space, so the longest run of parts that is a name stays whole. */
    public static List<String> split(String text, Predicate<String> isName) {
        String bare = text.strip();
        String list = isName.test(bare) ? bare : bare.replaceFirst("^\\[(.*)]$", "$1");
        int[] ends = IntStream.rangeClosed(0, list.length())
                .filter(at -> at == list.length() || SEPARATORS.indexOf(list.charAt(at)) >= 0)
                .toArray();
        List<String> names = new ArrayList<>();
        int first = 0;
        while (first < ends.length) {
            int from = first == 0 ? 0 : ends[first - 1] + 1;
            int last = Math.min(first + MOST_PARTS, ends.length) - 1;
            while (last > first && !isName.test(unquoted(list.substring(from, ends[last]), isName))) {
                last--;
            }
            names.addAll(words(unquoted(list.substring(from, ends[last]), isName), isName));
            first = last + 1;
        }
        return List.copyOf(names);
    }

    /** In a form that {@link #split} reads back. */
    public static String join(List<String> names) {
        return String.join(names.stream().anyMatch(name -> name.contains(",")) ? "; " : ", ", names);
    }

    private static String unquoted(String part, Predicate<String> isName) {
        String bare = part.strip();
        return isName.test(bare) ? bare : bare.replaceFirst("^['\"](.*)['\"]$", "$1");
    }

    /** Spaces separate names only if each word is one. */
    private static List<String> words(String part, Predicate<String> isName) {
        if (part.isEmpty()) {
            return List.of();
        }
        List<String> words = List.of(part.split("\\s+"));
        return !isName.test(part) && words.stream().allMatch(isName) ? words : List.of(part);
    }
}
