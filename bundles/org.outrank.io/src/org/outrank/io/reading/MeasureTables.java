package org.outrank.io.reading;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.outrank.io.PairLayout;
import org.outrank.io.day.NameIndex;
import org.outrank.io.list.DayHeadings;
import org.outrank.io.list.ListRoles;
import org.outrank.io.table.Column;
import org.outrank.io.table.HeadingTerm;
import org.outrank.io.table.Labels;
import org.outrank.io.table.Role;
import org.outrank.io.table.StepHeadings;
import org.outrank.io.table.Table;
import org.outrank.io.table.UnitHeadings;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.TaskColumns;

/** What the columns beside a matrix or pairs, and those of a day's tables, turned out to be. */
final class MeasureTables {
    private MeasureTables() {}

    /** The role of each column. Without an instance, only the headings say. */
    static Map<String, Role> roles(Table table, TableKind kind, Optional<Instance> instance) {
        Map<String, Role> roles = new LinkedHashMap<>();
        Optional<Column> names = names(table, kind, instance);
        for (Column column : table.columns()) {
            roles.putIfAbsent(
                    column.key(),
                    column.role()
                            .orElseGet(() ->
                                    column == names.orElse(null) ? Role.TASK : role(table, column, kind, instance)));
        }
        return roles;
    }

    /** The role that a heading has anyway, which the layouts need not be told. */
    static Optional<Role> usualRole(Column column, TableKind kind) {
        return kind.isMain() || kind == TableKind.TASKS
                ? DayHeadings.ofTasks(column)
                : kind == TableKind.SETUPS ? Optional.empty() : DayHeadings.ofMachines(column);
    }

    /** The instance with the columns that only say more of its tasks. */
    static Instance withColumns(Instance instance, Table table, TableKind kind, Map<String, Role> roles) {
        Optional<Column> names = names(table, kind, Optional.of(instance));
        if (names.isEmpty()) {
            return instance;
        }
        NameIndex tasks = new NameIndex(instance.tasks(), "task");
        TaskColumns columns = instance.columns();
        for (Column column : table.columns()) {
            Role role = roles.getOrDefault(column.key(), Role.IGNORE);
            boolean worded = (role == Role.FAMILY || role == Role.WEIGHT)
                    && !Labels.key(column.name()).equals(role.keyword());
            if ((role == Role.INFO || worded) && !column.name().isEmpty()) {
                String[] texts = new String[instance.taskCount()];
                Arrays.fill(texts, "");
                for (int row = column.size() - 1; row >= 0; row--) {
                    String text = column.text(row);
                    tasks.find(names.get().text(row))
                            .ifPresent(task -> texts[task] = text.isEmpty() ? texts[task] : text);
                }
                columns = columns.with(column.name(), List.of(texts));
            }
        }
        return instance.with(columns);
    }

    private static Optional<Column> names(Table table, TableKind kind, Optional<Instance> instance) {
        if (kind == TableKind.PAIRS) {
            return PairLayout.taskColumn(table);
        }
        if (kind != TableKind.MATRIX && kind != TableKind.TASKS) {
            return Optional.empty();
        }
        Set<String> tasks = instance.stream()
                .flatMap(some -> some.tasks().stream())
                .map(Labels::key)
                .collect(Collectors.toSet());
        return Stream.concat(
                        table.columns().stream().filter(column -> column.role().equals(Optional.of(Role.TASK))),
                        table.columns().stream())
                .filter(column -> instance.isEmpty()
                        || 2
                                        * column.texts().stream()
                                                .map(Labels::key)
                                                .distinct()
                                                .filter(tasks::contains)
                                                .count()
                                >= Math.min(tasks.size(), column.size()))
                .findFirst();
    }

    private static Role role(Table table, Column column, TableKind kind, Optional<Instance> instance) {
        if (kind == TableKind.UNUSED) {
            return Role.IGNORE;
        }
        boolean ofTasks = kind.isMain() || kind == TableKind.TASKS;
        if ((kind == TableKind.PAIRS && PairLayout.machineColumn(table).equals(Optional.of(column)))
                || (kind == TableKind.MACHINES
                        && column
                                == table.find("machine").orElse(table.columns().get(0)))) {
            return Role.MACHINE;
        }
        if (kind == TableKind.MATRIX
                && instance.filter(some -> some.machines().contains(column.name())
                                || some.tasks().contains(column.name()))
                        .isPresent()) {
            return Role.DATA;
        }
        return ListRoles.ofMachineExtras(column)
                .filter(role -> kind == TableKind.MACHINES && (role == Role.HOURLY_RATE || role == Role.MAINTENANCE))
                .or(() -> ofSteps(table, column, kind, instance))
                .or(() -> usualRole(column, kind).filter(role -> kind != TableKind.MATRIX || role != Role.MACHINE))
                .or(() -> Optional.of(Role.UNIT)
                        .filter(role ->
                                ofTasks && UnitHeadings.unitColumn(table).equals(Optional.of(column))))
                .orElseGet(() ->
                        !ofTasks || (kind.isMain() && holdsMeasure(column, kind, instance)) ? Role.DATA : Role.INFO);
    }

    private static Optional<Role> ofSteps(Table table, Column column, TableKind kind, Optional<Instance> instance) {
        if (kind != TableKind.TASKS) {
            return StepHeadings.amongValues(table, column).filter(any -> kind.isMain());
        }
        if (HeadingTerm.AFTER.names(column.name())) {
            List<String> tasks =
                    instance.map(Instance::tasks).orElseGet(table.columns().get(0)::texts);
            return Optional.of(Role.AFTER).filter(any -> StepHeadings.mayName(column, tasks));
        }
        return Optional.of(Role.WAIT)
                .filter(any -> HeadingTerm.WAIT.heads(column.name()) && StepHeadings.mayHoldWaits(table, column));
    }

    private static boolean holdsMeasure(Column column, TableKind kind, Optional<Instance> instance) {
        return column.hasNumber()
                && (kind == TableKind.PAIRS
                        || instance.isEmpty()
                        || instance.get().machines().stream()
                                .anyMatch(machine -> column.name().contains(machine)));
    }
}
