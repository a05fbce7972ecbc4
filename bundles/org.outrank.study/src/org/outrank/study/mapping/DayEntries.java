package org.outrank.study.mapping;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.outrank.model.DowntimeEntry;
import org.outrank.model.InstanceEntry;
import org.outrank.model.MachineRuleEntry;
import org.outrank.model.OutrankFactory;
import org.outrank.model.TaskRuleEntry;
import org.outrank.model.values.Numbers;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.DonePart;
import org.outrank.scheduling.Downtime;
import org.outrank.scheduling.MachineRule;
import org.outrank.scheduling.Precedence;
import org.outrank.scheduling.Setups;
import org.outrank.scheduling.SpentWork;
import org.outrank.scheduling.TaskRule;
import org.outrank.scheduling.WorkingHours;
import org.outrank.study.solving.Settings;

/** An instance's times and limits, between the model and the engines. The model has rows only where they say something. */
public final class DayEntries {
    private static final OutrankFactory FACTORY = OutrankFactory.eINSTANCE;

    private DayEntries() {}

    public static Day read(InstanceEntry instance) {
        List<TaskRule> tasks =
                new ArrayList<>(Collections.nCopies(instance.getTasks().size(), TaskRule.NONE));
        instance.getTaskRules().forEach(row -> tasks.set(row.getTask(), rule(row)));
        List<MachineRule> machines =
                new ArrayList<>(Collections.nCopies(instance.getMachines().size(), MachineRule.NONE));
        instance.getMachineRules().forEach(row -> machines.set(row.getMachine(), rule(row)));
        List<Downtime> holidays = new ArrayList<>();
        for (DowntimeEntry row : instance.getDowntimes()) {
            Downtime downtime = new Downtime(row.getFrom(), row.isSetUntil() ? row.getUntil() : Day.NEVER);
            if (row.getMachine() == WorkingHours.ALL_MACHINES) {
                holidays.add(downtime);
            } else {
                machines.set(row.getMachine(), machines.get(row.getMachine()).with(downtime));
            }
        }
        Setups setups = instance.getSetups() == null
                ? Setups.NONE
                : new Setups(instance.getSetupKeys(), instance.getSetups().array());
        WorkingHours hours = new WorkingHours(
                instance.getShifts().stream().map(CalendarEntries::shift).toList(), holidays);
        return new Day(tasks, machines, setups, hours, instance.getNow(), clock(instance), precedence(instance));
    }

    public static Precedence precedence(InstanceEntry instance) {
        Map<Integer, Precedence.Step> steps = new HashMap<>();
        instance.getTaskRules().forEach(row -> steps.put(row.getTask(), step(row)));
        return new Precedence(List.copyOf(steps.values()));
    }

    private static Precedence.Step step(TaskRuleEntry row) {
        DoubleStream after = row.getAfter() == null
                ? DoubleStream.empty()
                : DoubleStream.of(row.getAfter().array());
        return new Precedence.Step(
                row.getTask(), after.mapToObj(task -> (int) task).toList(), row.getWait());
    }

    public static Clock clock(InstanceEntry instance) {
        ZonedDateTime start = instance.getStart().isEmpty() ? null : ZonedDateTime.parse(instance.getStart());
        return new Clock(
                instance.getClockUnit(),
                start != null || (instance.getClockUnit() > 0 && !instance.isPlainTimes()),
                start);
    }

    /** Changes what the instance's numbers of time mean, and none of the numbers. */
    public static void setClock(InstanceEntry instance, Clock clock) {
        instance.setClockUnit(clock.minutesPerUnit());
        instance.setPlainTimes(clock.minutesPerUnit() > 0 && !clock.isSet());
        instance.setStart(Objects.toString(clock.start(), ""));
    }

    /** Replaces the instance's day. Rows that stay the same keep their objects, which a merge relies on. */
    public static void write(InstanceEntry instance, Day day) {
        List<TaskRuleEntry> tasks = new ArrayList<>();
        for (int task = 0; task < day.tasks().size(); task++) {
            int[] ahead = day.precedence().ahead(task);
            if (ahead.length > 0 || !day.task(task).equals(TaskRule.NONE)) {
                TaskRuleEntry row = row(task, day.task(task));
                if (ahead.length > 0) {
                    row.setAfter(Numbers.of(IntStream.of(ahead).asDoubleStream().toArray()));
                    row.setWait(day.precedence().waiting(task));
                }
                tasks.add(row);
            }
        }
        List<MachineRuleEntry> machines = new ArrayList<>();
        List<DowntimeEntry> downtimes = new ArrayList<>();
        day.hours().holidays().forEach(holiday -> downtimes.add(row(WorkingHours.ALL_MACHINES, holiday)));
        for (int machine = 0; machine < day.machines().size(); machine++) {
            MachineRule rule = day.machine(machine);
            if (!rule.withDowntimes(List.of()).equals(MachineRule.NONE)) {
                machines.add(row(machine, rule));
            }
            for (Downtime downtime : rule.downtimes()) {
                downtimes.add(row(machine, downtime));
            }
        }
        update(instance.getTaskRules(), tasks, TaskRuleEntry::getTask);
        update(instance.getMachineRules(), machines, MachineRuleEntry::getMachine);
        update(instance.getDowntimes(), downtimes, row -> List.of(row.getMachine(), row.getFrom()));
        update(
                instance.getShifts(),
                new ArrayList<>(
                        day.hours().shifts().stream().map(CalendarEntries::row).toList()),
                CalendarEntries::shift);
        ECollections.setEList(instance.getSetupKeys(), day.setups().keys());
        instance.setSetups(
                day.setups().size() == 0 ? null : Numbers.of(day.setups().rows()));
        instance.setNow(day.now());
        setClock(instance, day.clock());
    }

