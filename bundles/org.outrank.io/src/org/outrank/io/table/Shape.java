package org.outrank.io.table;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.outrank.base.InputException;
import org.outrank.base.Remedy;

/**
 * What the user has settled about the shape of a table of schedules, or of an instance.
 *
 * @param transposed whether schedules or tasks are the columns; null to find that out
 * @param roles by a column's heading or letters, or by a row's label; with TABLE: in front, for that table only
 * @param scales by criterion, its words from least to most
 * @param forbidden marks for a pair that is not allowed, beside the usual ones
 */
public record Shape(
        CellRange range,
        @Nullable Boolean transposed,
        Map<String, Role> roles,
        Map<String, List<String>> scales,
        List<String> forbidden) {
    /** Nothing is settled. */
    public static final Shape DETECT = new Shape(CellRange.ALL, null, Map.of(), Map.of(), List.of());

    /** Roles are written "NAME=ROLE", and scales "NAME=poor&lt;fair&lt;good". */
    public static Shape parse(
            String range,
            @Nullable Boolean transposed,
            List<String> roles,
            List<String> scales,
            List<String> forbidden) {
        Map<String, Role> byLabel = new LinkedHashMap<>();
        for (String text : roles) {
            int sign = sign(
                    text,
                    text.lastIndexOf('='),
                    "role; write NAME=ROLE.",
                    Remedy.toFillIn("correct the role", "role", "P=data"));
            byLabel.put(Labels.clean(text.substring(0, sign)), Role.parse(text.substring(sign + 1)));
        }
        Map<String, List<String>> byName = new LinkedHashMap<>();
        for (String text : scales) {
            int sign = sign(
                    text,
                    text.indexOf('='),
                    "scale; write NAME=WORDS.",
                    Remedy.toFillIn("correct the scale", "scale", "quality=poor<fair<good"));
            byName.put(Labels.clean(text.substring(0, sign)), words(text.substring(sign + 1)));
        }
        return new Shape(CellRange.parse(range), transposed, byLabel, byName, forbidden);
    }

    /** The words of "poor &lt; fair &lt; good", "good &gt; fair &gt; poor" or "poor, fair, good", from least to most. */
    public static List<String> words(String scale) {
        boolean falling = scale.contains(">") && !scale.contains("<");
        String[] parts = scale.split(falling ? ">" : scale.contains("<") ? "<" : "[,;]", -1);
        List<String> words = Arrays.stream(parts).map(Labels::clean).collect(Collectors.toList());
        if (words.size() < 2
                || words.contains("")
                || words.stream().map(Labels::folded).distinct().count() < words.size()) {
            throw new InputException(Labels.quote(scale)
                    + " is no scale; give two or more different words from least to most, as in poor < fair < good.");
        }
        if (falling) {
            Collections.reverse(words);
        }
        return List.copyOf(words);
    }

    /** The role that was given to this heading or label. One letter is matched in its own case only, as p is not P. */
    public Optional<Role> role(String label) {
        return label.length() <= 1 ? Optional.ofNullable(roles.get(label)) : named(roles, label);
    }

    public Optional<List<String>> scale(String criterion) {
        return named(scales, criterion);
    }

    public Shape withScales(Map<String, List<String>> all) {
        return new Shape(range, transposed, roles, all, forbidden);
    }

    /** What also holds for tables in other files: the scales, the marks, and all roles but those by a bare letter or number. */
    Shape forDay() {
        Map<String, Role> byName = new LinkedHashMap<>(roles);
        byName.keySet().removeIf(label -> label.matches("[A-Z]|\\d+"));
        return new Shape(CellRange.ALL, null, byName, scales, forbidden);
    }

    /** The shape of a table that goes by these names: a role given as TABLE:COLUMN replaces one given as COLUMN. */
    Shape within(List<String> tableNames) {
        Map<String, Role> own = new LinkedHashMap<>(roles);
        roles.forEach((key, role) -> labelWithin(key, tableNames).ifPresent(label -> {
            own.keySet()
                    .removeIf(other -> other.length() > 1 && Labels.key(other).equals(Labels.key(label)));
            own.put(label, role);
        }));
        return new Shape(range, transposed, own, scales, forbidden);
    }

    /** COLUMN of TABLE:COLUMN, if TABLE is one of these names. */
    static Optional<String> labelWithin(String key, List<String> tableNames) {
        return IntStream.range(1, key.length() - 1)
                .filter(at -> key.charAt(at) == ':'
                        && !Labels.matches(tableNames, key.substring(0, at)).isEmpty())
                .mapToObj(at -> Labels.clean(key.substring(at + 1)))
                .findFirst();
    }

    private static <T> Optional<T> named(Map<String, T> entries, String name) {
        return entries.isEmpty()
                ? Optional.empty()
                : Optional.ofNullable(entries.get(Labels.spelling(List.copyOf(entries.keySet()), name)));
    }

    private static int sign(String text, int at, String nounAndForm, Remedy remedy) {
        if (at <= 0) {
            throw new InputException(Labels.quote(text) + " is no " + nounAndForm, remedy);
        }
        return at;
    }
}
