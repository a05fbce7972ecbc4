package org.outrank.base;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Several names in one cell, between commas, semicolons or bars. */
public final class NameLists {
    private NameLists() {}

    /** A name may itself hold a comma or a space, so a text is split only where it is no name. */
    public static List<String> split(String text, Predicate<String> isName) {
        String bare = text.strip();
        return parts(isName.test(bare) ? bare : bare.replaceFirst("^\\[(.*)]$", "$1"), List.of("[;|\\n]", ","), isName)
                .toList();
    }

    /** In a form that {@link #split} reads back. */
    public static String join(List<String> names) {
        return names.stream()
                .collect(Collectors.joining(names.stream().anyMatch(name -> name.contains(",")) ? "; " : ", "));
    }

    private static Stream<String> parts(String text, List<String> separators, Predicate<String> isName) {
        if (text.isEmpty() || isName.test(text)) {
            return Stream.of(text).filter(name -> !name.isEmpty());
        }
        if (separators.isEmpty()) {
            List<String> words =
                    List.of(text.replaceFirst("^['\"](.*)['\"]$", "$1").split("\\s+"));
            return words.stream().allMatch(isName) ? words.stream() : Stream.of(text);
        }
        return Arrays.stream(text.split(separators.get(0)))
                .flatMap(part -> parts(part.strip(), separators.subList(1, separators.size()), isName));
    }
}
