package org.outrank.base;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the user should know of something that was assumed or left out.
 *
 * @param text whole sentences that name no option
 */
public record Notice(String text, List<Remedy> remedies) {
    public Notice {
        remedies = List.copyOf(remedies);
    }

    public Notice(String text, Remedy... remedies) {
        this(text, List.of(remedies));
    }

    /** The same with a wider place, such as the file, in front. */
    public Notice at(Object place) {
        return new Notice(place + ": " + text, remedies);
    }

    /** The same with another sentence, and with more remedies. */
    public Notice and(String sentence, Remedy... more) {
        return new Notice(
                text + " " + sentence,
                Stream.concat(remedies.stream(), Stream.of(more)).toList());
    }

    /** The text with its remedies as options, in brackets before its last full stop. */
    public String withOptions() {
        return remedies.isEmpty()
                ? text
                : remedies.stream()
                        .map(Remedy::asOption)
                        .collect(Collectors.joining(" or ", text.replaceFirst("\\.$", "") + " (", ")."));
    }
}
