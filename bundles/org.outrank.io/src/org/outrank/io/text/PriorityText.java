package org.outrank.io.text;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outrank.io.table.Column;
import org.outrank.io.table.Labels;

/** The words for how much a task counts. */
public final class PriorityText {
    /** From the weight 1 upwards. */
    private static final List<Pattern> GRADES = Stream.of(
                    "(very)?low|lowest|l|minor|niedrig|baja|basse",
                    "normal|medium|med|mid|m|n|standard|regular|routine|average|mittel|media|moyenne",
                    "high|h|major|important|hoch|alta|haute",
                    "veryhigh|urgent|rush|express|expedite|hot|asap|dringend|eilig|urgente",
                    "highest|critical|emergency")
            .map(Pattern::compile)
            .toList();

    /** From least to most. Of codes such as A and B, or P1 and P2, the first usually counts most. */
    public static final Comparator<String> LIKELY_ORDER =
            Comparator.<String>comparingInt(word -> weight(word).orElse(0)).thenComparing(Comparator.reverseOrder());

    private PriorityText() {}

    /** Low is 1, Normal 2, High 3, Urgent 4 and Critical 5. A number in front, as in "1 - High", is passed over. */
    public static OptionalInt weight(String text) {
        String word = Labels.key(text).replaceAll("^\\d[.:)]?|prio(rity)?$", "");
        return IntStream.rangeClosed(1, GRADES.size())
                .filter(weight -> GRADES.get(weight - 1).matcher(word).matches())
                .findFirst();
    }

    /** Whether the column holds such words and no others, and the user has not ordered them. */
    public static boolean fills(Column column) {
        List<String> words = column.texts().stream()
                .distinct()
                .filter(text -> !text.matches("[-–—]?"))
                .toList();
        return column.scale().isEmpty()
                && !words.isEmpty()
                && words.stream().allMatch(word -> weight(word).isPresent());
    }
}
