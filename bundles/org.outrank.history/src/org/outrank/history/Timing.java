package org.outrank.history;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.outrank.history.Flaw.Effect;
import org.outrank.io.table.Column;
import org.outrank.io.table.Table;

/** Reads when a trip began and how many minutes it took. */
final class Timing {
    /** Earlier dates are what spreadsheets and databases make of an empty cell. */
    private static final LocalDate EARLIEST = LocalDate.of(1971, 1, 1);

    private static final Pattern CLOCK = Pattern.compile("\\d\\d?:\\d\\d(:\\d\\d)?");
    private static final double SECONDS_A_MINUTE = 60;

    private final Optional<Column> start;
    private final Optional<Column> date;
    private final Column finish;
    private final boolean isDuration;
    private final boolean onClock;
    private final double minutesPerUnit;
    private final LocalDate latest = LocalDate.now().plusDays(1);

    Timing(Table trips, Mapping mapping) {
        start = Cells.named(trips, mapping.start());
        onClock = start.filter(column -> isClock(trips, column)).isPresent();
        date = Cells.named(trips, mapping.date()).or(() -> start.filter(column -> !onClock));
        isDuration = !mapping.duration().isBlank();
        finish = Cells.named(trips, isDuration ? mapping.duration() : mapping.end())
                .filter(column -> isDuration || start.isPresent())
                .orElseThrow(
                        () -> Cells.unnamed(trips, "the time that a trip took", "--duration, or --start and --end"));
        minutesPerUnit = isDuration ? minutesPerUnit(finish) : 1;
        if (minutesPerUnit != 1) {
            trips.notice(trips.source() + ": by its heading, column " + finish + " is in "
                    + (minutesPerUnit > 1 ? "hours" : "seconds") + "; it was turned into minutes.");
        }
    }

    boolean hasDates() {
        return date.isPresent();
    }

    /** Empty in a history without dates, and for a row whose date is of no use. */
    Optional<LocalDateTime> began(int row, Consumer<Flaw> flaws) {
        if (date.isEmpty()) {
            return Optional.empty();
        }
        Optional<LocalDateTime> moment = date.get().tryDateTime(row);
        if (moment.isEmpty()) {
            flaws.accept(Flaw.ofCell(date.get(), row, "a date", Effect.LEFT_OUT));
            return moment;
        }
        LocalDate day = moment.get().toLocalDate();
        if (day.isBefore(EARLIEST) || day.isAfter(latest)) {
            String when = day.isAfter(latest) ? " is in the future" : " is before " + EARLIEST.getYear();
            flaws.accept(new Flaw(date.get().name() + when, Effect.LEFT_OUT));
            return Optional.empty();
        }
        return start.flatMap(column -> moment(column, row))
                .map(time -> day.atTime(time.toLocalTime()))
                .or(() -> moment);
    }

    /** NaN where the time is not known. */
    double minutes(int row, Consumer<Flaw> flaws) {
        double minutes = isDuration ? duration(row, flaws) : span(start.orElseThrow(), row, flaws);
        if (minutes <= 0) {
            String negative = isDuration ? finish.name() + " is negative" : "ends before it starts";
            flaws.accept(new Flaw(minutes == 0 ? "takes no time" : negative, Effect.UNTIMED));
            return Double.NaN;
        }
        return minutes;
    }

    private double duration(int row, Consumer<Flaw> flaws) {
        OptionalDouble value = finish.tryNumber(row);
        if (value.isEmpty()) {
            flaws.accept(Flaw.ofCell(finish, row, "a number", Effect.UNTIMED));
        }
        return value.orElse(Double.NaN) * (finish.text(row).contains(":") ? 1 : minutesPerUnit);
    }

    private double span(Column from, int row, Consumer<Flaw> flaws) {
        List<LocalDateTime> ends = new ArrayList<>();
        for (Column column : List.of(from, finish)) {
            moment(column, row)
                    .ifPresentOrElse(
                            ends::add,
                            () -> flaws.accept(
                                    Flaw.ofCell(column, row, onClock ? "a time of day" : "a date", Effect.UNTIMED)));
        }
        return ends.size() < 2
                ? Double.NaN
                : Duration.between(ends.get(0), ends.get(1)).toSeconds() / SECONDS_A_MINUTE;
    }

    /** Bare times of day all fall on one day, whichever that is. */
    private Optional<LocalDateTime> moment(Column column, int row) {
        if (!onClock) {
            return column.tryDateTime(row);
        }
        OptionalDouble minutes =
                CLOCK.matcher(column.text(row)).matches() ? column.tryNumber(row) : OptionalDouble.empty();
        return minutes.stream()
                .mapToObj(value -> EARLIEST.atStartOfDay().plusSeconds(Math.round(SECONDS_A_MINUTE * value)))
                .findFirst();
    }

    private static boolean isClock(Table trips, Column column) {
        return 2
                        * IntStream.range(0, trips.rowCount())
                                .filter(row -> CLOCK.matcher(column.text(row)).matches())
                                .count()
                > trips.rowCount();
    }

    private static double minutesPerUnit(Column column) {
        String heading = column.name().toLowerCase(Locale.ROOT);
        if (column.isNumeric() && column.unit().equals("min")) {
            return 1;
        }
        if (heading.matches("(.*[\\W_])?(h|hrs?|hours?)\\W?")) {
            return SECONDS_A_MINUTE;
        }
        return heading.matches("(.*[\\W_])?(s|secs?|seconds?)\\W?") ? 1 / SECONDS_A_MINUTE : 1;
    }
}
