package org.outrank.study.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.outrank.base.Texts;
import org.outrank.model.AggregateKind;
import org.outrank.model.CriterionEntry;
import org.outrank.model.DowntimeEntry;
import org.outrank.model.InstanceEntry;
import org.outrank.model.MachineRuleEntry;
import org.outrank.model.ObjectiveEntry;
import org.outrank.model.OutrankPackage.Literals;
import org.outrank.model.TaskRuleEntry;
import org.outrank.scheduling.Contradiction;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Downtime;
import org.outrank.scheduling.WorkingHours;
import org.outrank.study.Vocabulary;
import org.outrank.study.editing.SetupEdit;
import org.outrank.study.editing.TimeUnits;
import org.outrank.study.mapping.DayEntries;
import org.outrank.study.mapping.Instances;
import org.outrank.study.validation.Finding.Severity;

/** What validation says of an instance's day, each at the row that it concerns. */
public final class DayFindings {
    private final InstanceEntry instance;
    private final Vocabulary words;
    private final List<Finding> findings = new ArrayList<>();

    private DayFindings(InstanceEntry instance) {
        this.instance = instance;
        words = Vocabulary.around(instance);
    }

    static List<Finding> of(InstanceEntry instance) {
        DayFindings check = new DayFindings(instance);
        boolean whole = !instance.getTasks().isEmpty()
                && !instance.getMachines().isEmpty()
                && !instance.getMeasures().isEmpty();
        if (whole
                && !(instance.getTaskRules().isEmpty()
                        && instance.getMachineRules().isEmpty())) {
            Contradiction.in(Instances.instance(instance)).forEach(check::place);
        }
        instance.getDowntimes().forEach(check::checkDowntime);
        check.checkSetups();
        check.checkUnits();
        check.findings.addAll(CalendarFindings.of(instance));
        instance.getObjectives().forEach(check::checkObjective);
        check.checkDueDatesCount();
        return check.findings;
    }

    public static boolean hasDueDates(InstanceEntry instance) {
        return instance.getTaskRules().stream().anyMatch(TaskRuleEntry::isSetDue);
    }

    public static boolean hasRegularHours(InstanceEntry instance) {
        return instance.getMachineRules().stream().anyMatch(MachineRuleEntry::isSetRegularUntil);
    }

    public static boolean hasHourlyRates(InstanceEntry instance) {
        return instance.getMachineRules().stream().anyMatch(row -> row.getHourlyRate() != 0);
    }

    public static boolean hasObjective(InstanceEntry instance, AggregateKind... kinds) {
        return instance.getObjectives().stream()
                .map(ObjectiveEntry::getAggregate)
                .anyMatch(List.of(kinds)::contains);
    }

    private void place(Contradiction found) {
        if (found.part() == Contradiction.Part.TASKS) {
            instance.getTaskRules().stream()
                    .filter(row -> row.getTask() == found.index())
                    .forEach(row -> add(Severity.ERROR, row, Literals.TASK_RULE_ENTRY__TASK, found.text()));
        } else if (found.part() == Contradiction.Part.MACHINES) {
            instance.getMachineRules().stream()
                    .filter(row -> row.getMachine() == found.index())
                    .forEach(row -> add(Severity.ERROR, row, Literals.MACHINE_RULE_ENTRY__MACHINE, found.text()));
        }
    }

    private void checkDowntime(DowntimeEntry row) {
        Contradiction.of(
                        new Downtime(row.getFrom(), row.isSetUntil() ? row.getUntil() : Day.NEVER),
                        row.getMachine() == WorkingHours.ALL_MACHINES
                                ? "all " + words.machines()
                                : instance.getMachines().get(row.getMachine()),
                        DayEntries.clock(instance))
                .ifPresent(text -> add(Severity.ERROR, row, Literals.DOWNTIME_ENTRY__UNTIL, text));
    }

    private void checkSetups() {
        Set<String> known = Set.copyOf(SetupEdit.names(instance));
        List<String> unknown = instance.getSetupKeys().stream()
                .filter(key -> !known.contains(key))
                .toList();
        if (!unknown.isEmpty()) {
            add(
                    Severity.WARNING,
                    instance,
                    Literals.INSTANCE_ENTRY__SETUP_KEYS,
                    "No " + words.task() + " or family is called " + Texts.list(unknown)
                            + ", so these set-ups never apply. Correct the name, or give " + words.tasks()
                            + " that family.");
        }
    }

