package org.outrank.study.editing;

import java.util.Collections;
import org.outrank.model.InstanceEntry;
import org.outrank.model.OutrankFactory;
import org.outrank.model.TaskColumnEntry;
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

    /** The typed heading in place of the old one, which is empty for a new column. It must differ from the others. */
    public static String heading(InstanceEntry instance, String old, String typed) {
        return TypedValues.name(typed, old, TaskColumnEntries.read(instance).headings());
    }
}
