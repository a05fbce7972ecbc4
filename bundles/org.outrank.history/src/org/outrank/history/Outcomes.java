package org.outrank.history;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outrank.base.InputException;
import org.outrank.base.Texts;
import org.outrank.history.Flaw.Effect;
import org.outrank.history.Trip.Outcome;
import org.outrank.io.table.Column;
import org.outrank.io.table.Labels;
import org.outrank.io.table.Table;

/** Reads how each trip went, from a sign of satisfactory trips, a sign of the others, or both. */
final class Outcomes {
    private static final Set<String> YES = Set.of("yes", "y", "true", "t", "1", "ok", "good", "satisfactory");
    private static final Set<String> NO = Set.of("no", "n", "false", "f", "0", "bad", "unsatisfactory");

    private final Optional<Sign> good;
    private final Optional<Sign> bad;

    /** Without values of the user's, the column holds yes and no. */
    private record Sign(Column column, Set<String> values) {
        boolean isShown(int row) {
            return (values.isEmpty() ? YES : values).contains(Cells.kind(column, row));
        }

        boolean isDenied(int row) {
            return values.isEmpty()
                    ? NO.contains(Cells.kind(column, row))
                    : !isShown(row) && !Cells.isMissing(column, row);
        }
    }

    Outcomes(Table trips, Mapping mapping) {
        good = sign(trips, mapping.satisfactory());
        bad = sign(trips, mapping.unsatisfactory());
        if (good.isEmpty() && bad.isEmpty()) {
            throw Cells.unnamed(
                    trips, "how a trip went", "--satisfactory COLUMN=VALUE, --unsatisfactory COLUMN=VALUE, or both");
        }
        if (good.isEmpty() || bad.isEmpty()) {
            requireBothOutcomes(trips, good.or(() -> bad).orElseThrow());
        } else {
            Stream.of(good.get(), bad.get())
                    .filter(sign -> IntStream.range(0, trips.rowCount()).noneMatch(sign::isShown))
                    .forEach(sign -> trips.notice(neverShown(trips, sign) + "."));
        }
    }

    static boolean isYesOrNo(Column column, int rows) {
        return IntStream.range(0, rows)
                .mapToObj(row -> Cells.fold(column.text(row)))
                .anyMatch(text -> YES.contains(text) || NO.contains(text));
    }

    Outcome read(int row, Consumer<Flaw> flaws) {
        boolean well = speaksFor(good, bad, row);
        if (well == speaksFor(bad, good, row)) {
            flaws.accept(new Flaw(well ? "both outcomes" : "no outcome", Effect.UNRATED));
            return Outcome.UNKNOWN;
        }
        return well ? Outcome.SATISFACTORY : Outcome.UNSATISFACTORY;
    }

    private static boolean speaksFor(Optional<Sign> own, Optional<Sign> opposite, int row) {
        return own.isPresent() ? own.get().isShown(row) : opposite.orElseThrow().isDenied(row);
    }

    private static Optional<Sign> sign(Table trips, String text) {
        int equals = trips.has(text) ? -1 : text.indexOf('=');
        if (equals < 0) {
            return Cells.named(trips, text).map(column -> new Sign(column, Set.of()));
        }
        return Optional.of(new Sign(
                trips.column(text.substring(0, equals).strip()),
                Arrays.stream(text.substring(equals + 1).split(",", -1))
                        .map(Cells::fold)
                        .collect(Collectors.toSet())));
    }

    /** One sign must tell both outcomes: else a mistyped value or a blank would quietly give all trips the same. */
    private void requireBothOutcomes(Table trips, Sign sign) {
        int rows = trips.rowCount();
        if (IntStream.range(0, rows).noneMatch(sign::isShown)
                && !(sign.values().isEmpty() && isYesOrNo(sign.column(), rows))) {
            throw new InputException(neverShown(trips, sign) + ". Name the value, as in "
                    + sign.column().name() + "=VALUE.");
        }
        if (IntStream.range(0, rows).noneMatch(sign::isDenied)
                && !IntStream.range(0, rows).allMatch(sign::isShown)) {
            throw new InputException(trips.source() + ": column " + sign.column()
                    + " tells only one outcome, so the other rows may have the opposite one or none. Also say how the"
                    + " opposite is marked (" + (good.isPresent() ? "--unsatisfactory" : "--satisfactory")
                    + " COLUMN=VALUE); \"" + sign.column().name() + "=\" stands for an empty cell.");
        }
    }

    private static String neverShown(Table trips, Sign sign) {
        List<String> present = IntStream.range(0, trips.rowCount())
                .mapToObj(sign.column()::text)
                .distinct()
                .map(Labels::quote)
                .toList();
        return trips.source() + ": column " + sign.column() + " never says "
                + (sign.values().isEmpty() ? "yes" : Texts.list(new TreeSet<>(sign.values()))) + ", only "
                + Texts.list(present);
    }
}
