package org.outrank.study.mapping;

import org.outrank.model.InstanceEntry;
import org.outrank.model.OutrankFactory;
import org.outrank.model.TaskColumnEntry;
import org.outrank.scheduling.TaskColumns;

/** The tasks' own columns, between the model and the engines. */
public final class TaskColumnEntries {
    private TaskColumnEntries() {}

    public static TaskColumns read(InstanceEntry instance) {
        return new TaskColumns(instance.getTaskColumns().stream()
                .map(entry -> new TaskColumns.Column(entry.getHeading(), entry.getTexts()))
                .toList());
    }

    /** Replaces the instance's columns. If they stay the same they keep their objects, which a merge relies on. */
    public static void write(InstanceEntry instance, TaskColumns columns) {
        if (read(instance).equals(columns)) {
            return;
        }
        instance.getTaskColumns().clear();
        for (TaskColumns.Column column : columns.all()) {
            TaskColumnEntry entry = OutrankFactory.eINSTANCE.createTaskColumnEntry();
            entry.setHeading(column.heading());
            entry.getTexts().addAll(column.texts());
            instance.getTaskColumns().add(entry);
        }
    }
}
