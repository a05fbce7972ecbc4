package org.outrank.study.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.outrank.base.Texts;
import org.outrank.base.Tolerance;
import org.outrank.model.InstanceEntry;
import org.outrank.model.Measure;
import org.outrank.model.ObjectiveEntry;
import org.outrank.model.OutrankPackage.Literals;
import org.outrank.model.ShiftEntry;
import org.outrank.scheduling.Contradiction;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.MachineCalendar;
import org.outrank.scheduling.Shift;
import org.outrank.scheduling.WorkingHours;
import org.outrank.study.Vocabulary;
import org.outrank.study.editing.DayEdits;
import org.outrank.study.editing.InstanceEdits;
import org.outrank.study.mapping.CalendarEntries;
import org.outrank.study.mapping.DayEntries;
import org.outrank.study.validation.Finding.Severity;

/** What validation says of an instance's shifts, and of dates that lie before its start. */
final class CalendarFindings {
    private final InstanceEntry instance;
    private final Day day;
    private final Vocabulary words;
    private final List<Finding> findings = new ArrayList<>();

    private CalendarFindings(InstanceEntry instance) {
        this.instance = instance;
        day = DayEntries.read(instance);
        words = Vocabulary.around(instance);
    }

    static List<Finding> of(InstanceEntry instance) {
        CalendarFindings check = new CalendarFindings(instance);
        instance.getShifts().forEach(check::checkShift);
        if (!instance.getShifts().isEmpty() && check.findings.stream().noneMatch(Finding::isError)) {
            check.checkMachinesHaveShifts();
            check.checkTasksFitShifts();
        }
        if (check.day.clock().isDated()) {
            check.checkPastDates();
        }
        return check.findings;
    }

    private void checkShift(ShiftEntry row) {
        Shift shift = CalendarEntries.shift(row);
        Optional<String> contradiction = Contradiction.of(shift, day.clock());
        if (contradiction.isPresent()) {
            findings.add(
                    shift instanceof Shift.Weekly
                            ? new Finding(
                                    Severity.ERROR,
                                    row,
                                    Literals.SHIFT_ENTRY__DAYS,
                                    "A shift on certain weekdays needs the date on which the plan starts; enter the instance's Start.")
                            : new Finding(Severity.ERROR, row, Literals.SHIFT_ENTRY__UNTIL, contradiction.get()));
        } else if (shift instanceof Shift.Once once && day.clock().isDated() && once.until() <= 0) {
            findings.add(new Finding(
                    Severity.WARNING,
                    row,
                    Literals.SHIFT_ENTRY__DAYS,
                    "This shift is already over" + beforeTheStart("")));
        }
    }

    private void checkMachinesHaveShifts() {
        warn(
                Literals.INSTANCE_ENTRY__SHIFTS,
                instance.getMachines(),
                machine -> day.hours().shiftsOf(machine).isEmpty(),
                names -> "There is no shift for " + names + ", though other " + words.machines()
                        + " have one. Without a shift, " + Texts.withArticle(words.machine())
                        + " works day and night; add one under Shifts.");
    }

    private void checkTasksFitShifts() {
        int place = InstanceEdits.measureNames(instance).indexOf(DayEdits.durationMeasure(instance));
        if (place < 0) {
            return;
        }
        // Only the shifts count: with a downtime or an early end, pausing may be no remedy.
        Day shifts = Day.open(0, day.machines().size())
                .with(day.clock())
                .with(WorkingHours.NONE.withShifts(day.hours().shifts()));
        List<MachineCalendar> calendars = IntStream.range(0, day.machines().size())
                .mapToObj(machine -> new MachineCalendar(shifts, machine))
                .toList();
        Measure durations = instance.getMeasures().get(place);
        warn(
                Literals.TASK_RULE_ENTRY__PAUSES,
                instance.getTasks(),
                task -> !day.task(task).pauses()
                        && !day.task(task).hasStarted()
                        && !InstanceEdits.isStranded(instance, task)
                        && IntStream.range(0, calendars.size())
                                .filter(machine -> !day.task(task).isPinned()
                                        || day.task(task).machine() == machine)
                                .filter(machine -> InstanceEdits.isAllowed(instance, task, machine))
                                .noneMatch(machine ->
                                        fits(calendars.get(machine), InstanceEdits.value(durations, task, machine))),
                names -> "No shift runs long enough without a break for " + names + ". Such "
                        + Texts.withArticle(words.task())
                        + " is left out; enter yes under Pause, or lengthen a shift.");
    }

    private static boolean fits(MachineCalendar calendar, double work) {
        double start = calendar.unbrokenStart(calendar.opening(), 0, work);
        return start < Day.NEVER && !Tolerance.exceeds(start + work, calendar.closing());
    }

    /** A release or a downtime before the start does no harm, and is not marked. */
    private void checkPastDates() {
        warn(
                Literals.TASK_RULE_ENTRY__DUE,
                instance.getTasks(),
                task -> day.task(task).due() <= 0,
                names ->
                        "The due date of " + names + " has already passed" + beforeTheStart(", so every plan is late"));
        warn(
                Literals.TASK_RULE_ENTRY__DEADLINE,
                instance.getTasks(),
                task -> day.task(task).deadline() <= 0,
                names -> "The deadline of " + names + " has already passed"
                        + beforeTheStart(", so no plan can meet it"));
        warn(
                Literals.MACHINE_RULE_ENTRY__UNTIL,
                instance.getMachines(),
                machine -> day.machine(machine).until() <= 0,
                names -> "The working time of " + names + " is already over" + beforeTheStart(""));
        for (ObjectiveEntry objective : instance.getObjectives()) {
            for (EAttribute limit : List.of(Literals.OBJECTIVE_ENTRY__AT_MOST, Literals.OBJECTIVE_ENTRY__TARGET)) {
                if (DayEdits.isLastEnd(objective) && objective.eIsSet(limit) && (Double) objective.eGet(limit) <= 0) {
                    findings.add(new Finding(
                            Severity.WARNING,
                            objective,
                            limit,
                            "The wanted finish has already passed" + beforeTheStart(", so no plan can meet it")));
                }
            }
        }
    }

    private String beforeTheStart(String consequence) {
        return " when the plan starts (" + day.clock().format(0) + ")" + consequence
                + ". If that is not meant, correct the date or the instance's Start.";
    }

    /** One finding for all the tasks or machines that it concerns, which the message is given by name. */
    private void warn(
            EStructuralFeature field, List<String> names, IntPredicate concerned, UnaryOperator<String> message) {
        List<Integer> rows =
                IntStream.range(0, names.size()).filter(concerned).boxed().toList();
        if (!rows.isEmpty()) {
            String listed = Texts.list(rows.stream().map(names::get).toList());
            findings.add(new Finding(Severity.WARNING, instance, field, message.apply(listed), Set.copyOf(rows)));
        }
    }
}
