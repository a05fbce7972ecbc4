package org.outrank.io.day;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.outrank.io.table.Column;
import org.outrank.io.table.HeadingTerm;
import org.outrank.io.table.Labels;
import org.outrank.io.table.Table;
import org.outrank.io.table.TableReader;
import org.outrank.io.text.DateNumbers;

/** The tables that give an instance its times and limits. */
public enum DayTable {
    TASKS("task", HeadingTerm.TASKS_SHEET),
    MACHINES("machine", HeadingTerm.MACHINES_SHEET),
    SHIFTS("machine", HeadingTerm.MACHINES_SHEET),
    DOWNTIMES("machine", HeadingTerm.DOWNTIMES_SHEET),
    SETUPS("from", HeadingTerm.SETUPS_SHEET);

    private static final List<HeadingTerm> COLUMNS = List.of(
            HeadingTerm.RELEASE,
            HeadingTerm.DUE,
            HeadingTerm.DEADLINE,
            HeadingTerm.WEIGHT,
            HeadingTerm.PRIORITY,
            HeadingTerm.PENALTY,
            HeadingTerm.FAMILY,
            HeadingTerm.PAUSE,
            HeadingTerm.REQUIRED,
            HeadingTerm.AFTER,
            HeadingTerm.WAIT,
            HeadingTerm.PINNED_TO,
            HeadingTerm.DAYS,
            HeadingTerm.DATE,
            HeadingTerm.FROM,
            HeadingTerm.UNTIL,
            HeadingTerm.BREAK,
            HeadingTerm.BREAK_FROM,
            HeadingTerm.BREAK_UNTIL,
            HeadingTerm.REGULAR_UNTIL,
            HeadingTerm.TITLE,
            HeadingTerm.MAX_TASKS,
            HeadingTerm.DURATION,
            HeadingTerm.SETUP_TIME);

    private final String firstColumn;
    private final HeadingTerm otherNames;

    DayTable(String firstColumn, HeadingTerm otherNames) {
        this.otherNames = otherNames;
        this.firstColumn = firstColumn;
    }

    /** Which of them a sheet, or a file in a folder, is by its name. One that holds the pairs' times is none. */
    public static Optional<DayTable> of(Table table) {
        String name = Labels.key(Labels.withoutUnit(table.name()));
        return Arrays.stream(values())
                .filter(kind -> kind != SHIFTS && name.matches(kind.title() + "?"))
                .filter(kind -> kind == SETUPS || !(table.has("task") && table.has("machine") && table.has("time")))
                .findFirst()
                .or(() -> Arrays.stream(values())
                        .filter(kind -> kind != SHIFTS && kind.otherNames.has(name) && kind.fits(table))
                        .map(kind -> kind == MACHINES && SHIFTS.fits(table) ? SHIFTS : kind)
                        .findFirst())
                .or(() -> HeadingTerm.CALENDAR_SHEET.has(name) ? ofCalendar(table) : Optional.empty());
    }

    /** Hours on weekdays or under a shift's name are shifts. Dated hours alone could as well be downtimes. */
    private static Optional<DayTable> ofCalendar(Table table) {
        if (table.has("holiday")) {
            return Optional.of(DOWNTIMES);
        }
        boolean ofShifts = table.has("shift")
                || HeadingTerm.DAYS.columnsIn(table).anyMatch(days -> !days.isNumeric() && !days.isDates());
        return Optional.of(SHIFTS)
                .filter(kind -> ofShifts && has(table, HeadingTerm.FROM) && has(table, HeadingTerm.UNTIL));
    }

    /** Those of a workbook's sheets that are a day's tables. Beside a sheet of machines, one named Shifts holds shifts. */
    public static List<DayInput> among(List<Table> tables) {
        return tables.stream()
                .flatMap(table -> of(table, tables).map(kind -> new DayInput(kind, table)).stream())
                .toList();
    }

    /** Which of a day's tables one of these is by its name. */
    public static Optional<DayTable> of(Table table, List<Table> all) {
        boolean hasMachines = all.stream().anyMatch(MACHINES::names);
        return of(table).map(kind -> kind == MACHINES && hasMachines && SHIFTS.names(table) ? SHIFTS : kind);
    }

    private boolean names(Table table) {
        return Labels.key(table.name()).matches(title() + "?");
    }

    /** Under one of its other names a table may as well hold measures, so its columns must agree. */
    private boolean fits(Table table) {
        return switch (this) {
            case TASKS ->
                has(
                                table,
                                HeadingTerm.RELEASE,
                                HeadingTerm.DUE,
                                HeadingTerm.DEADLINE,
                                HeadingTerm.FAMILY,
                                HeadingTerm.AFTER)
                        && Set.copyOf(table.columns().get(0).texts()).size() == table.rowCount()
                        && table.columns().stream()
                                        .skip(1)
                                        .filter(column -> column.isNumeric() && !DayTable.hasColumn(column))
                                        .count()
                                < 2;
            case MACHINES -> has(table, HeadingTerm.FROM, HeadingTerm.UNTIL);
            case SHIFTS ->
                HeadingTerm.DATE.columnsIn(table).anyMatch(dates -> dates.isDates() || DateNumbers.areSerial(dates))
                        || HeadingTerm.DAYS.columnsIn(table).anyMatch(days -> !days.isNumeric())
                        || HeadingTerm.FROM.heads(table.columns().get(0).name());
            case DOWNTIMES ->
                has(table, HeadingTerm.FROM, HeadingTerm.UNTIL)
                        || (Labels.key(table.name()).contains("holiday")
                                && table.columns().stream()
                                        .anyMatch(column -> column.isDates()
                                                || column.isDate(-1)
                                                || DateNumbers.areSerial(column)));
            case SETUPS ->
                SetupColumns.next(table).isPresent()
                        || table.header().stream()
                                .skip(1)
                                .anyMatch(table.columns().get(0).texts()::contains);
        };
    }

    private static boolean has(Table table, HeadingTerm... some) {
        return Arrays.stream(some)
                .anyMatch(term -> term.columnsIn(table).findAny().isPresent());
    }

    /** Whether one of the tables knows a column with this heading. */
    static boolean hasColumn(Column column) {
        return COLUMNS.stream().anyMatch(term -> term.heads(column.name()));
    }

    List<HeadingTerm> timeColumns() {
        return switch (this) {
            case TASKS -> List.of(HeadingTerm.RELEASE, HeadingTerm.DUE, HeadingTerm.DEADLINE);
            case MACHINES, SHIFTS -> List.of(HeadingTerm.FROM, HeadingTerm.UNTIL, HeadingTerm.REGULAR_UNTIL);
            case DOWNTIMES -> List.of(HeadingTerm.FROM, HeadingTerm.UNTIL);
            case SETUPS -> List.of();
        };
    }

    String firstColumn() {
        return firstColumn;
    }

    /** The name of its sheet and of its option. */
    public String title() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Reads a file of its own, or the sheet of its name. */
    public DayInput read(Path file, TableReader reader) {
        TableReader plain = reader.forDay();
        return new DayInput(
                this,
                plain.choose(
                        file,
                        plain.readAll(file, firstColumn),
                        table ->
                                of(table).map(kind -> kind == this).orElse(false) || (this == SHIFTS && names(table))));
    }
}
