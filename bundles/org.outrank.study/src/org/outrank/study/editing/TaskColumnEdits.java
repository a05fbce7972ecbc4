package org.outrank.study.editing;

import java.util.Collections;
import java.util.function.UnaryOperator;
import org.outrank.model.InstanceEntry;
import org.outrank.model.OutrankFactory;
import org.outrank.model.TaskColumnEntry;
import org.outrank.scheduling.TaskFilter;
import org.outrank.study.mapping.Instances;
import org.outrank.study.mapping.Quantities;
import org.outrank.study.mapping.Quantity;
import org.outrank.study.mapping.TaskColumnEntries;

/** Changes to the tasks' own columns, within an {@link org.outrank.study.OpenStudy#edit}. */
public final class TaskColumnEdits {
    private TaskColumnEdits() {}

    /** An empty column at the end. */
    public static void add(InstanceEntry instance, String typed) {
        TaskColumnEntry column = OutrankFactory.eINSTANCE.createTaskColumnEntry();
        column.setHeading(heading(instance, "", typed));
        column.getTexts().addAll(Collections.nCopies(instance.getTasks().size(), ""));
        instance.getTaskColumns().add(column);
    }

    /** The objectives that count tasks by it follow. */
    public static void rename(TaskColumnEntry column, String heading) {
        String old = column.getHeading();
        column.setHeading(heading);
        renameInObjectives(
                (InstanceEntry) column.eContainer(),
                filter -> filter.isOn(old) ? new TaskFilter(heading, filter.value()) : filter);
    }

    /** The answers and parameters on those objectives follow too. */
    static void renameInObjectives(InstanceEntry instance, UnaryOperator<TaskFilter> renaming) {
        Quantities.rename(
                instance,
                () -> instance.getObjectives().stream()
                        .filter(objective -> Quantity.of(objective).isKnown())
                        .forEach(objective -> Instances.objective(objective)
                                .where()
                                .map(renaming)
                                .ifPresent(filter -> objective.setWhere(filter.text()))));
    }

    /** The typed heading in place of the old one, which is empty for a new column. It must differ from the others. */
    public static String heading(InstanceEntry instance, String old, String typed) {
        return TypedValues.name(typed, old, TaskColumnEntries.read(instance).headings());
    }
}
