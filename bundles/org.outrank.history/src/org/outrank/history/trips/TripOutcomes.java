package org.outrank.history.trips;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outrank.base.InputException;
import org.outrank.base.Texts;
import org.outrank.history.trips.Flaw.Effect;
import org.outrank.history.trips.Trip.Outcome;
import org.outrank.io.table.Column;
import org.outrank.io.table.Labels;
import org.outrank.io.table.Table;

/** Reads how each trip went, from a sign of satisfactory trips, a sign of the others, both or neither. */
final class TripOutcomes {
    private final Table trips;
    private final Optional<OutcomeMarker> good;
    private final Optional<OutcomeMarker> bad;

    TripOutcomes(Table trips, Mapping mapping) {
        this.trips = trips;
        good = OutcomeMarker.of(trips, mapping.satisfactory());
        bad = OutcomeMarker.of(trips, mapping.unsatisfactory());
        if (!mapping.hasOutcome()) {
            trips.notice(trips.source() + ": no column is known to tell how a trip went, so the instance has time"
                    + " alone. For reliability and risk, say what marks a satisfactory trip (--satisfactory"
                    + " COLUMN=VALUE or 'COLUMN at least NUMBER').");
        } else if (good.isEmpty() || bad.isEmpty()) {
            requireBothOutcomes(good.or(() -> bad).orElseThrow());
        }
        Stream.concat(good.stream(), bad.stream())
                .filter(sign -> rows().noneMatch(sign::isShown))
                .forEach(sign -> trips.notice(neverShown(sign) + "."));
    }

    static boolean isYesOrNo(Column column, int rows) {
        return IntStream.range(0, rows)
                .mapToObj(row -> TripCells.fold(column.text(row)))
                .anyMatch(text -> OutcomeMarker.YES.contains(text) || OutcomeMarker.NO.contains(text));
    }

    Outcome read(int row, Consumer<Flaw> flaws) {
        if (good.isEmpty() && bad.isEmpty()) {
            return Outcome.UNKNOWN;
        }
        boolean well = speaksFor(good, bad, row);
        if (well == speaksFor(bad, good, row)) {
            flaws.accept(new Flaw(well ? "both outcomes" : "no outcome", Effect.UNRATED));
            return Outcome.UNKNOWN;
        }
        return well ? Outcome.SATISFACTORY : Outcome.UNSATISFACTORY;
    }

    /** A clause for each sign. */
    List<String> describe() {
        List<String> clauses = new ArrayList<>();
        good.ifPresent(sign -> clauses.add("a trip is satisfactory if " + inWords(sign)));
        bad.ifPresent(sign -> clauses.add("a trip is not satisfactory if " + inWords(sign)));
        return clauses;
    }

    private static String inWords(OutcomeMarker sign) {
        return "column " + sign.column().name() + (sign.words().isEmpty() ? " is empty" : " says " + sign.words());
    }

    private static boolean speaksFor(Optional<OutcomeMarker> own, Optional<OutcomeMarker> opposite, int row) {
        return own.isPresent() ? own.get().isShown(row) : opposite.orElseThrow().isDenied(row);
    }

    /** One sign must tell both outcomes: else a mistyped value or a blank would quietly give all trips the same. */
    private void requireBothOutcomes(OutcomeMarker sign) {
        boolean denied = rows().anyMatch(sign::isDenied);
        if (rows().noneMatch(sign::isShown) && (sign instanceof OutcomeMarker.Values || !denied)) {
            throw new InputException(neverShown(sign) + ". Name the value, as in "
                    + sign.column().name() + "=VALUE.");
        }
        if (!denied && !(sign instanceof OutcomeMarker.Threshold) && !rows().allMatch(sign::isShown)) {
            throw new InputException(trips.source() + ": column " + sign.column()
                    + " tells only one outcome, so the other rows may have the opposite one or none. Also say how the"
                    + " opposite is marked (" + (good.isPresent() ? "--unsatisfactory" : "--satisfactory")
                    + " COLUMN=VALUE); \"" + sign.column().name() + "=\" stands for an empty cell.");
        }
    }

    private String neverShown(OutcomeMarker sign) {
        List<String> present = rows().mapToObj(sign.column()::text)
                .distinct()
                .map(Labels::quote)
                .toList();
        return trips.source() + ": column " + sign.column() + " never says " + sign.words() + ", only "
                + Texts.list(present);
    }

    private IntStream rows() {
        return IntStream.range(0, trips.rowCount());
    }
}
