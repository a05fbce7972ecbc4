package org.outrank.io.day;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.outrank.io.shape.Noun;
import org.outrank.io.table.Column;
import org.outrank.io.table.HeadingTerm;
import org.outrank.io.table.Table;
import org.outrank.io.table.UnitHeadings;

/** Finds the columns of a table of set-ups, under headings such as "from_sku", "Next colour" and "changeover_min". */
final class SetupColumns {
    private SetupColumns() {}

    /** What comes before. A matrix has it in its first column, under any heading. */
    static Column previous(Table table) {
        return side(table, HeadingTerm.PREVIOUS)
                .findFirst()
                .or(() -> table.columns().stream()
                        .filter(column -> column != machine(table).orElse(null))
                        .findFirst())
                .orElse(table.columns().get(0));
    }

    /** What comes after. A matrix has no such column, even if one of its families is called "Next". */
    static Optional<Column> next(Table table) {
        Column previous = previous(table);
        return side(table, HeadingTerm.NEXT)
                .filter(column -> column != previous && !previous.texts().contains(column.name()))
                .findFirst();
    }

    /** The machine that a row holds for. In a matrix, another heading than "machine" may be a family's name or the corner. */
    static Optional<Column> machine(Table table) {
        boolean listed = side(table, HeadingTerm.NEXT).findAny().isPresent()
                && side(table, HeadingTerm.PREVIOUS).findAny().isPresent();
        return HeadingTerm.PINNED_TO
                .columnsIn(table)
                .findFirst()
                .or(() -> table.columns().stream()
                        .filter(column -> listed && column.role().isEmpty() && Noun.MACHINE.heads(column.name()))
                        .findFirst());
    }

    /** Of these columns of a list, the one with the times: by its heading, by a unit of time in it, or as the only numbers. */
    static Optional<Column> time(Table table, List<Column> unused) {
        List<Column> open =
                unused.stream().filter(column -> column.role().isEmpty()).toList();
        List<Column> numbers = open.stream()
                .filter(column -> column.isNumeric() && !HeadingTerm.COST.occursIn(column.name()))
                .toList();
        return Stream.of(
                        HeadingTerm.DURATION.columnsIn(table),
                        HeadingTerm.SETUP_TIME.columnsIn(table),
                        open.stream()
                                .filter(column ->
                                        UnitHeadings.unit(column.name()).isPresent()),
                        numbers.stream().filter(column -> numbers.size() == 1))
                .flatMap(columns -> columns)
                .filter(unused::contains)
                .findFirst();
    }

    static boolean namesTime(Column column) {
        return column.role().isPresent()
                || UnitHeadings.unit(column.name()).isPresent()
                || HeadingTerm.DURATION.occursIn(column.name())
                || HeadingTerm.SETUP_TIME.occursIn(column.name());
    }

    private static Stream<Column> side(Table table, HeadingTerm side) {
        HeadingTerm word = side == HeadingTerm.PREVIOUS ? HeadingTerm.PREVIOUS_WORD : HeadingTerm.NEXT_WORD;
        return Stream.concat(
                side.columnsIn(table),
                table.columns().stream()
                        .filter(column -> column.role().isEmpty()
                                && (side.occursIn(column.name()) || word.occursIn(column.name()))));
    }
}
