package org.outrank.study.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.outrank.base.InputException;
import org.outrank.base.Texts;
import org.outrank.model.AggregateKind;
import org.outrank.model.InstanceEntry;
import org.outrank.model.Study;
import org.outrank.scheduling.Aggregate;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.MachineRule;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.RegularHours;
import org.outrank.scheduling.Shift;
import org.outrank.study.Names;
import org.outrank.study.Vocabulary;
import org.outrank.study.mapping.CalendarEntries;
import org.outrank.study.mapping.DayEntries;
import org.outrank.study.validation.DayFindings;

/** The regular hours of all machines at once, and what they mean for a plan. */
public final class Overtime {
    private Overtime() {}

    /** What nobody would guess of the objective, if the problem has it and its shifts run past daily regular hours. */
    public static Optional<String> caveat(Problem problem, Vocabulary words) {
        Day day = problem.instance().day();
        boolean counted =
                problem.objectives().stream().anyMatch(objective -> objective.aggregate() == Aggregate.OVERTIME);
        if (!counted || day.now() > 0 || !isInShifts(day)) {
            return Optional.empty();
        }
        return Optional.of("Each " + words.machine()
                + " works to the end of its shift while it has work, so no schedule here avoids overtime by"
                + " stopping at " + dailyTime(day).orElse("the end of its regular hours")
                + ". To compare a plan that does, end the shifts then:"
                + " in the editor, press Copy Without Overtime under Instances > Shifts.");
    }

    /** Whether some machine's shifts run past its daily regular hours. */
    public static boolean isInShifts(Day day) {
        return IntStream.range(0, day.machines().size())
                .anyMatch(machine ->
                        !regularShifts(day, machine).equals(day.hours().shiftsOf(machine)));
    }

    /** Such as "15:00", if the regular hours of all machines end daily at that time. */
    public static Optional<String> dailyTime(Day day) {
        List<RegularHours> all = day.machines().stream()
                .map(MachineRule::regularHours)
                .distinct()
                .toList();
        return all.size() == 1 && all.get(0) instanceof RegularHours.Daily daily
                ? Optional.of(daily.time().toString())
                : Optional.empty();
    }

    /** Whether there are regular hours, but no objective that counts the work after them. */
    public static boolean isUncounted(InstanceEntry instance) {
        return DayFindings.hasRegularHours(instance) && !DayFindings.hasObjective(instance, AggregateKind.OVERTIME);
    }

    /** What is overtime in the instance, and whether it counts. */
    public static String state(InstanceEntry instance, Vocabulary words) {
        if (!DayFindings.hasRegularHours(instance)) {
            return "No work is overtime. To change that, say until when the hours are regular.";
        }
        return "Work after "
                + dailyTime(DayEntries.read(instance))
                        .orElse("Regular until (under " + Vocabulary.capital(words.machines()) + ")")
                + " is overtime"
                + (isUncounted(instance)
                        ? ", but it counts only once it is an objective."
                        : ", and an objective counts it.");
    }

    /** Gives every machine the typed regular hours; an empty text takes them away. */
    public static void setForAll(InstanceEntry instance, TimeCells cells, String typed) {
        // With dates, the time must also hold in shifts that are entered later.
        String text = typed.isBlank() || !DayEntries.clock(instance).isDated() ? typed : typed.strip() + " daily";
        for (int machine = 0; machine < instance.getMachines().size(); machine++) {
            RegularHours hours = cells.regularHours(machine, text);
            CalendarEntries.setRegularHours(DayEdits.machineRule(instance, machine), hours);
        }
        DayEdits.tidy(instance);
    }

    /** Adds a copy whose shifts end with the daily regular hours. It keeps the objectives, so that its plans compare. */
    public static InstanceEntry addCopyWithout(Study study, InstanceEntry instance) {
        Day day = DayEntries.read(instance);
        List<Shift> shifts = new ArrayList<>();
        for (int machine = 0; machine < day.machines().size(); machine++) {
            List<Shift> own = regularShifts(day, machine);
            if (own.isEmpty() && !day.hours().shiftsOf(machine).isEmpty()) {
                throw new InputException("All shifts of "
                        + instance.getMachines().get(machine) + " lie after its regular hours; correct either.");
            }
            for (Shift shift : own) {
                shifts.add(shift.on(machine));
            }
        }
        Optional<String> time = dailyTime(day);
        if (time.isPresent()
                && IntStream.range(0, day.machines().size())
                        .noneMatch(machine -> day.hours().shiftsOf(machine).isEmpty())) {
            // A shift of all machines stays one row.
            shifts = day.machine(0).regularHours().shorten(day.hours().shifts(), day.clock());
        }
        String name = Texts.unique(
                instance.getName() + time.map(" until "::concat).orElse(" without overtime"),
                Names.of(study.getInstances()));
        InstanceEntry copy = Additions.duplicate(study.getInstances(), instance);
        copy.setName(name);
        DayEntries.write(copy, day.with(day.hours().withShifts(shifts)));
        return copy;
    }

    private static List<Shift> regularShifts(Day day, int machine) {
        return day.machine(machine).regularHours().shorten(day.hours().shiftsOf(machine), day.clock());
    }
}
