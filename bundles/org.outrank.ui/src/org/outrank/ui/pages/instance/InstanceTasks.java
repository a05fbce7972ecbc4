package org.outrank.ui.pages.instance;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.outrank.model.InstanceEntry;
import org.outrank.model.OutrankPackage.Literals;
import org.outrank.model.TaskRuleEntry;
import org.outrank.study.editing.DayEdits;
import org.outrank.ui.table.EditingContext;
import org.outrank.ui.table.EntryColumn;
import org.outrank.ui.table.WorkingCopy;

/** Each task's window, weight, family and pin. */
final class InstanceTasks extends InstanceTab<Integer> {
    private final WorkingCopy<InstanceEntry> draft = new WorkingCopy<>(this::instance, DayEdits::tidy);
    private Map<Integer, TaskRuleEntry> rules = Map.of();

    InstanceTasks(Composite parent, EditingContext editing) {
        super(parent, editing, "Tasks");
        offerTasks(table);
        table.writeThrough(draft);
        new Label(table.buttons(), SWT.NONE)
                .setText("  Fill in only what applies. Type a time as 14:30, or as a number.");
    }

    @Override
    void refresh() {
        rules = instance().getTaskRules().stream()
                .collect(Collectors.toMap(TaskRuleEntry::getTask, rule -> rule, (first, second) -> second));
        table.show(
                List.of(
                        taskNames().checked(task -> editing.finding(rules.get(task), Literals.TASK_RULE_ENTRY__TASK)),
                        time("Release", Literals.TASK_RULE_ENTRY__RELEASE, rules::get, this::rule)
                                .explained("The earliest start."),
                        time("Due", Literals.TASK_RULE_ENTRY__DUE, rules::get, this::rule)
                                .explained("It should be done by then. Lateness counts in an objective.")
                                .checked(task -> editing.finding(rules.get(task), Literals.TASK_RULE_ENTRY__DUE)),
                        time("Deadline", Literals.TASK_RULE_ENTRY__DEADLINE, rules::get, this::rule)
                                .explained("It must be done by then, or be left out."),
                        EntryColumn.<Integer>number(
                                        "Weight",
                                        task -> EntryColumn.numberIn(rules.get(task), Literals.TASK_RULE_ENTRY__WEIGHT),
                                        (task, weight) -> EntryColumn.setNumber(
                                                rule(task), Literals.TASK_RULE_ENTRY__WEIGHT, weight))
                                .explained("How much it counts when it is late or left out; 1 if empty."),
                        EntryColumn.<Integer>typed(
                                        "Family",
                                        task -> stored(task)
                                                .map(TaskRuleEntry::getFamily)
                                                .orElse(""),
                                        (task, text) -> rule(task).setFamily(text.strip()))
                                .explained("The kind of work, by which set-ups may name it."),
                        machineChoice(
                                        "Pinned to",
                                        true,
                                        task -> stored(task)
                                                .filter(TaskRuleEntry::isSetMachine)
                                                .map(TaskRuleEntry::getMachine)
                                                .orElse(-1),
                                        this::pin)
                                .explained("The only " + editing.words().machine() + " that may take it.")),
                indices(0, instance().getTasks().size()));
    }

    private Optional<TaskRuleEntry> stored(int task) {
        return Optional.ofNullable(rules.get(task));
    }

    private TaskRuleEntry rule(int task) {
        return DayEdits.taskRule(draft.get(), task);
    }

    private void pin(int task, int machine) {
        if (machine < 0) {
            rule(task).unsetMachine();
        } else {
            rule(task).setMachine(machine);
        }
    }
}
