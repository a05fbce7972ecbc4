package org.outrank.io.list;

import java.util.Comparator;
import java.util.Optional;
import org.outrank.base.DurationUnit;
import org.outrank.io.table.Column;
import org.outrank.io.table.Role;
import org.outrank.io.table.Table;
import org.outrank.io.table.UnitHeadings;

/** Proposes the unit of time of a list's column. */
final class ListUnits {
    private ListUnits() {}

    /** From the heading, a row of units, cells such as "2 h", or a column of units. */
    static Optional<DurationUnit> of(Table table, Column column, Role role) {
        if (!column.hasNumber()) {
            return Optional.empty();
        }
        boolean length = role == Role.DURATION
                || role == Role.TIME_PER_PIECE
                || role == Role.STEP_TIME
                || role == Role.WAIT
                || ListHeadings.isSetup(column.name());
        boolean moment = (role == Role.RELEASE || role == Role.DUE || role == Role.DEADLINE) && column.isNumeric();
        Optional<DurationUnit> headed = length || role == Role.OUTPUT_RATE
                ? ListHeadings.unit(column.name())
                : UnitHeadings.unit(column.name())
                        .filter(unit -> role == Role.INFO && !column.name().matches("(?i).*(/.*|\\bm\\W*)"))
                        .or(() -> ListHeadings.unit(column.name())
                                .filter(unit -> moment && !column.name().matches("(?i).*day")));
        return headed.or(() -> ListTable.hasUnitRow(table) && (length || moment || role == Role.OUTPUT_RATE)
                        ? ListHeadings.unit(column.text(0))
                        : Optional.empty())
                .or(() -> DurationUnit.ofWord(column.spelledUnit())
                        .filter(unit -> length
                                || (role == Role.INFO
                                        && column.texts().stream().noneMatch(text -> text.matches(".*\\d ?m")))))
                .or(() -> UnitHeadings.unitColumn(table).filter(any -> length).stream()
                        .flatMap(units -> units.texts().stream())
                        .flatMap(text -> DurationUnit.ofWord(text).stream())
                        .min(Comparator.naturalOrder()));
    }
}
