package org.outrank.io.shape;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.outrank.io.table.Role;

/** The rules for three or more rows or columns whose labels are single letters. */
final class LetterRuns {
    private LetterRuns() {}

    static Map<MarginLine, Role> propose(List<MarginLine> open) {
        List<MarginLine> letters =
                open.stream().filter(line -> line.label().matches("[A-Za-z]")).toList();
        Map<MarginLine, Role> roles = new LinkedHashMap<>();
        if (letters.size() > 2 && followAlphabet(letters)) {
            letters.forEach(line -> roles.put(line, Role.DATA));
        } else if (letters.size() > 2 && areBlockOfSymbols(letters, open)) {
            letters.forEach(line -> roles.put(
                    line, line.symbol().orElse(line.label().equalsIgnoreCase("i") ? Role.INDIFFERENCE : Role.IGNORE)));
        }
        return roles;
    }

    /** Lines called p, q, r and s are a series of names, however their numbers fall. */
    private static boolean followAlphabet(List<MarginLine> letters) {
        return IntStream.range(1, letters.size())
                .allMatch(at -> letters.get(at).label().charAt(0)
                        == letters.get(at - 1).label().charAt(0) + 1);
    }

    /** Rows such as w, f, p and q, together above or below schedules with longer names. All but one are known symbols. */
    private static boolean areBlockOfSymbols(List<MarginLine> letters, List<MarginLine> open) {
        int names = open.size() - letters.size();
        return letters.get(0).axis() == TableAxis.SCHEDULES
                && names > 1
                && (open.subList(0, letters.size()).equals(letters)
                        || open.subList(names, open.size()).equals(letters))
                && letters.stream().filter(line -> line.symbol().isEmpty()).count() == 1
                && open.stream().filter(line -> !letters.contains(line)).noneMatch(MarginLine::isSuspect)
                && IntStream.rangeClosed(3, letters.size())
                        .noneMatch(end -> followAlphabet(letters.subList(end - 3, end)))
                && letters.stream().anyMatch(line -> line.label().matches("(?i)[pqv]"));
    }
}
