package org.outrank.io.day;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.outrank.io.table.Labels;
import org.outrank.io.table.Role;
import org.outrank.io.table.Table;
import org.outrank.io.table.TableReader;

/** The tables that give an instance its times and limits. */
public enum DayTable {
    TASKS("task", "orders?|jobs?|deliveries|due(dates|times)|deadlines"),
    MACHINES("machine", "shifts?|sessions|shift(plan|times)|(working|opening)hours|rota|roster|availability"),
    SHIFTS("machine", ""),
    DOWNTIMES("machine", "breaks|maintenance|outages|(public|bank)?holidays?"),
    SETUPS("from", "changeovers?|(changeover|setup)times?");

    private final String firstColumn;
    private final String otherNames;

    DayTable(String firstColumn, String otherNames) {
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
                        .filter(kind -> kind != SHIFTS && name.matches(kind.otherNames) && kind.fits(table))
                        .map(kind -> kind == MACHINES && SHIFTS.fits(table) ? SHIFTS : kind)
                        .findFirst());
    }

    /** Those of a workbook's sheets that are a day's tables. Beside a sheet of machines, one named Shifts holds shifts. */
    public static List<DayInput> among(List<Table> tables) {
        boolean hasMachines = tables.stream().anyMatch(MACHINES::names);
        return tables.stream()
                .flatMap(table -> of(table)
                        .map(kind -> kind == MACHINES && hasMachines && SHIFTS.names(table) ? SHIFTS : kind)
                        .map(kind -> new DayInput(kind, table))
                        .stream())
                .toList();
    }

    /** Whether some tasks are due in it, be it a table of tasks or that of the measures. */
    public static boolean givesDueTimes(Table table) {
        return table.columns().stream()
                .filter(column ->
                        column.role().or(() -> Role.suggestedBy(column.name())).equals(Optional.of(Role.DUE)))
                .anyMatch(due -> IntStream.range(0, table.rowCount()).anyMatch(row -> DayRows.isFilled(due, row)));
    }

    private boolean names(Table table) {
        return Labels.key(table.name()).matches(title() + "?");
    }

    /** Under one of its other names a table may as well hold measures, so its columns must agree. */
    private boolean fits(Table table) {
        return switch (this) {
            case TASKS ->
                has(table, DayColumn.RELEASE, DayColumn.DUE, DayColumn.DEADLINE, DayColumn.FAMILY)
                        && Set.copyOf(table.columns().get(0).texts()).size() == table.rowCount()
                        && table.columns().stream()
                                        .skip(1)
                                        .filter(column -> column.isNumeric() && !DayColumn.isOne(column))
                                        .count()
                                < 2;
            case MACHINES -> has(table, DayColumn.FROM, DayColumn.UNTIL);
            case SHIFTS ->
                DayColumn.DATE.allIn(table).anyMatch(dates -> dates.isDates() || RowTime.holdsSerialDates(dates))
                        || DayColumn.DAYS.allIn(table).anyMatch(days -> !days.isNumeric())
                        || DayColumn.FROM.heads(table.columns().get(0));
            case DOWNTIMES ->
                has(table, DayColumn.FROM, DayColumn.UNTIL)
                        || (Labels.key(table.name()).contains("holiday")
                                && table.columns().stream()
                                        .anyMatch(column -> column.isDates()
                                                || column.isDate(-1)
                                                || RowTime.holdsSerialDates(column)));
            case SETUPS ->
                has(table, DayColumn.TO)
                        || table.header().stream()
                                .skip(1)
                                .anyMatch(table.columns().get(0).texts()::contains);
        };
    }

    private static boolean has(Table table, DayColumn... some) {
        return Arrays.stream(some).anyMatch(column -> column.in(table).isPresent());
    }

    List<DayColumn> timeColumns() {
        return switch (this) {
            case TASKS -> List.of(DayColumn.RELEASE, DayColumn.DUE, DayColumn.DEADLINE);
            case MACHINES, SHIFTS -> List.of(DayColumn.FROM, DayColumn.UNTIL, DayColumn.REGULAR_UNTIL);
            case DOWNTIMES -> List.of(DayColumn.FROM, DayColumn.UNTIL);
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
        TableReader plain = new TableReader(reader.settings().forDay(), reader.notices(), reader.progress());
        return new DayInput(
                this,
                plain.choose(
                        file,
                        plain.readAll(file, firstColumn),
                        table ->
                                of(table).map(kind -> kind == this).orElse(false) || (this == SHIFTS && names(table))));
    }
}
