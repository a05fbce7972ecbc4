package org.outrank.scheduling;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/**
 * An instance's table of shifts, and the times at which no machine works.
 *
 * @param holidays downtimes of every machine, also of one that is added later
 */
public record WorkingHours(List<Shift> shifts, List<Downtime> holidays) {
    public static final int ALL_MACHINES = -1;
    public static final WorkingHours NONE = new WorkingHours(List.of(), List.of());

    public WorkingHours {
        shifts = List.copyOf(shifts);
        holidays = List.copyOf(holidays);
    }

    /** The machine's own shifts and those of all. */
    public List<Shift> shiftsOf(int machine) {
        return shifts.stream()
                .filter(shift -> shift.machine() == machine || shift.machine() == ALL_MACHINES)
                .toList();
    }

    public WorkingHours withShifts(List<Shift> others) {
        return new WorkingHours(others, holidays);
    }

    public WorkingHours with(Shift shift) {
        return withShifts(Stream.concat(shifts.stream(), Stream.of(shift)).toList());
    }

    public WorkingHours withHoliday(Downtime holiday) {
        return new WorkingHours(
                shifts, Stream.concat(holidays.stream(), Stream.of(holiday)).toList());
    }

    /** For the machines that stood at these places before. */
    WorkingHours select(List<Integer> places) {
        return withShifts(shifts.stream()
                .filter(shift -> shift.machine() == ALL_MACHINES || places.contains(shift.machine()))
                .map(shift -> shift.machine() == ALL_MACHINES ? shift : shift.on(places.indexOf(shift.machine())))
                .toList());
    }

    WorkingHours retimed(DoubleUnaryOperator change) {
        return new WorkingHours(
                shifts.stream()
                        .map(shift -> shift instanceof Shift.Once once
                                ? new Shift.Once(
                                        once.machine(),
                                        change.applyAsDouble(once.from()),
                                        change.applyAsDouble(once.until()))
                                : shift)
                        .toList(),
                holidays.stream().map(holiday -> holiday.retimed(change)).toList());
    }
}
