package org.outrank.history.trips;

import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.outrank.base.DurationUnit;
import org.outrank.base.InputException;
import org.outrank.base.Texts;
import org.outrank.history.trips.Flaw.Effect;
import org.outrank.history.trips.TripInstants.Span;
import org.outrank.io.table.Column;
import org.outrank.io.table.Table;

/** Reads when a trip began and how many minutes it took, from a duration or from its start and end. */
final class TripTiming {
    private static final Pattern ENDS_IN_SECONDS = Pattern.compile("(?i).*(?<![:\\w])(mm?|min):(ss?|sec).*");
    private static final double HALF_A_DAY = DurationUnit.HOURS.toMinutes(12);
    /** Beyond half a day and this many median trips, an end before the start is a slip rather than a night's drive. */
    private static final double LONGEST_OVERNIGHT = 3;
    /** Durations within this factor of end less start are in that unit. Units differ by a factor of 24 or more. */
    private static final double SAME_UNIT = 3;

    private static final int SAMPLE = 1000;

    private final Table trips;
    private final TimeColumns columns;
    private final TripInstants spans;
    private final Optional<Column> duration;
    private final Optional<Unit> unit;
    private final boolean endsInSeconds;
    private final double longestOvernight;

    /** The unit of a duration's bare numbers, and how it is known. */
    private record Unit(DurationUnit unit, String ground) {}

    TripTiming(Table trips, TimeColumns columns) {
        this.trips = trips;
        this.columns = columns;
        spans = new TripInstants(trips, columns);
        duration = TripCells.named(trips, columns.duration());
        if (duration.isEmpty() && !spans.hasBothEnds()) {
            throw TripCells.unnamed(trips, "the time that a trip took", "--duration, or --start and --end");
        }
        if (duration.isEmpty() && columns.unit().isPresent()) {
            throw TripCells.unnamed(trips, "the duration in " + columns.unit().get(), "--duration");
        }
        unit = duration.map(this::unitOf);
        endsInSeconds = unit().equals(Optional.of(DurationUnit.SECONDS))
                || ENDS_IN_SECONDS.matcher(columns.duration()).matches();
        double usual = duration.isPresent() ? 0 : median(this::spanned);
        longestOvernight = usual * LONGEST_OVERNIGHT > HALF_A_DAY ? usual * LONGEST_OVERNIGHT : HALF_A_DAY;
    }

    boolean hasDates() {
        return spans.hasDates();
    }

    /** Empty where the time is end less start. */
    Optional<DurationUnit> unit() {
        return unit.map(Unit::unit);
    }

    Optional<ZonedDateTime> began(int row, Consumer<Flaw> flaws) {
        return spans.began(row, flaws);
    }

    /** NaN where the time is not known. */
    double minutes(int row, Consumer<Flaw> flaws) {
        double minutes = duration.isPresent()
                ? duration(duration.get(), row, flaws)
                : spans.span(row, flaws)
                        .map(span -> span.overnight() && span.minutes() > longestOvernight ? -1 : span.minutes())
                        .orElse(Double.NaN);
        if (minutes <= 0) {
            String negative =
                    duration.map(column -> column.name() + " is negative").orElse("ends before it starts");
            flaws.accept(new Flaw(minutes == 0 ? "takes no time" : negative, Effect.UNTIMED));
            return Double.NaN;
        }
        return minutes;
    }

    String describe() {
        if (duration.isEmpty()) {
            return "the time taken is from " + columns.start() + " to " + columns.end()
                    + columns.zone().map(zone -> " in the zone " + zone).orElse("") + ", counted in minutes";
        }
        Column column = duration.get();
        Unit known = unit.orElseThrow();
        return "the time taken is " + column.name() + ", read "
                + (!isSpelled(column)
                        ? "in " + known.unit() + ", " + known.ground()
                        : TripCells.mostly(
                                        trips, column, row -> column.text(row).matches("\\d+:\\d\\d"))
                                ? "as " + (endsInSeconds ? "minutes:seconds" : "hours:minutes")
                                : "in the units that its cells show and turned into minutes");
    }

    private double duration(Column column, int row, Consumer<Flaw> flaws) {
        OptionalDouble spelled = DurationText.minutes(column.text(row), endsInSeconds);
        if (spelled.isPresent()) {
            return spelled.getAsDouble();
        }
        OptionalDouble amount = column.tryNumber(row);
        if (amount.isEmpty()) {
            flaws.accept(Flaw.ofCell(column, row, "a number", Effect.UNTIMED));
        }
        return unit().orElseThrow().toMinutes(amount.orElse(Double.NaN));
    }

    private Unit unitOf(Column column) {
        Optional<Unit> known = columns.unit()
                .map(given -> new Unit(given, "as given"))
                .or(() -> DurationUnit.ofHeading(column.name()).map(headed -> new Unit(headed, "by its heading")));
        if (known.isPresent() || isSpelled(column)) {
            return known.orElse(new Unit(DurationUnit.MINUTES, ""));
        }
        return shownBySpans(column).orElseGet(() -> assumedMinutes(column));
    }

    private Optional<Unit> shownBySpans(Column column) {
        double minutesPerUnit;
        try {
            minutesPerUnit = spans.hasBothEnds()
                    ? median(row -> spanned(row) / column.tryNumber(row).orElse(Double.NaN))
                    : Double.NaN;
        } catch (InputException e) {
            // The end is not needed beside a duration, so its faults must stop nothing.
            return Optional.empty();
        }
        return Arrays.stream(DurationUnit.values())
                .filter(fit -> Math.abs(Math.log(minutesPerUnit / fit.toMinutes(1))) < Math.log(SAME_UNIT))
                .findFirst()
                .map(fit -> new Unit(fit, "as " + columns.start() + " and " + columns.end() + " show"));
    }

    private Unit assumedMinutes(Column column) {
        double usual = median(row -> column.tryNumber(row).orElse(Double.NaN));
        trips.notice(trips.source() + ": column " + column + " names no unit, so minutes were assumed"
                + (usual > HALF_A_DAY
                        ? ", and the median trip lasts " + Texts.quantity(Math.round(usual / 60), "hours")
                        : "")
                + ". If that is wrong, name the unit (--duration-unit).");
        return new Unit(DurationUnit.MINUTES, "which is assumed");
    }

    private boolean isSpelled(Column column) {
        return TripCells.mostly(
                trips,
                column,
                row -> DurationText.minutes(column.text(row), false).isPresent());
    }

    private double spanned(int row) {
        return spans.span(row, flaw -> {}).map(Span::minutes).orElse(Double.NaN);
    }

    /** Of the first values above 0; NaN if there are none. */
    private double median(IntToDoubleFunction valueOfRow) {
        return StatUtils.percentile(
                IntStream.range(0, trips.rowCount())
                        .mapToDouble(valueOfRow)
                        .filter(value -> value > 0 && Double.isFinite(value))
                        .limit(SAMPLE)
                        .toArray(),
                50);
    }
}
