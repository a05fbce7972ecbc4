package org.outrank.io.shape;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.outrank.base.InputException;
import org.outrank.io.table.Column;
import org.outrank.io.table.Labels;
import org.outrank.io.table.ReadRemedies;
import org.outrank.io.table.Role;
import org.outrank.io.table.Table;

/** Finds out whether a table has a header and a column of names, when numbers stand where those would. */
final class Headings {
    /** Inventory numbers have three digits or more, and are this many times the data beside them. */
    private static final int FAR = 5;

    private static final int LEAST_INVENTORY_NUMBER = 100;

    private Headings() {}

    /** The table, or if its first row is data, the table without a header. */
    static Table withOrWithoutHeader(Table table) {
        List<Column> columns = table.columns();
        Column first = columns.get(0);
        List<Column> rest = columns.stream().skip(1).filter(Column::hasNumber).toList();
        if (table.settings().headerRow() != null
                || first.name().isEmpty()
                || rest.stream().allMatch(column -> Double.isNaN(column.peek(-1)))
                || rest.stream()
                        .anyMatch(column -> Double.isNaN(column.peek(-1)) && !ForbiddenMarks.isUsual(column.name()))) {
            return table;
        }
        double[] numbers = rest.stream().mapToDouble(column -> column.peek(-1)).toArray();
        double most = rest.stream().flatMapToDouble(Headings::numbers).max().orElse(0);
        boolean counted = isRun(numbers) && (numbers[0] <= 1 || numbers[0] > 2 * most);
        boolean inventory = areInventoryNumbers(numbers, most);
        boolean unclear;
        if (Double.isNaN(first.peek(-1))) {
            boolean member = first.texts().stream()
                    .limit(Lines.SAMPLE)
                    .map(Noun::stem)
                    .anyMatch(Noun.stem(first.name())::equals);
            if (!member
                    && (Noun.of(first.name()).isPresent()
                            || counted
                            || inventory
                            || !first.name().matches("[\\p{L}\\d].*"))) {
                return table;
            }
            unclear = !member && isAscending(numbers);
        } else {
            boolean continues = numbers[0] == first.peek(-1) + 1 && (numbers.length > 1 || numbers[0] > 2 * most);
            if (counted
                    && (continues || (numbers.length > 1 && isRun(numbers(first).toArray())))) {
                return table;
            }
            unclear = inventory;
        }
        if (unclear) {
            throw table.fault(
                    -1,
                    "this is ambiguous: the numbers may be headings, or the first data; say which.",
                    ReadRemedies.headerRow(table.line(-1)),
                    ReadRemedies.NO_HEADER);
        }
        table.notice(
                table.source() + ": " + table.rowTitle(-1)
                        + " holds numbers, so it was read as data. If it is the header, say so.",
                ReadRemedies.headerRow(table.line(-1)));
        return table.withoutHeader();
    }

    /** The column that the user has given one of these roles. */
    static Optional<Column> given(Table table, Role... roles) {
        return table.columns().stream()
                .filter(column -> column.role().filter(List.of(roles)::contains).isPresent())
                .findFirst();
    }

    /**
     * The column that names the rows, if one of the candidates does.
     *
     * @param alike whether the values are all of one measure, so that their size tells names from values
     */
    static Optional<Column> names(Table table, List<Column> candidates, boolean alike) {
        List<Column> open = candidates.stream()
                .filter(column -> column.role().isEmpty() && column.scale().isEmpty())
                .toList();
        if (open.isEmpty()) {
            return Optional.empty();
        }
        Column first = open.get(0);
        Optional<Column> words = open.stream()
                .filter(column ->
                        !column.hasNumber() && Set.copyOf(column.texts()).size() == table.rowCount())
                .findFirst();
        if (first == candidates.get(0) && namesRows(table, first, alike, words.isPresent())) {
            return Optional.of(first);
        }
        if (words.isEmpty() && candidates.get(0).role().isEmpty()) {
            table.notice(
                    table.source() + ": no column holds names, so the rows were numbered. If " + first.fullTitle()
                            + " does, say so.",
                    Role.ID.remedy(first.key()));
        }
        return words;
    }

    private static boolean namesRows(Table table, Column first, boolean alike, boolean hasRival) {
        String heading = table.hasHeader() ? first.name() : "";
        List<Column> rest = table.columns().stream()
                .filter(column -> column != first && column.hasNumber())
                .toList();
        Noun noun = Noun.of(heading).orElse(null);
        if (!first.isNumeric() || (table.hasHeader() && heading.isEmpty())) {
            return true;
        }
        if (heading.equals("0") && isRun(numbers(first).toArray())) {
            return true;
        }
        if (table.hasHeader()
                && (noun == Noun.QUANTITY
                        || !Labels.unit(heading).isEmpty()
                        || rest.stream()
                                .anyMatch(column -> Noun.stem(column.name()).equals(Noun.stem(heading))))) {
            // A matrix's corner may name its measure.
            return alike && noun == Noun.QUANTITY;
        }
        if (noun != null || heading.matches("(?i)[#№n].?|.*(id|nr|no\\.?)")) {
            return true;
        }
        double[] numbers = numbers(first).toArray();
        if (!areDistinctAndWhole(numbers) || hasRival) {
            return hasRival && isRun(numbers);
        }
        double most = rest.stream().flatMapToDouble(Headings::numbers).max().orElse(0);
        if ((isRun(numbers) && (numbers.length > 2 || numbers[0] <= 1))
                || first.texts().stream().anyMatch(text -> text.matches("0\\d+|\\p{L}{2}.*"))
                || (alike && areInventoryNumbers(numbers, most))) {
            return true;
        }
        if (!table.hasHeader() || (alike && !isAscending(numbers))) {
            return false;
        }
        throw new InputException(
                table.source() + ": " + first.fullTitle()
                        + " is ambiguous: its numbers may name the rows, or be data; say which.",
                Role.ID.remedy(first.key()),
                Role.DATA.remedy(first.key()));
    }

    private static DoubleStream numbers(Column column) {
        return IntStream.range(0, column.size()).mapToDouble(column::peek).filter(Double::isFinite);
    }

    private static boolean areInventoryNumbers(double[] numbers, double most) {
        return areDistinctAndWhole(numbers)
                && Arrays.stream(numbers).allMatch(number -> number >= Math.max(LEAST_INVENTORY_NUMBER, FAR * most));
    }

    private static boolean areDistinctAndWhole(double[] numbers) {
        return Arrays.stream(numbers)
                        .filter(number -> number >= 0 && number == Math.rint(number))
                        .distinct()
                        .count()
                == numbers.length;
    }

    private static boolean isAscending(double[] numbers) {
        return areDistinctAndWhole(numbers)
                && IntStream.range(1, numbers.length).allMatch(at -> numbers[at] > numbers[at - 1]);
    }

    private static boolean isRun(double[] numbers) {
        return numbers.length > 0
                && isAscending(numbers)
                && numbers[numbers.length - 1] - numbers[0] == numbers.length - 1;
    }
}
