package org.outrank.model.storage;

import java.time.ZonedDateTime;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.outrank.model.InstanceEntry;
import org.outrank.model.ScheduleEntry;

/** The indices in an instance's day and in a schedule, which must point at tasks and machines that exist. */
final class DayIntegrity {
    private static final int SETUP_LENGTH = 4;

    private DayIntegrity() {}

    static boolean isSound(InstanceEntry instance) {
        int tasks = instance.getTasks().size();
        int machines = instance.getMachines().size();
        return instance.getTaskRules().stream()
                        .allMatch(row -> isIndex(row.getTask(), 0, tasks)
                                && (row.getAfter() == null
                                        || Arrays.stream(row.getAfter().array())
                                                .allMatch(task -> isIndex(task, 0, tasks)))
                                && (!row.isSetMachine() || isIndex(row.getMachine(), 0, machines)))
                && instance.getMachineRules().stream().allMatch(row -> isIndex(row.getMachine(), 0, machines))
                && instance.getTaskColumns().stream()
                        .allMatch(column -> column.getTexts().size() == tasks)
                && instance.getDowntimes().stream().allMatch(row -> isIndex(row.getMachine(), -1, machines))
                && instance.getShifts().stream().allMatch(row -> isIndex(row.getMachine(), -1, machines))
                && (instance.getSetups() == null
                        || areSound(
                                instance.getSetups().array(),
                                instance.getSetupKeys().size(),
                                machines));
    }

    /** Whether the start is a moment with a unit to count from it, and weekly times are times of day on weekdays. */
    static boolean hasSoundCalendar(InstanceEntry instance) {
        return (instance.getStart().isEmpty() || (isMoment(instance.getStart()) && instance.getClockUnit() > 0))
                && instance.getMachineRules().stream()
                        .allMatch(row -> !row.isRegularDaily() || isTimeOfDay(row.getRegularUntil()))
                && instance.getShifts().stream()
                        .filter(row -> row.getDays() != null)
                        .allMatch(row -> row.getDays().size() > 0
                                && Arrays.stream(row.getDays().array()).allMatch(day -> isIndex(day, 1, 8))
                                && isTimeOfDay(row.getFrom())
                                && isTimeOfDay(row.getUntil()));
    }

    private static boolean isTimeOfDay(double minutes) {
        return minutes >= 0 && minutes < 24 * 60;
    }

    private static boolean isMoment(String text) {
        try {
            ZonedDateTime.parse(text);
            return true;
        } catch (DateTimeParseException e) {
            return false;
        }
    }

    /** Whether the order has each placed task once. */
    static boolean isSound(ScheduleEntry schedule) {
        double[] machineOf = schedule.getAssignment().array();
        double[] placed = IntStream.range(0, machineOf.length)
                .filter(task -> machineOf[task] >= 0)
                .asDoubleStream()
                .toArray();
        return schedule.getOrder() == null
                || Arrays.equals(
                        placed,
                        Arrays.stream(schedule.getOrder().array()).sorted().toArray());
    }

    /** Whether there is a time or NaN for each task. */
    static boolean hasSoundHeldStarts(ScheduleEntry schedule) {
        return schedule.getHeldStarts() == null
                || (schedule.getHeldStarts().size() == schedule.getAssignment().size()
                        && Arrays.stream(schedule.getHeldStarts().array()).noneMatch(Double::isInfinite));
    }

    static boolean isIndex(double value, int first, int end) {
        return value >= first && value < end && value == Math.rint(value);
    }

    private static boolean areSound(double[] setups, int keys, int machines) {
        boolean sound = setups.length % SETUP_LENGTH == 0;
        for (int at = 0; sound && at < setups.length; at += SETUP_LENGTH) {
            sound = isIndex(setups[at], 0, keys)
                    && isIndex(setups[at + 1], 0, keys)
                    && isIndex(setups[at + 2], -1, machines)
                    && setups[at + 3] > Double.NEGATIVE_INFINITY;
        }
        return sound;
    }
}
