package org.outrank.io.reading;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.outrank.base.InputException;
import org.outrank.base.Notice;
import org.outrank.base.Notices;
import org.outrank.base.Remedy;
import org.outrank.base.Texts;
import org.outrank.io.day.DayInput;
import org.outrank.io.day.DayTable;
import org.outrank.io.table.Column;
import org.outrank.io.table.Labels;
import org.outrank.io.table.ReadSettings.DateOrder;
import org.outrank.io.table.Role;
import org.outrank.io.table.Table;
import org.outrank.io.table.TableBuilder;
import org.outrank.io.table.TableReader;

/**
 * What a study keeps of how an instance was read: the completed reading, and the cells of the tables that hold from week
 * to week. To read a new file in the same way, open it with {@code reading().file()}, and propose from {@link #apply}.
 *
 * @param cells by the name of a table, its rows with the header first; a cell is a text or a Double
 */
public record KeptReading(InstanceReading reading, Map<String, List<List<Object>>> cells) {
    /** That of an instance which was typed in, or read before studies kept this. */
    public static final KeptReading NONE = new KeptReading(InstanceReading.NONE, Map.of());

    private static final Set<Role> NAMES = Set.of(Role.MACHINE, Role.MACHINE_TYPE, Role.FAMILY);

    /** @param settled says of each table what was said of its forerunner; a changed heading becomes a question of its proposal */
    public record Applied(InstanceTables tables, InstanceReading settled) {}

    static KeptReading of(Proposal proposal) {
        // Next week's dates may all be such as 02/04/2026, which do not show their order.
        List<DateOrder> orders = proposal.tables().stream()
                .filter(table -> proposal.kind(table) != TableKind.UNUSED)
                .flatMap(table -> table.columns().stream()
                        .filter(column -> proposal.role(table, column).isOfDay()))
                .flatMap(Column::provenOrders)
                .distinct()
                .toList();
        InstanceReading reading = proposal.reading();
        if (reading.file().dates() == null && orders.size() == 1) {
            reading = reading.with(new Remedy("", "dates", orders.get(0).name()));
        }
        KeptReading kept = new KeptReading(reading, Map.of());
        for (Table table : proposal.tables()) {
            kept = kept.keeping(table, proposal.kind(table));
        }
        return kept;
    }

    /** From a study's text, which may be empty. */
    public static KeptReading parse(String text) {
        return text.isBlank() ? NONE : KeptReadingJson.read(text);
    }

    public String text() {
        return KeptReadingJson.write(this);
    }

    public KeptReading with(InstanceReading other) {
        return new KeptReading(other, cells);
    }

    /** With a table that the instance was given later, in place of the earlier ones of its kind. */
    public KeptReading with(DayInput input) {
        TableKind kind = TableKind.of(input.kind());
        if (kind == TableKind.TASKS || (kind == TableKind.MACHINES && reading.isList())) {
            return this;
        }
        List<TableReading> others =
                reading.tables().stream().filter(table -> table.kind() != kind).toList();
        Table table = input.table()
                .named(Texts.unique(
                        input.table().name(),
                        others.stream().map(TableReading::name).toList()));
        return with(reading.withTables(others)
                        .with(new TableReading(
                                table.name(), kind, MeasureTables.roles(table, kind, Optional.empty()), Map.of())))
                .keeping(table, kind);
    }

    /** Whether one of these tables has most of the headings of the table that held the tasks. */
    public boolean fits(List<Table> tables) {
        return reading.tables().stream()
                .filter(old -> old.kind() != null && old.kind().isMain())
                .anyMatch(old -> tables.stream()
                        .anyMatch(table ->
                                3 * shared(old, table) >= 2L * old.roles().size()));
    }

    /** The new tables, with those that were not given again, and this reading for them without its start. */
    public Applied apply(InstanceTables given) {
        InstanceTables tables = given;
        List<TableReading> open = new ArrayList<>(reading.tables());
        List<InstanceTables.Entry> unmatched = new ArrayList<>(given.entries);
        List<TableReading> matched = new ArrayList<>();
        for (Likeness likeness : Likeness.values()) {
            for (TableReading old : List.copyOf(open)) {
                unmatched.stream()
                        .filter(entry -> likeness.holds(old, entry))
                        .max(Comparator.comparing(entry -> shared(old, entry.table())))
                        .ifPresent(entry -> {
                            open.remove(old);
                            unmatched.remove(entry);
                            matched.add(new TableReading(entry.table().name(), old.kind(), old.roles(), old.units()));
                        });
            }
        }
        for (TableReading old : open) {
            List<List<Object>> rows = cells.get(old.name());
            TableKind kind = old.kind();
            if (rows != null && kind != null && (kind != TableKind.MACHINES || reading.machineCount() == 0)) {
                tables = tables.withKept(
                        table(old.name(), rows),
                        kind,
                        new Notice("The " + kind.keyword() + " are those that the study kept from "
                                + Labels.quote(old.name()) + "."));
                matched.add(new TableReading(
                        tables.all().get(tables.all().size() - 1).name(), kind, old.roles(), old.units()));
            }
        }
        boolean listed = given.entries.stream().anyMatch(entry -> entry.given() == TableKind.MACHINES);
        return new Applied(
                tables,
                reading.withTables(matched)
                        .withMachineCount(listed ? 0 : reading.machineCount())
                        .with(reading.time().withStart("")));
    }

