package org.outrank.io.shape;

import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.outrank.base.InputException;
import org.outrank.io.table.CellRange;
import org.outrank.io.table.Column;
import org.outrank.io.table.Labels;
import org.outrank.io.table.ReadRemedies;
import org.outrank.io.table.Role;
import org.outrank.io.table.Table;

/** Sets a table apart from what else is on its sheet. */
public final class Blocks {
    private Blocks() {}

    /** The table without what stands beside it, past an empty column, unless a wanted column is there. */
    public static Table main(Table table, List<String> wanted) {
        List<Table> blocks = table.sideBySide();
        for (int at = 1; at < blocks.size(); at++) {
            Table block = blocks.get(at);
            Column first = block.columns().get(0);
            boolean needed = blocks.subList(at, blocks.size()).stream()
                    .flatMap(later -> later.columns().stream())
                    .anyMatch(column -> column.role().isPresent()
                            || !column.scale().isEmpty()
                            || !Labels.matches(wanted, column.name()).isEmpty());
            boolean words = !first.hasNumber() && !first.texts().stream().allMatch(ForbiddenMarks::isUsual);
            boolean annotates = Role.suggestedBy(first.name()).isPresent();
            if (!needed
                    && (at > 1 || blocks.get(0).columns().size() > 1)
                    && (first.name().isEmpty() || (words && !annotates))) {
                table.notice(
                        table.source() + ": what stands from " + first.title()
                                + " on is apart from the table, and is no part of its data. If it belongs, remove the empty column before it.");
                return table.leftOf(block);
            }
        }
        return table;
    }

    /** Does the reading. If it fails on a sheet with gaps, the message also names the option for a block. */
    public static <T> T reading(Table table, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (InputException e) {
            boolean gaps = table.sideBySide().size() > 1
                    || IntStream.range(-1, table.rowCount()).anyMatch(table::followsGap);
            if (!gaps
                    || e.getMessage().contains("ambiguous")
                    || !table.settings().shape().range().equals(CellRange.ALL)) {
                throw e;
            }
            throw new InputException(
                    e.notice()
                            .and("If the sheet holds more than the table, name the table's cells.", ReadRemedies.RANGE),
                    e);
        }
    }

    /** The table without a list below it that has a heading, and then a row for each of several of its columns. */
    static Table withoutList(Table table) {
        Set<String> headings = table.header().stream().skip(1).map(Blocks::bare).collect(Collectors.toSet());
        Column labels = table.columns().get(0);
        IntPredicate listed =
                row -> row < table.rowCount() && !labels.isEmpty(row) && headings.contains(bare(labels.text(row)));
        return IntStream.range(1, table.rowCount())
                .filter(head -> !listed.test(head) && listed.test(head + 1) && listed.test(head + 2))
                .filter(head -> table.columns().stream().allMatch(column -> Double.isNaN(column.peek(head))))
                .mapToObj(head -> table.withRows(row -> row < head || (row > head && !listed.test(row))))
                .findFirst()
                .orElse(table);
    }

    private static String bare(String label) {
        return Labels.key(Labels.withoutUnit(label));
    }
}
