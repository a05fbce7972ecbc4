package org.outrank.io.text;

import java.util.Optional;
import java.util.Set;
import org.outrank.io.table.Labels;

/** Yes and no as people and spreadsheets write them. */
public final class YesNoText {
    private static final Set<String> YES =
            Set.of("yes y true t 1 1.0 x ✓ ✔ ja j wahr oui vrai si sí sì sim verdadero vero waar tak".split(" "));
    private static final Set<String> NO =
            Set.of("no n false f 0 0.0 - – — nein falsch non faux não nao falso nee onwaar nie".split(" "));

    private YesNoText() {}

    public static Optional<Boolean> of(String text) {
        String word = Labels.folded(text);
        return YES.contains(word) || NO.contains(word) ? Optional.of(YES.contains(word)) : Optional.empty();
    }
}
