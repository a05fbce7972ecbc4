package org.outrank.io.shape;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.outrank.io.table.HeadingTerm;
import org.outrank.io.table.Labels;

/** What the words of a label name. */
public enum Noun {
    TASK(HeadingTerm.TASK_WORD),
    MACHINE(HeadingTerm.MACHINE_WORD),
    SCHEDULE(HeadingTerm.SCHEDULE_WORD),
    NAME(HeadingTerm.NAME_WORD),
    CRITERION(HeadingTerm.CRITERION_WORD),
    QUANTITY(HeadingTerm.MEASURE_WORD);

    private final HeadingTerm term;

    Noun(HeadingTerm term) {
        this.term = term;
    }

    /** The first noun in the label; "Driver \ Job" gives a machine. "Delivery time" and "x (kg)" are quantities. */
    static Optional<Noun> of(String label) {
        List<String> words = Labels.wordsOfCamelCase(label);
        if (words.stream().anyMatch(QUANTITY::has) && words.stream().noneMatch(NAME::has)) {
            return Optional.of(QUANTITY);
        }
        return words.stream()
                .flatMap(word -> Arrays.stream(values()).filter(noun -> noun.has(word)))
                .min(Comparator.comparing(noun -> noun == NAME));
    }

    /** Whether the label is this noun and no more, as "Workers" and "worker id" are, but not "worker 2". */
    public boolean heads(String label) {
        List<String> words = Labels.wordsOfCamelCase(label);
        return words.stream().anyMatch(this::has)
                && words.stream().allMatch(word -> has(word) || NAME.has(word) || word.equals("work"));
    }

    /** Whether some word of the label is this noun. */
    public boolean occursIn(String label) {
        return term.occursIn(label);
    }

    /** The share of the labels that name this first ("Truck 2", not "Wash truck"), or that are one of these letters with a number. */
    double share(List<String> labels, String letters) {
        return labels.stream()
                .limit(Lines.SAMPLE)
                .mapToDouble(label -> of(label).orElse(null) == this
                                && (this == QUANTITY
                                        || Labels.wordsOfCamelCase(label).stream()
                                                .limit(1)
                                                .anyMatch(this::has))
                        ? 1
                        : stem(label).length() == 2
                                        && letters.indexOf(stem(label).charAt(0)) >= 0
                                ? 0.5
                                : 0)
                .average()
                .orElse(0);
    }

    /** What the members of a series have in common: "t#" of "T1" and "T2", "#" of numbers, and "a" of single letters. */
    static String stem(String label) {
        return label.length() == 1 && Character.isLetter(label.charAt(0))
                ? "a"
                : Labels.key(label).replaceAll("\\d+", "#");
    }

    /** The stem of two or more labels that form a series. */
    static Optional<String> series(List<String> labels) {
        List<String> stems =
                labels.stream().limit(Lines.SAMPLE).map(Noun::stem).distinct().toList();
        return labels.size() > 1 && stems.size() == 1 ? Optional.of(stems.get(0)) : Optional.empty();
    }

    /** Whether the labels are like T1, T2 and T3. */
    static boolean numberedSeries(List<String> labels) {
        return series(labels).filter(stem -> stem.contains("#")).isPresent();
    }

    private boolean has(String word) {
        return term.has(word);
    }
}
