package org.outrank.study.editing;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.outrank.base.InputException;
import org.outrank.io.day.DayTimes;
import org.outrank.io.table.NumberText;
import org.outrank.io.table.ReadSettings.DecimalMark;
import org.outrank.model.AggregateKind;
import org.outrank.model.DowntimeEntry;
import org.outrank.model.InstanceEntry;
import org.outrank.model.MachineRuleEntry;
import org.outrank.model.ObjectiveEntry;
import org.outrank.model.OutrankFactory;
import org.outrank.model.TaskRuleEntry;
import org.outrank.scheduling.Clock;
import org.outrank.study.Vocabulary;
import org.outrank.study.imports.Import;
import org.outrank.study.mapping.DayEntries;
import org.outrank.study.solving.Settings;

/** Changes to single cells of an instance's day, within an {@link org.outrank.study.OpenStudy#edit}. */
public final class DayEdits {
    private static final Pattern ON_A_CLOCK = Pattern.compile("(?i).*(:|[ap]\\.?m).*");

    private DayEdits() {}

    /** The task's row, which is added if it has none. End the edit with {@link #tidy}. */
    public static TaskRuleEntry taskRule(InstanceEntry instance, int task) {
        return instance.getTaskRules().stream()
                .filter(row -> row.getTask() == task)
                .findFirst()
                .orElseGet(() -> {
                    TaskRuleEntry row = OutrankFactory.eINSTANCE.createTaskRuleEntry();
                    row.setTask(task);
                    instance.getTaskRules().add(row);
                    return row;
                });
    }

    /** The machine's row, which is added if it has none. End the edit with {@link #tidy}. */
    public static MachineRuleEntry machineRule(InstanceEntry instance, int machine) {
        return instance.getMachineRules().stream()
                .filter(row -> row.getMachine() == machine)
                .findFirst()
                .orElseGet(() -> {
                    MachineRuleEntry row = OutrankFactory.eINSTANCE.createMachineRuleEntry();
                    row.setMachine(machine);
                    instance.getMachineRules().add(row);
                    return row;
                });
    }

    /** Drops the rows that no longer say anything. */
    public static void tidy(InstanceEntry instance) {
        DayEntries.write(instance, DayEntries.read(instance));
    }

    public static void setCap(MachineRuleEntry row, String measure, OptionalDouble cap) {
        row.getCaps().removeIf(old -> old.getKey().equals(measure));
        cap.ifPresent(value -> Settings.add(row.getCaps(), Map.of(measure, value)));
    }

    /** Of no length, so that it stops nothing until its times are typed. */
    public static DowntimeEntry addDowntime(InstanceEntry instance) {
        if (instance.getMachines().isEmpty()) {
            throw new InputException(
                    "There is no " + Vocabulary.around(instance).machine() + "; add one first.");
        }
        DowntimeEntry row = OutrankFactory.eINSTANCE.createDowntimeEntry();
        row.setUntil(0);
        instance.getDowntimes().add(row);
        return row;
    }

    /** Reads a typed time; nothing for an empty text. The first time such as 14:30 gives the day a clock. */
    public static OptionalDouble time(InstanceEntry instance, String typed) {
        if (typed.isBlank()) {
            return OptionalDouble.empty();
        }
        if (!ON_A_CLOCK.matcher(typed).matches()) {
            return OptionalDouble.of(
                    requireTime(typed, DayTimes.typed(typed, Clock.NONE).isPresent() ? TypedValues.number(typed) : -1));
        }
        if (!DayEntries.clock(instance).isSet()) {
            DayEntries.setClock(instance, Import.clock(instance));
        }
        return OptionalDouble.of(requireTime(
                typed, DayTimes.typed(typed, DayEntries.clock(instance)).orElse(-1)));
    }

    /** Spells a length of time such as 1:30 as a number in the instance's unit, and leaves any other text as it is. */
    public static String duration(InstanceEntry instance, String typed) {
        if (!typed.contains(":")) {
            return typed;
        }
        double minutes = NumberText.parse(typed.strip(), DecimalMark.POINT);
        Clock clock = DayEntries.clock(instance).isSet() ? DayEntries.clock(instance) : Import.clock(instance);
        return Double.isNaN(minutes) ? typed : Double.toString(clock.time(minutes));
    }

    /** Whether the objective is the day's last end, and so a time of day. */
    public static boolean isLastEnd(ObjectiveEntry objective) {
        InstanceEntry instance = (InstanceEntry) objective.eContainer();
        return objective.getAggregate() == AggregateKind.MAKESPAN
                && objective.getMeasure().equals(durationMeasure(instance));
    }

    /** The measure "time", or else that of a makespan, or else none. */
    static String durationMeasure(InstanceEntry instance) {
        return InstanceEdits.measureNames(instance).contains("time")
                ? "time"
                : instance.getObjectives().stream()
                        .filter(objective -> objective.getAggregate() == AggregateKind.MAKESPAN)
                        .map(ObjectiveEntry::getMeasure)
                        .findFirst()
                        .orElse("");
    }

    private static double requireTime(String typed, double time) {
        if (time < 0) {
            throw new InputException(
                    "\"" + typed.strip() + "\" is no time; enter a clock time such as 14:30, or a number from 0 on.");
        }
        return time;
    }
}
