package org.outrank.io.day;

import java.time.LocalDate;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outrank.base.DurationUnit;
import org.outrank.io.table.Column;
import org.outrank.io.table.HeadingTerm;
import org.outrank.io.table.Labels;
import org.outrank.io.table.Role;
import org.outrank.io.table.Table;
import org.outrank.io.table.UnitHeadings;
import org.outrank.io.text.ClockRange;
import org.outrank.io.text.DateNumbers;
import org.outrank.io.text.Moment;
import org.outrank.io.text.YesNoText;

/** One of a day's tables, read cell by cell. It notes the columns that were asked for, to tell of the others. */
final class DayRows {
    private static final Set<String> NOTHING = Set.of("-", "–", "—", "NULL", "null", "\\N", "n/a", "N/A");

    private final DayTable kind;
    private final Table table;
    private final @Nullable Column key;
    private final Predicate<Column> offered;
    private final Origin origin;
    private final Optional<Column> units;
    private final Map<HeadingTerm, Optional<Column>> columns = new EnumMap<>(HeadingTerm.class);
    private final Map<HeadingTerm, Optional<Column>> partners = new EnumMap<>(HeadingTerm.class);
    private final Set<Column> used = new HashSet<>();

    /** What else the table holds. */
    enum Origin {
        /** Nothing. */
        OWN_TABLE,
        /** Other columns, which are passed over in silence. */
        SHARED_TABLE,
        /** The same, and it has no names, as its rows stand in the order of the instance. */
        ORDERED_ROWS
    }

    DayRows(DayTable kind, Table table, @Nullable Column key, Predicate<Column> offered, Origin origin) {
        table.requireRegular();
        this.kind = kind;
        this.table = table;
        this.key = key;
        this.offered = offered.and(column -> column != key);
        this.origin = origin;
        units = UnitHeadings.unitColumn(table).filter(column -> origin != Origin.ORDERED_ROWS && column != key);
        Optional.ofNullable(key).ifPresent(used::add);
    }

    DayTable kind() {
        return kind;
    }

    Table table() {
        return table;
    }

    Column key() {
        return Objects.requireNonNull(key);
    }

    boolean hasKey() {
        return key != null;
    }

    Origin origin() {
        return origin;
    }

    Optional<Column> column(HeadingTerm name) {
        return column(name, column -> true);
    }

    /** Under a heading that may mean something else, the cells must fit. The first answer stands. */
    Optional<Column> column(HeadingTerm name, Predicate<Column> fits) {
        return columns.computeIfAbsent(
                name, wanted -> offered(wanted).filter(fits).findFirst().map(this::use));
    }

    Stream<Column> offered(HeadingTerm name) {
        return name.columnsIn(table).filter(offered);
    }

    /** Takes a column under another heading as this one. */
    void adopt(HeadingTerm name, Column column) {
        columns.put(name, Optional.of(use(column)));
    }

    Column use(Column column) {
        used.add(column);
        return column;
    }

    /** The column, if the row has something in it. A dash, or what a database exports for an empty cell, stands for nothing. */
    Optional<Column> filled(HeadingTerm name, int row) {
        return column(name).filter(column -> isFilled(column, row));
    }

    Optional<String> text(HeadingTerm name, int row) {
        return filled(name, row).map(column -> column.text(row));
    }

    Optional<Boolean> yesOrNo(HeadingTerm name, int row) {
        column(name, column -> origin == Origin.OWN_TABLE || column.role().isPresent() || column.isYesOrNo());
        return filled(name, row)
                .map(column -> YesNoText.of(column.text(row))
                        .orElseThrow(() -> column.fault(
                                row, Labels.quote(column.text(row)) + " is neither yes nor no; write one.")));
    }

