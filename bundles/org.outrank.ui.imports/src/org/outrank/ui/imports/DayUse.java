package org.outrank.ui.imports;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Composite;
import org.outrank.io.day.DayInput;
import org.outrank.io.day.DayTable;
import org.outrank.io.table.Table;
import org.outrank.ui.imports.RoleFields.Line;

/** Which of a day's tables a sheet or file is. */
enum DayUse implements RoleFields.Role {
    NONE("Leave out"),
    TASKS("The tasks' times"),
    MACHINES("The machines' hours, caps"),
    SHIFTS("Shifts"),
    DOWNTIMES("Downtimes, holidays"),
    SETUPS("Set-ups");

    private final String label;

    DayUse(String label) {
        this.label = label;
    }

    /** Adds a line for each table, with what its name says or else the function, and returns what reads the choices. */
    static Supplier<Supplier<List<DayInput>>> createFields(
            Composite panel, List<Table> tables, Function<Table, Optional<DayTable>> otherwise, Runnable changed) {
        List<DayInput> named = DayTable.among(tables);
        RoleFields<DayUse> fields = new RoleFields<>(
                panel,
                tables.stream().map(Table::name).toList(),
                List.of(values()),
                IntStream.range(0, tables.size())
                        .mapToObj(at -> new Line<>(
                                at,
                                named.stream()
                                        .filter(input -> input.table() == tables.get(at))
                                        .map(DayInput::kind)
                                        .findFirst()
                                        .or(() -> otherwise.apply(tables.get(at)))
                                        .map(kind -> valueOf(kind.name()))
                                        .orElse(NONE),
                                ""))
                        .toList(),
                changed);
        return () -> {
            List<Line<DayUse>> lines = fields.lines();
            return () -> chosen(lines, tables);
        };
    }

    private static List<DayInput> chosen(List<Line<DayUse>> lines, List<Table> tables) {
        List<DayInput> day = lines.stream()
                .filter(line -> line.role() != NONE)
                .map(line -> new DayInput(DayTable.valueOf(line.role().name()), tables.get(line.index())))
                .toList();
        DayInput.requireDistinct(day);
        return day;
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public boolean isNamed() {
        return false;
    }
}