    /** The headings of the list of orders, with their roles; empty if no list was read. */
    public Map<String, Role> orderColumns() {
        return reading.tables().stream()
                .filter(table -> table.kind() == TableKind.ORDERS)
                .findFirst()
                .map(TableReading::roles)
                .orElse(Map.of());
    }

    /** Reads one more row of the list of orders by itself, with the kept machines and rates. The cells go by heading. */
    public Proposal propose(Map<String, String> order) {
        TableBuilder row =
                new TableBuilder("The new order", List.copyOf(order.keySet()), new TableReader(Notices.NONE));
        row.add(List.copyOf(order.values()));
        // The other tables may name tasks, which one row lacks.
        List<TableReading> lists = reading.tables().stream()
                .filter(table -> table.kind() == TableKind.ORDERS
                        || table.kind() == TableKind.MACHINES
                        || table.kind() == TableKind.RATES)
                .toList();
        Applied applied = with(reading.withTables(lists)).apply(InstanceTables.of(row.build(), TableKind.ORDERS));
        return Proposal.of(applied.tables(), applied.settled().with(reading.time()));
    }

    /** How a table is known as the successor of an earlier one, the surest first. */
    private enum Likeness {
        GIVEN_AS_THAT,
        SAME_NAME,
        SAME_HEADINGS,
        SAME_KIND;

        boolean holds(TableReading old, InstanceTables.Entry entry) {
            Table table = entry.table();
            if (this == GIVEN_AS_THAT || entry.given() != null) {
                return entry.given() == old.kind();
            }
            Optional<TableKind> named =
                    TableKindRules.byName(table).or(() -> DayTable.of(table).map(TableKind::of));
            TableKind kind = Objects.requireNonNullElse(old.kind(), TableKind.UNUSED);
            return switch (this) {
                case SAME_NAME -> table.name().equalsIgnoreCase(old.name());
                case SAME_HEADINGS ->
                    kind != TableKind.UNUSED
                            && 2 * shared(old, table) > old.roles().size();
                default ->
                    named.equals(Optional.of(kind))
                            || (kind == TableKind.ORDERS && named.orElse(TableKind.TASKS) == TableKind.TASKS);
            };
        }
    }

    private static long shared(TableReading old, Table table) {
        return old.roles().keySet().stream().filter(table::has).count();
    }

    private KeptReading keeping(Table table, TableKind kind) {
        if (kind.isMain() || kind == TableKind.TASKS || kind == TableKind.UNUSED) {
            return this;
        }
        List<List<Object>> rows = new ArrayList<>(List.of(List.copyOf(table.header())));
        List<Column> codes = table.columns().stream()
                .filter(column -> isComparedAsText(table, kind, column))
                .toList();
        for (int row = 0; row < table.rowCount(); row++) {
            int at = row;
            rows.add(table.columns().stream()
                    .map(column -> codes.contains(column) ? column.cell(at) : cell(column, at))
                    .toList());
        }
        Map<String, List<List<Object>>> all = new LinkedHashMap<>(cells);
        all.put(table.name(), rows);
        return new KeptReading(reading, all);
    }

    /** An article 100.205 and the tools 101,102 only look like numbers. */
    private boolean isComparedAsText(Table table, TableKind kind, Column column) {
        TableReading own = reading.table(table.name());
        Role role = own.roles().getOrDefault(column.key(), Role.DATA);
        return NAMES.contains(role)
                || (kind == TableKind.SETUPS
                        && (column == table.columns().get(0) || role == Role.FROM || role == Role.UNTIL))
                || ChangedHeadings.linksRates(reading, own, column.key())
                || Stream.ofNullable(reading.requirements())
                        .flatMap(List::stream)
                        .anyMatch(some -> Labels.key(some.machineColumn()).equals(Labels.key(column.key())));
    }

    /** What 1,500 means may have followed from its file's separator, which is not kept. */
    private static Object cell(Column column, int row) {
        try {
            return column.text(row).matches("-?\\d{1,3}(,\\d{3}|\\.\\d\\d[1-9])")
                    ? Double.valueOf(column.number(row))
                    : column.cell(row);
        } catch (InputException unclear) {
            // Nothing has read it as a number, or there would be no instance.
            return column.cell(row);
        }
    }

    private Table table(String name, List<List<Object>> rows) {
        TableBuilder builder = new TableBuilder(
                "The kept table " + Labels.quote(name),
                rows.get(0).stream().map(Object::toString).toList(),
                new TableReader(Notices.NONE));
        rows.stream().skip(1).forEach(builder::add);
        return builder.build().named(name);
    }
}