    /** The row's time. A time of day lies on the date in a column beside it, if there is one. */
    Optional<RowTime> time(HeadingTerm name, int row) {
        List<RowTime> cells = Stream.concat(column(name).stream(), partner(name).stream())
                .filter(column -> isFilled(column, row))
                .map(column -> new RowTime(column, row))
                .toList();
        if (kind == DayTable.TASKS) {
            cells.forEach(this::tellIfRange);
        }
        Optional<LocalDate> own =
                cells.stream().flatMap(cell -> cell.day().stream()).findFirst();
        return cells.stream()
                .filter(cell -> cell.timeOfDay().isPresent())
                .findFirst()
                .map(cell -> cell.on(own.or(() -> date(row)).orElse(null)))
                .or(() -> cells.stream().findFirst());
    }

    /** The column with a start and an end in each cell. */
    Optional<Column> workingHours() {
        return column(
                HeadingTerm.WORKING_HOURS,
                column -> column.role().equals(Optional.of(Role.WORKING_HOURS)) || ClockRange.fills(column));
    }

    /** Where one time is wanted, the end of "08:00-12:00" passes for an offset from UTC. */
    void tellIfRange(RowTime cell) {
        ClockRange.of(cell.text())
                .filter(any -> cell.timeOfDay().isPresent())
                .ifPresent(range -> table.noticeOnce(
                        "range " + cell.column().key(),
                        () -> cell.column()
                                .fault(
                                        cell.row(),
                                        Labels.quote(cell.text()) + " is read as the one time " + range.from()
                                                + ", with an offset from UTC. If it is a start and an end, give each a column.")
                                .getMessage()));
    }

    /** The column that says on which days the rows hold. Tasks have no weekdays, and a number of days is none. */
    Optional<Column> days() {
        return column(HeadingTerm.DATE, column -> column.isDates() || DateNumbers.areSerial(column))
                .or(() -> column(
                        HeadingTerm.DAYS,
                        column -> kind == DayTable.TASKS
                                ? column.isDates()
                                : kind == DayTable.SHIFTS || !column.isNumeric()));
    }

    /** The row's cell in that column. Where a table has both dates and weekdays, a date goes first. */
    Optional<RowTime> days(int row) {
        return days().filter(column -> isFilled(column, row))
                .or(() -> kind == DayTable.TASKS ? Optional.empty() : weekdays(row))
                .map(column -> new RowTime(column, row));
    }

    /** Every date that the table's times name. */
    Stream<Moment> moments() {
        return IntStream.range(0, table.rowCount())
                .boxed()
                .flatMap(row -> Stream.concat(
                        kind.timeColumns().stream().flatMap(name -> time(name, row).stream()),
                        kind == DayTable.TASKS || kind == DayTable.SETUPS ? Stream.empty() : days(row).stream()))
                .flatMap(cell -> cell.moment().stream());
    }

    /** The unit that the column's heading names, or else the row's cell in a column of units. */
    Optional<DurationUnit> unit(Column column, int row) {
        return UnitHeadings.unit(column.name()).or(() -> unit(row));
    }

    Optional<DurationUnit> unit(int row) {
        return units.flatMap(column -> UnitHeadings.unit(use(column), row));
    }

    List<Column> unused() {
        return table.columns().stream()
                .filter(column -> !used.contains(column) && column != units.orElse(null))
                .filter(column -> !column.role().equals(Optional.of(Role.IGNORE)))
                .toList();
    }

    static boolean isFilled(Column column, int row) {
        return !column.isEmpty(row) && !NOTHING.contains(column.text(row));
    }

    private Optional<Column> weekdays(int row) {
        column(HeadingTerm.DAYS, column -> !column.isNumeric());
        return filled(HeadingTerm.DAYS, row);
    }

    private Optional<LocalDate> date(int row) {
        return days(row).flatMap(RowTime::day);
    }

    /** Beside a column of dates the one with their times of day, or the other way round. */
    private Optional<Column> partner(HeadingTerm name) {
        return partners.computeIfAbsent(
                name,
                wanted -> column(wanted)
                        .flatMap(first -> offered(wanted)
                                .filter(other -> other != first && first.makesMomentsWith(other))
                                .findFirst())
                        .map(this::use));
    }
}
