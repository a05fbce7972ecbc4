package org.outrank.ui.pages.instance;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.outrank.base.InputException;
import org.outrank.io.day.TypedTimes.Edge;
import org.outrank.model.InstanceEntry;
import org.outrank.model.MachineRuleEntry;
import org.outrank.model.OutrankPackage.Literals;
import org.outrank.model.Setting;
import org.outrank.scheduling.RegularHours;
import org.outrank.study.Vocabulary;
import org.outrank.study.editing.DayEdits;
import org.outrank.study.editing.InstanceEdits;
import org.outrank.study.editing.TypedValues;
import org.outrank.study.mapping.CalendarEntries;
import org.outrank.ui.table.EditingContext;
import org.outrank.ui.table.EntryColumn;
import org.outrank.ui.table.WorkingCopy;

/** When each machine is there, its regular hours, its first set-up, its rate and its caps. */
final class InstanceMachines extends InstanceTab<Integer> {
    private final WorkingCopy<InstanceEntry> draft = new WorkingCopy<>(this::instance, DayEdits::tidy);
    private Map<Integer, MachineRuleEntry> rules = Map.of();

    InstanceMachines(Composite parent, EditingContext editing) {
        super(parent, editing, "Machines");
        table.onAdd(() -> "Add " + heading(), count -> {
            InstanceEdits.add(instance(), 0, count);
            return indices(
                    instance().getMachines().size() - count,
                    instance().getMachines().size());
        });
        table.onDelete(
                () -> "Delete " + heading(),
                rows -> editing.edit("Delete " + heading(), () -> InstanceEdits.removeMachines(instance(), rows)));
        table.writeThrough(draft);
        new Label(table.buttons(), SWT.NONE).setText("  Empty: no limit. The weekly hours are under Shifts.");
    }

    @Override
    void refresh() {
        List<String> names = instance().getMachines();
        Vocabulary words = editing.words();
        rules = instance().getMachineRules().stream()
                .collect(Collectors.toMap(MachineRuleEntry::getMachine, rule -> rule, (first, second) -> second));
        List<EntryColumn<Integer>> columns = new ArrayList<>(List.of(
                EntryColumn.<Integer>typed(
                                heading(),
                                names::get,
                                (machine, text) ->
                                        names.set(machine, TypedValues.name(text, names.get(machine), names)))
                        .holding(EntryColumn.Kind.NAME)
                        .alsoCalled("machine")
                        .checked(machine -> editing.finding(rules.get(machine), Literals.MACHINE_RULE_ENTRY__MACHINE)
                                .or(() -> editing.finding(instance(), Literals.INSTANCE_ENTRY__SHIFTS, machine))),
                earliest("From", Literals.MACHINE_RULE_ENTRY__FROM, rules::get, this::rule)
                        .explained("It does no work before then."),
                end("Until", Literals.MACHINE_RULE_ENTRY__UNTIL, rules::get, this::rule)
                        .explained("It does no work after then. A date alone is the end of that day.")
                        .checked(machine -> editing.finding(instance(), Literals.MACHINE_RULE_ENTRY__UNTIL, machine)),
                time(
                                "Regular until",
                                this::regularUntil,
                                (machine, text) -> CalendarEntries.setRegularHours(
                                        rule(machine), cells().regularHours(machine, text)))
                        .explained("Later work is overtime. With shifts, a time such as 15:30 holds in each of them."),
                EntryColumn.<Integer>typed(
                                "Set up for",
                                machine -> Optional.ofNullable(rules.get(machine))
                                        .map(MachineRuleEntry::getFamily)
                                        .orElse(""),
                                (machine, text) -> rule(machine).setFamily(text.strip()))
                        .alsoCalled("family")
                        .explained("The family that it is set up for at the start."),
                EntryColumn.<Integer>number("Hourly rate", this::hourlyRate, this::setHourlyRate)
                        .alsoCalled("hourly_rate", "rate")
                        .explained("What an hour of its work costs, set-ups included."),
                EntryColumn.<Integer>number(
                                "Max " + words.tasks(),
                                machine -> EntryColumn.numberIn(
                                        rules.get(machine), Literals.MACHINE_RULE_ENTRY__MAX_TASKS),
                                this::setMaxTasks)
                        .alsoCalled("max_tasks")
                        .explained("The most " + words.tasks() + " that it may take.")));
        Stream.concat(
                        InstanceEdits.measureNames(instance()).stream(),
                        instance().getMachineRules().stream()
                                .flatMap(rule -> rule.getCaps().stream())
                                .map(Setting::getKey))
                .distinct()
                .forEach(measure -> columns.add(cap(measure)));
        table.show(columns, indices(0, names.size()));
    }

    private String heading() {
        return Vocabulary.capital(editing.words().machine());
    }

    private MachineRuleEntry rule(int machine) {
        return DayEdits.machineRule(draft.get(), machine);
    }

    private Object regularUntil(int machine) {
        MachineRuleEntry rule = rules.get(machine);
        return rule != null && CalendarEntries.regularHours(rule) instanceof RegularHours.Daily daily
                ? daily.time() + " daily"
                : shownTime(EntryColumn.numberIn(rule, Literals.MACHINE_RULE_ENTRY__REGULAR_UNTIL), Edge.END);
    }

    private EntryColumn<Integer> cap(String measure) {
        return EntryColumn.<Integer>typed(
                        "Max " + measure,
                        machine -> EntryColumn.cell(Stream.ofNullable(rules.get(machine))
                                .flatMap(rule -> rule.getCaps().stream())
                                .filter(cap -> cap.getKey().equals(measure))
                                .mapToDouble(Setting::getValue)
                                .findFirst()),
                        (machine, text) -> DayEdits.setCap(rule(machine), measure, cells().amount(measure, text)))
                .holding(EntryColumn.Kind.NUMBER)
                .explained("The greatest total of " + measure + " over its "
                        + editing.words().tasks() + ".");
    }

    private OptionalDouble hourlyRate(int machine) {
        return EntryColumn.numberIn(rules.get(machine), Literals.MACHINE_RULE_ENTRY__HOURLY_RATE);
    }

    private void setHourlyRate(int machine, OptionalDouble rate) {
        if (rate.orElse(0) < 0) {
            throw new InputException("Enter a rate of 0 or more.");
        }
        rule(machine).setHourlyRate(rate.orElse(0));
    }

    private void setMaxTasks(int machine, OptionalDouble most) {
        if (most.isEmpty()) {
            rule(machine).unsetMaxTasks();
        } else if (most.getAsDouble() >= 0 && most.getAsDouble() == (int) most.getAsDouble()) {
            rule(machine).setMaxTasks((int) most.getAsDouble());
        } else {
            throw new InputException("Enter a whole number from 0 on.");
        }
    }
}