    private void checkUnits() {
        for (CriterionEntry criterion : TimeUnits.contradicting(instance)) {
            add(
                    Severity.WARNING,
                    criterion,
                    Literals.CRITERION_ENTRY__UNIT,
                    "The criterion " + criterion.getName() + " has the unit " + criterion.getUnit() + ", but \""
                            + instance.getName() + "\" counts time in "
                            + DayEntries.clock(instance).unit().orElseThrow()
                            + ", and its results are not converted. Change one of the two units.");
        }
    }

    private void checkObjective(ObjectiveEntry objective) {
        AggregateKind kind = objective.getAggregate();
        if (objective.isSetAtLeast() && objective.isSetAtMost() && objective.getAtLeast() > objective.getAtMost()) {
            add(
                    Severity.ERROR,
                    objective,
                    Literals.OBJECTIVE_ENTRY__AT_LEAST,
                    "The lower limit lies above the upper one; change either.");
        }
        if ((kind == AggregateKind.TARDINESS || kind == AggregateKind.LATE) && !hasDueDates(instance)) {
            add(
                    Severity.WARNING,
                    objective,
                    Literals.OBJECTIVE_ENTRY__AGGREGATE,
                    "No " + words.task() + " has a due time, so this is always 0. Enter them under "
                            + Vocabulary.capital(words.tasks()) + ".");
        } else if (kind == AggregateKind.SETUP && SetupEdit.count(instance) == 0) {
            add(
                    Severity.WARNING,
                    objective,
                    Literals.OBJECTIVE_ENTRY__AGGREGATE,
                    "There are no set-ups, so this is always 0. Enter them under Set-ups.");
        } else if (kind == AggregateKind.OVERTIME && !hasRegularHours(instance)) {
            add(
                    Severity.WARNING,
                    objective,
                    Literals.OBJECTIVE_ENTRY__AGGREGATE,
                    "No " + words.machine() + " has regular hours, so this is always 0. Enter Regular until under "
                            + Vocabulary.capital(words.machines()) + ".");
        } else if (kind == AggregateKind.COST) {
            doubtOfCost(instance.getMachines(), DayEntries.read(instance), words)
                    .ifPresent(text -> add(Severity.WARNING, objective, Literals.OBJECTIVE_ENTRY__AGGREGATE, text));
        }
    }

    /** Why the cost at the hourly rates may not be what is meant. */
    public static Optional<String> doubtOfCost(List<String> machines, Day day, Vocabulary words) {
        List<String> free = IntStream.range(0, machines.size())
                .filter(machine -> day.machine(machine).hourlyRate() == 0)
                .mapToObj(machines::get)
                .toList();
        String remedy = " Enter the hourly rates in the table of " + words.machines() + ".";
        if (free.size() == machines.size()) {
            return Optional.of("No " + words.machine() + " has an hourly rate, so the cost is always 0." + remedy);
        }
        if (day.clock().minutesPerUnit() == 0) {
            return Optional.of(
                    "The durations name no unit, so the cost takes them as minutes. If they are not, name the unit of time.");
        }
        return free.isEmpty()
                ? Optional.empty()
                : Optional.of("Without an hourly rate, the work of " + Texts.list(free) + " costs nothing." + remedy);
    }

    private void checkDueDatesCount() {
        if (!hasObjective(instance, AggregateKind.TARDINESS, AggregateKind.LATE)) {
            instance.getTaskRules().stream()
                    .filter(TaskRuleEntry::isSetDue)
                    .findFirst()
                    .ifPresent(
                            row -> add(
                                    Severity.WARNING,
                                    row,
                                    Literals.TASK_RULE_ENTRY__DUE,
                                    "No objective counts lateness, so due times may be missed freely. Add one under Objectives, or make them deadlines."));
        }
    }

    private void add(Severity severity, EObject object, EStructuralFeature feature, String message) {
        findings.add(new Finding(severity, object, feature, message));
    }
}
