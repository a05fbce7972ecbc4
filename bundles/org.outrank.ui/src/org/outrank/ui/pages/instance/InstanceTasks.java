package org.outrank.ui.pages.instance;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.outrank.model.OutrankPackage.Literals;
import org.outrank.model.TaskColumnEntry;
import org.outrank.model.TaskRuleEntry;
import org.outrank.scheduling.Precedence;
import org.outrank.scheduling.TaskRule;
import org.outrank.study.editing.DayEdits;
import org.outrank.study.editing.StepEdit;
import org.outrank.study.editing.TypedValues;
import org.outrank.study.mapping.DayEntries;
import org.outrank.ui.table.EditingContext;
import org.outrank.ui.table.EntryColumn;
import org.outrank.ui.table.WorkingCopy;

/** Each task's window, weight, family and pin, whether it may pause or must be placed, what it follows, and its own columns. */
final class InstanceTasks extends InstanceTab<Integer> {
    private final WorkingCopy<StepEdit> draft = new WorkingCopy<>(() -> new StepEdit(instance()), StepEdit::write);
    private final Button allPause;
    private final Button allRequired;
    private Map<Integer, TaskRuleEntry> rules = Map.of();

    InstanceTasks(Composite parent, EditingContext editing) {
        super(parent, editing, "Tasks");
        offerTasks(table);
        table.writeThrough(draft);
        new TaskColumnMenu(table.buttons(), editing, this::instance);
        allPause = tick("All may pause", TaskRule::withPauses);
        allRequired = tick("All are required", TaskRule::withRequired);
        new Label(table.buttons(), SWT.NONE).setText("  Type a time as 22 Dec, Thu 12:00 or 14:30.");
    }

    @Override
    void refresh() {
        rules = instance().getTaskRules().stream()
                .collect(Collectors.toMap(TaskRuleEntry::getTask, rule -> rule, (first, second) -> second));
        int count = instance().getTasks().size();
        allPause.setSelection(count > 0
                && rules.values().stream().filter(TaskRuleEntry::isPauses).count() == count);
        allRequired.setSelection(count > 0
                && rules.values().stream().filter(TaskRuleEntry::isRequired).count() == count);
        List<EntryColumn<Integer>> columns = new ArrayList<>(List.of(
                taskNames().checked(task -> editing.finding(rules.get(task), Literals.TASK_RULE_ENTRY__TASK)),
                earliest("Release", Literals.TASK_RULE_ENTRY__RELEASE, rules::get, this::rule)
                        .explained("The earliest start. A date alone is the start of that day."),
                end("Due", Literals.TASK_RULE_ENTRY__DUE, rules::get, this::rule)
                        .alsoCalled("due date")
                        .explained(
                                "It should be done by then; lateness counts in an objective. A date alone is the end of that day.")
                        .checked(task -> editing.finding(instance(), Literals.TASK_RULE_ENTRY__DUE, task)
                                .or(() -> editing.finding(rules.get(task), Literals.TASK_RULE_ENTRY__DUE))),
                end("Deadline", Literals.TASK_RULE_ENTRY__DEADLINE, rules::get, this::rule)
                        .explained("It must be done by then, or be left out. A date alone is the end of that day.")
                        .checked(task -> editing.finding(instance(), Literals.TASK_RULE_ENTRY__DEADLINE, task)),
                EntryColumn.<Integer>number(
                                "Weight",
                                task -> EntryColumn.numberIn(rules.get(task), Literals.TASK_RULE_ENTRY__WEIGHT),
                                (task, weight) ->
                                        EntryColumn.setNumber(rule(task), Literals.TASK_RULE_ENTRY__WEIGHT, weight))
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
                                "",
                                task -> stored(task)
                                        .filter(TaskRuleEntry::isSetMachine)
                                        .map(TaskRuleEntry::getMachine)
                                        .orElse(-1),
                                this::pin)
                        .explained("The only " + editing.words().machine() + " that may take it."),
                yesOrNo("Pause", Literals.TASK_RULE_ENTRY__PAUSES)
                        .explained("Yes: it stops for a break, a night or a downtime, and then goes on.")
                        .checked(task -> editing.finding(instance(), Literals.TASK_RULE_ENTRY__PAUSES, task)),
                yesOrNo("Required", Literals.TASK_RULE_ENTRY__REQUIRED)
                        .explained("Yes: if not everything fits, others are left out first.")));
        columns.addAll(steps());
        instance().getTaskColumns().forEach(column -> columns.add(own(column)));
        table.show(columns, indices(0, count));
    }

    private List<EntryColumn<Integer>> steps() {
        Precedence links = DayEntries.precedence(instance());
        List<String> names = List.copyOf(instance().getTasks());
        return List.of(
                EntryColumn.<Integer>typed(
                                "After",
                                task -> StepEdit.afterText(names, links, task),
                                (task, text) -> draft.get().setAfter(task, text))
                        .alsoCalled("predecessor", "predecessors")
                        .explained("The " + editing.words().tasks()
                                + " that must have ended before it starts, with commas between their names."),
                EntryColumn.<Integer>typed(
                                "Wait",
                                task -> shownWait(links.waiting(task)),
                                (task, text) -> draft.get()
                                        .setWait(task, cells().length(text).orElse(0)))
                        .explained(
                                "The least time from their ends to its start, such as 2 h. Nights and breaks count."));
    }

    private static Object shownWait(double wait) {
        return EntryColumn.cell(wait > 0 ? OptionalDouble.of(wait) : OptionalDouble.empty());
    }

    private static EntryColumn<Integer> own(TaskColumnEntry column) {
        return EntryColumn.<Integer>typed(
                        column.getHeading(),
                        column.getTexts()::get,
                        (task, text) -> column.getTexts().set(task, text.strip()))
                .explained(
                        "A column of your own. It shows in the Gantt chart and the dispatch list, and changes no plan.");
    }

    private Button tick(String label, BiFunction<TaskRule, Boolean, TaskRule> change) {
        Button tick = new Button(table.buttons(), SWT.CHECK);
        tick.setText(label);
        tick.addListener(SWT.Selection, event -> {
            boolean ticked = tick.getSelection();
            editing.finishTyping();
            editing.edit("Change All", () -> DayEdits.setForAllTasks(instance(), rule -> change.apply(rule, ticked)));
        });
        return tick;
    }

    private EntryColumn<Integer> yesOrNo(String heading, EAttribute field) {
        return EntryColumn.typed(
                heading,
                task -> stored(task).filter(rule -> rule.eIsSet(field)).isPresent() ? "yes" : "",
                (task, text) -> rule(task).eSet(field, TypedValues.isYes(text)));
    }

    private Optional<TaskRuleEntry> stored(int task) {
        return Optional.ofNullable(rules.get(task));
    }

    private TaskRuleEntry rule(int task) {
        // Writing the draft tidies the rows.
        draft.get();
        return DayEdits.taskRule(instance(), task);
    }

    private void pin(int task, int machine) {
        if (machine < 0) {
            rule(task).unsetMachine();
        } else {
            rule(task).setMachine(machine);
        }
    }
}
