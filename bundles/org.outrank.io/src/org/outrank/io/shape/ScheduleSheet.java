package org.outrank.io.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outrank.base.Texts;
import org.outrank.io.table.Column;
import org.outrank.io.table.Labels;
import org.outrank.io.table.Role;
import org.outrank.io.table.Table;
import org.outrank.io.table.UnusedRoles;

/**
 * A table of schedules, taken apart.
 *
 * @param table the data alone, with a row a schedule
 * @param ids the column that names the schedules; without one they are numbered
 * @param values the columns that can be criteria
 * @param annotations the rows that say something of the criteria
 */
public record ScheduleSheet(Table table, Optional<Column> ids, List<Column> values, List<Annotation> annotations) {
    /** A row of weights, directions, units or thresholds, in a table whose headings are the criteria. */
    public record Annotation(Role role, Table table, int row) {
        /** The column in which the row speaks of this criterion, unless that cell is empty. */
        public Optional<Column> about(Column criterion) {
            return table.find(criterion.name()).filter(column -> !column.isEmpty(row));
        }
    }

    /**
     * Takes one of a file's tables apart. The others may list weights and thresholds.
     *
     * @param wanted the names of criteria that the table must have
     * @param known the names of criteria that it may have
     */
    public static ScheduleSheet of(Table sheet, List<Table> sheets, List<String> wanted, List<String> known) {
        UnusedRoles.tell(sheet.givenShape(), List.of(sheet), sheet::notice);
        Table block = Blocks.main(sheet, wanted);
        List<String> names = Stream.concat(wanted.stream(), known.stream()).toList();
        Table upright = ScheduleOrientation.upright(
                Blocks.withoutList(wanted.stream().anyMatch(block::has) ? block : Headings.withOrWithoutHeader(block)),
                names);
        List<Column> candidates = upright.columns().stream()
                .filter(column ->
                        Labels.matches(names, column.name()).isEmpty() || (wanted.isEmpty() && !column.hasNumber()))
                .toList();
        Optional<Column> id = Headings.given(upright, Role.ID)
                .or(() -> upright.find("id")
                        .filter(column ->
                                candidates.contains(column) && column.role().isEmpty()))
                .or(() -> Headings.names(upright, candidates, false));
        Table whole = upright.withRowsAbove();
        Optional<Column> labels = id.map(whole::same);
        List<Role> roles =
                Margins.of(new Lines(whole, labels, valued(whole, labels), true), TableAxis.SCHEDULES, List.of());
        List<Annotation> annotations = new ArrayList<>(annotations(whole, roles));
        Table data = whole.withRows(row -> roles.get(row) == Role.DATA);
        Optional<Column> ids = id.map(data::same);
        List<Column> numeric = valued(data, ids);
        List<Role> columnRoles = Margins.of(new Lines(data, ids, numeric, false), TableAxis.CRITERIA, names);
        List<Column> values = numeric.stream()
                .filter(column -> columnRoles.get(numeric.indexOf(column)) == Role.DATA)
                .toList();
        List<String> criteria =
                values.stream().map(column -> Labels.withoutUnit(column.name())).toList();
        for (Table other : criteria.isEmpty() || upright.isTurned() ? List.<Table>of() : sheets) {
            Optional.of(other)
                    .filter(table -> table != sheet
                            && isOfPreferences(table)
                            && criteria.stream().allMatch(table::has))
                    .or(() -> other.listOf(criteria))
                    .ifPresent(list -> annotations.addAll(listed(list)));
        }
        return new ScheduleSheet(data, ids, values, annotations);
    }

    /** Whether the table holds weights and the like, and nothing else. */
    public static boolean isOfPreferences(Table table) {
        Predicate<List<String>> roles = labels -> !labels.isEmpty()
                && labels.stream().allMatch(label -> role(label).isPresent())
                && labels.stream().anyMatch(label -> label.length() > 1 || label.equals("w"));
        List<String> header = table.header();
        return roles.test(table.columns().get(0).texts()) || roles.test(header.subList(1, header.size()));
    }

    private static List<Column> valued(Table table, Optional<Column> ids) {
        return table.columns().stream()
                .filter(column -> column != ids.orElse(null)
                        && !column.name().isEmpty()
                        && (column.hasNumber() || table.rowCount() == 0))
                .toList();
    }

    private static List<Annotation> listed(Table list) {
        List<Annotation> found = annotations(
                list,
                list.columns().get(0).texts().stream()
                        .map(label -> role(label).orElse(Role.IGNORE))
                        .toList());
        if (!found.isEmpty()) {
            list.notice(list.source() + ": its list of the criteria gives "
                    + Texts.list(found.stream()
                            .map(annotation -> annotation.role().words())
                            .toList()) + ".");
        }
        return found;
    }

    private static Optional<Role> role(String label) {
        return TableAxis.SCHEDULES
                .byWord(label)
                .or(() -> TableAxis.SCHEDULES.byLetter(label))
                .filter(Role::isPreference);
    }

    private static List<Annotation> annotations(Table table, List<Role> roles) {
        return IntStream.range(0, roles.size())
                .filter(row -> roles.get(row).isPreference())
                .mapToObj(row -> new Annotation(roles.get(row), table, row))
                .toList();
    }
}