    private static <T extends EObject> void update(EList<T> rows, List<T> wanted, Function<T, Object> subject) {
        Map<Object, T> old = new HashMap<>();
        rows.forEach(row -> old.put(subject.apply(row), row));
        wanted.replaceAll(row -> {
            T twin = old.remove(subject.apply(row));
            return twin != null && EcoreUtil.equals(twin, row) ? twin : row;
        });
        ECollections.setEList(rows, wanted);
    }

    private static TaskRule rule(TaskRuleEntry row) {
        return new TaskRule(
                row.getRelease(),
                row.isSetDue() ? row.getDue() : Day.NEVER,
                row.isSetDeadline() ? row.getDeadline() : Day.NEVER,
                row.isSetWeight() ? row.getWeight() : TaskRule.NONE.weight(),
                row.getFamily(),
                row.isSetMachine() ? row.getMachine() : TaskRule.UNPINNED,
                row.isSetFixedStart() ? row.getFixedStart() : Double.NaN,
                row.isSetFixedEnd() ? row.getFixedEnd() : Double.NaN,
                row.isPauses(),
                row.isRequired(),
                row.getDoneShare(),
                doneParts(row));
    }

    private static List<DonePart> doneParts(TaskRuleEntry row) {
        double[] numbers =
                row.getDoneParts() == null ? new double[0] : row.getDoneParts().array();
        List<DonePart> parts = new ArrayList<>();
        for (int at = 0; at + 2 < numbers.length; at += 3) {
            parts.add(new DonePart((int) numbers[at], numbers[at + 1], numbers[at + 2]));
        }
        return parts;
    }

    private static MachineRule rule(MachineRuleEntry row) {
        return new MachineRule(
                row.getFrom(),
                row.isSetUntil() ? row.getUntil() : Day.NEVER,
                row.isSetMaxTasks() ? row.getMaxTasks() : MachineRule.ANY_NUMBER,
                Settings.read(row.getCaps()),
                List.of(),
                CalendarEntries.regularHours(row),
                row.getFamily(),
                row.getHourlyRate(),
                new SpentWork(row.getSpentWork(), row.getSpentSetup(), row.getSpentOvertime()));
    }

    private static TaskRuleEntry row(int task, TaskRule rule) {
        TaskRuleEntry row = FACTORY.createTaskRuleEntry();
        row.setTask(task);
        row.setRelease(rule.release());
        setIfFinite(rule.due(), row::setDue);
        setIfFinite(rule.deadline(), row::setDeadline);
        setIfFinite(rule.fixedStart(), row::setFixedStart);
        setIfFinite(rule.fixedEnd(), row::setFixedEnd);
        row.setPauses(rule.pauses());
        row.setRequired(rule.required());
        row.setDoneShare(rule.doneShare());
        if (!rule.doneParts().isEmpty()) {
            row.setDoneParts(Numbers.of(rule.doneParts().stream()
                    .flatMapToDouble(part -> DoubleStream.of(part.machine(), part.from(), part.until()))
                    .toArray()));
        }
        row.setFamily(rule.family());
        if (rule.weight() != TaskRule.NONE.weight()) {
            row.setWeight(rule.weight());
        }
        if (rule.isPinned()) {
            row.setMachine(rule.machine());
        }
        return row;
    }

    private static MachineRuleEntry row(int machine, MachineRule rule) {
        MachineRuleEntry row = FACTORY.createMachineRuleEntry();
        row.setMachine(machine);
        row.setFrom(rule.from());
        setIfFinite(rule.until(), row::setUntil);
        if (rule.maxTasks() != MachineRule.ANY_NUMBER) {
            row.setMaxTasks(rule.maxTasks());
        }
        Settings.add(row.getCaps(), rule.caps());
        CalendarEntries.setRegularHours(row, rule.regularHours());
        row.setHourlyRate(rule.hourlyRate());
        row.setSpentWork(rule.spent().work());
        row.setSpentSetup(rule.spent().setup());
        row.setSpentOvertime(rule.spent().overtime());
        row.setFamily(rule.family());
        return row;
    }

    private static DowntimeEntry row(int machine, Downtime downtime) {
        DowntimeEntry row = FACTORY.createDowntimeEntry();
        row.setMachine(machine);
        row.setFrom(downtime.from());
        setIfFinite(downtime.until(), row::setUntil);
        return row;
    }

    private static void setIfFinite(double value, DoubleConsumer setter) {
        if (Double.isFinite(value)) {
            setter.accept(value);
        }
    }
}
