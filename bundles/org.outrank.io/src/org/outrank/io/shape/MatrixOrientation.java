package org.outrank.io.shape;

import java.util.List;
import java.util.Optional;
import org.outrank.io.table.Column;
import org.outrank.io.table.Role;
import org.outrank.io.table.StepHeadings;
import org.outrank.io.table.Table;

/** Proposes whether a matrix has its tasks in the columns. Each sign votes, for turning with a positive number. */
final class MatrixOrientation {
    private final Column labels;
    private final List<String> across;
    private final List<String> down;

    private MatrixOrientation(Table table, Column labels) {
        this.labels = labels;
        across = table.columns().stream()
                .filter(column -> column != labels
                        && column.hasNumber()
                        && StepHeadings.amongValues(table, column).isEmpty()
                        && TableAxis.MACHINES.byWord(column.name()).isEmpty())
                .map(Column::name)
                .toList();
        down = labels.texts().stream()
                .filter(label -> Role.suggestedBy(label).isEmpty())
                .toList();
    }

    /** The matrix with a row a task. The user settles it, or else the tasks of an earlier matrix, or a given role. */
    static Table upright(Table table, List<String> tasks) {
        Column labels =
                Headings.given(table, Role.MACHINE).orElse(table.columns().get(0));
        Boolean settled = table.settings().shape().transposed();
        if (settled == null && !tasks.isEmpty()) {
            settled = table.columns().get(0).texts().stream().noneMatch(tasks.get(0)::equalsIgnoreCase)
                    && table.has(tasks.get(0));
        }
        if (settled == null
                && (labels.role().isPresent()
                        || !table.hasHeader()
                        || Headings.given(table, Role.TASK).isPresent())) {
            settled = labels.role().equals(Optional.of(Role.MACHINE));
        }
        if (settled != null) {
            return settled ? Orientation.turned(table, labels) : table;
        }
        return new MatrixOrientation(table, labels).propose().apply(table, labels, "tasks");
    }

    private Orientation propose() {
        double words = labelsNameTasks() + rowOfDueDates();
        double votes = words + cornerNamesMachines();
        if (votes >= Orientation.ENOUGH) {
            // There are seldom fewer tasks than machines.
            return words > 0 || across.size() >= down.size() ? Orientation.TURNED : Orientation.UNCLEAR;
        }
        boolean unopposed = words >= 0 && votes >= 0 && across.size() > down.size();
        return unopposed && (votes > 0 || isWideWithEmptyCorner()) ? Orientation.UNCLEAR : Orientation.UPRIGHT;
    }

    /** "Job 1" and "T2" across, or "Truck 1" and "M2" down. */
    private double labelsNameTasks() {
        return Orientation.STRONG * (asTasks(across) - asTasks(down));
    }

    private double rowOfDueDates() {
        return labels.texts().stream()
                        .flatMap(label -> Role.suggestedBy(label).stream())
                        .anyMatch(role -> role == Role.DUE || role == Role.DEADLINE)
                ? Orientation.WEAK
                : 0;
    }

    private double cornerNamesMachines() {
        Noun corner = Noun.of(labels.name()).orElse(null);
        return corner == Noun.MACHINE ? Orientation.WEAK : corner == Noun.TASK ? -Orientation.WEAK : 0;
    }

    private boolean isWideWithEmptyCorner() {
        return labels.name().isEmpty() && !labels.isNumeric() && down.size() > 1 && across.size() >= 2 * down.size();
    }

    private static double asTasks(List<String> labels) {
        return Noun.TASK.share(labels, "tj") - Noun.MACHINE.share(labels, "m");
    }
}
