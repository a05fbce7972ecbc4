package org.outrank.io.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.outrank.base.Remedy;
import org.outrank.io.formula.Requirement;
import org.outrank.io.list.MachineExtras;
import org.outrank.io.table.ReadSettings;
import org.outrank.io.table.Role;
import org.outrank.scheduling.Objective;

/**
 * How a planner's tables become an instance. What the user has settled is a reading that says only some of this; a
 * {@link Proposal} fills in the rest. A front keeps what is settled, changes it with the methods here, and proposes again.
 *
 * @param file how the cells are read, with the scales of words and the roles that hold in every table
 * @param formulas of the measures of a list of orders, each as NAME=FORMULA; empty while they are open
 * @param requirements null while they are open
 * @param machineCount so many alike, where no table lists the machines; else 0
 * @param objectives empty for the usual ones
 */
public record InstanceReading(
        ReadSettings file,
        List<TableReading> tables,
        List<String> formulas,
        @Nullable List<Requirement> requirements,
        int machineCount,
        TimeChoices time,
        List<Objective> objectives) {
    /** Nothing is settled. */
    public static final InstanceReading NONE =
            new InstanceReading(ReadSettings.DETECT, List.of(), List.of(), null, 0, TimeChoices.NONE, List.of());

    public InstanceReading {
        tables = List.copyOf(tables);
        formulas = List.copyOf(formulas);
        objectives = List.copyOf(objectives);
    }

    /** What it says of the table of this name, which may be nothing. */
    public TableReading table(String name) {
        return tables.stream()
                .filter(table -> table.name().equalsIgnoreCase(name))
                .findFirst()
                .orElse(new TableReading(name, null, Map.of(), Map.of()));
    }

    /** Whether one of its tables is a list of orders. */
    public boolean isList() {
        return tables.stream().anyMatch(table -> table.kind() == TableKind.ORDERS);
    }

    /** The currency that the heading of the hourly rates names, or the empty string. */
    public String currency() {
        return tables.stream()
                .flatMap(table -> table.roles().entrySet().stream())
                .filter(column -> column.getValue() == Role.HOURLY_RATE)
                .flatMap(column -> MachineExtras.currency(column.getKey()).stream())
                .findFirst()
                .orElse("");
    }

    public InstanceReading with(ReadSettings other) {
        return new InstanceReading(other, tables, formulas, requirements, machineCount, time, objectives);
    }

    public InstanceReading with(TimeChoices other) {
        return new InstanceReading(file, tables, formulas, requirements, machineCount, other, objectives);
    }

    public InstanceReading withKind(String table, TableKind kind) {
        return with(table(table).with(kind));
    }

    public InstanceReading withRole(String table, String column, Role role) {
        return with(table(table).withRole(column, role));
    }

    /** The unit is one of time, such as "h"; the empty string says that the column has none. */
    public InstanceReading withUnit(String table, String column, String unit) {
        return with(table(table).withUnit(column, unit));
    }

    public InstanceReading withFormulas(List<String> others) {
        return new InstanceReading(file, tables, others, requirements, machineCount, time, objectives);
    }

    public InstanceReading withRequirements(List<Requirement> others) {
        return new InstanceReading(file, tables, formulas, List.copyOf(others), machineCount, time, objectives);
    }

    public InstanceReading withMachineCount(int count) {
        return new InstanceReading(file, tables, formulas, requirements, count, time, objectives);
    }

    public InstanceReading withObjectives(List<Objective> others) {
        return new InstanceReading(file, tables, formulas, requirements, machineCount, time, others);
    }

    /** Whether {@link #with(Remedy)} can apply it as it stands. Otherwise the front asks for its value or its file. */
    public static boolean canApply(Remedy remedy) {
        return ReadingOptions.canApply(remedy);
    }

    /** The reading with a notice's or a question's remedy chosen. A formula replaces that of its measure. */
    public InstanceReading with(Remedy remedy) {
        return ReadingOptions.apply(this, remedy);
    }

    /** With whatever the other one has settled in place of its own. */
    public InstanceReading overriddenBy(InstanceReading other) {
        InstanceReading result = other.objectives.isEmpty() ? this : withObjectives(List.of());
        result = other.requirements == null ? result : result.withRequirements(List.of());
        for (Remedy option : ReadingOptions.of(other)) {
            result = result.with(option);
        }
        for (TableReading table : other.tables) {
            TableKind kind = table.kind();
            result = kind == null ? result : result.withKind(table.name(), kind);
        }
        return result;
    }

    InstanceReading withTables(List<TableReading> others) {
        return new InstanceReading(file, others, formulas, requirements, machineCount, time, objectives);
    }

    InstanceReading with(TableReading changed) {
        List<TableReading> all = new ArrayList<>(tables);
        all.replaceAll(table -> table.name().equalsIgnoreCase(changed.name()) ? changed : table);
        if (!all.contains(changed)) {
            all.add(changed);
        }
        return withTables(all);
    }
}
