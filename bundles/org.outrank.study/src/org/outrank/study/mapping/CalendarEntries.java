package org.outrank.study.mapping;

import java.time.DayOfWeek;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.outrank.model.MachineRuleEntry;
import org.outrank.model.OutrankFactory;
import org.outrank.model.ShiftEntry;
import org.outrank.model.values.Numbers;
import org.outrank.scheduling.RegularHours;
import org.outrank.scheduling.Shift;

/** Shifts and regular hours, between the model and the engines. */
public final class CalendarEntries {
    private static final double SECONDS_PER_MINUTE = 60;

    private CalendarEntries() {}

    public static Shift shift(ShiftEntry row) {
        return row.getDays() == null
                ? new Shift.Once(row.getMachine(), row.getFrom(), row.getUntil())
                : new Shift.Weekly(
                        row.getMachine(),
                        Arrays.stream(row.getDays().array())
                                .mapToObj(day -> DayOfWeek.of((int) day))
                                .collect(Collectors.toSet()),
                        timeOfDay(row.getFrom()),
                        timeOfDay(row.getUntil()));
    }

    /** Makes the row say what the shift does. */
    public static void set(ShiftEntry row, Shift shift) {
        row.setMachine(shift.machine());
        if (shift instanceof Shift.Weekly weekly) {
            row.setDays(Numbers.of(
                    weekly.days().stream().mapToDouble(DayOfWeek::getValue).toArray()));
            row.setFrom(minutes(weekly.from()));
            row.setUntil(minutes(weekly.until()));
        } else if (shift instanceof Shift.Once once) {
            row.setDays(null);
            row.setFrom(once.from());
            row.setUntil(once.until());
        }
    }

    public static ShiftEntry row(Shift shift) {
        ShiftEntry row = OutrankFactory.eINSTANCE.createShiftEntry();
        set(row, shift);
        return row;
    }

    public static RegularHours regularHours(MachineRuleEntry row) {
        if (!row.isSetRegularUntil()) {
            return RegularHours.ALWAYS;
        }
        return row.isRegularDaily()
                ? new RegularHours.Daily(timeOfDay(row.getRegularUntil()))
                : new RegularHours.Until(row.getRegularUntil());
    }

    public static void setRegularHours(MachineRuleEntry row, RegularHours hours) {
        row.setRegularDaily(hours instanceof RegularHours.Daily);
        if (hours instanceof RegularHours.Daily daily) {
            row.setRegularUntil(minutes(daily.time()));
        } else if (hours instanceof RegularHours.Until end && Double.isFinite(end.time())) {
            row.setRegularUntil(end.time());
        } else {
            row.unsetRegularUntil();
        }
    }

    private static LocalTime timeOfDay(double minutes) {
        return LocalTime.MIDNIGHT.plusSeconds(Math.round(minutes * SECONDS_PER_MINUTE));
    }

    private static double minutes(LocalTime time) {
        return time.toSecondOfDay() / SECONDS_PER_MINUTE;
    }
}
