package org.outrank.scheduling;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;

/**
 * What a day allows one machine, beside its {@link WorkingHours}. Its {@link MachineCalendar} says when it works.
 *
 * @param from it does not work before then; 0 for no such time
 * @param until it does not work after then; infinite for no such time
 * @param caps the greatest total of each capped measure
 * @param downtimes by their start; they may overlap
 * @param family what it is set up for at the start; may be empty
 * @param hourlyRate what an hour of its work costs; 0 for none
 */
public record MachineRule(
        double from,
        double until,
        int maxTasks,
        Map<String, Double> caps,
        List<Downtime> downtimes,
        RegularHours regularHours,
        String family,
        double hourlyRate,
        SpentWork spent) {
    public static final int ANY_NUMBER = Integer.MAX_VALUE;
    public static final MachineRule NONE = new MachineRule(0, Day.NEVER, ANY_NUMBER, Map.of(), List.of());

    public MachineRule {
        caps = Collections.unmodifiableMap(new TreeMap<>(caps));
        downtimes = downtimes.stream()
                .sorted(Comparator.comparingDouble(Downtime::from))
                .toList();
    }

    /** A machine without overtime, a first set-up or a rate. To change a rule, use its own methods, which lose nothing. */
    public MachineRule(double from, double until, int maxTasks, Map<String, Double> caps, List<Downtime> downtimes) {
        this(from, until, maxTasks, caps, downtimes, RegularHours.ALWAYS, "", 0, SpentWork.NONE);
    }

    public MachineRule with(Downtime downtime) {
        List<Downtime> all = new ArrayList<>(downtimes);
        all.add(downtime);
        return withDowntimes(all);
    }

    public MachineRule withDowntimes(List<Downtime> all) {
        return new MachineRule(from, until, maxTasks, caps, all, regularHours, family, hourlyRate, spent);
    }

    public MachineRule between(double newFrom, double newUntil) {
        return new MachineRule(newFrom, newUntil, maxTasks, caps, downtimes, regularHours, family, hourlyRate, spent);
    }

    public MachineRule withCaps(int mostTasks, Map<String, Double> newCaps) {
        return new MachineRule(from, until, mostTasks, newCaps, downtimes, regularHours, family, hourlyRate, spent);
    }

    public MachineRule with(RegularHours hours) {
        return new MachineRule(from, until, maxTasks, caps, downtimes, hours, family, hourlyRate, spent);
    }

    public MachineRule withFamily(String newFamily) {
        return new MachineRule(from, until, maxTasks, caps, downtimes, regularHours, newFamily, hourlyRate, spent);
    }

    public MachineRule withHourlyRate(double rate) {
        return new MachineRule(from, until, maxTasks, caps, downtimes, regularHours, family, rate, spent);
    }

    public MachineRule with(SpentWork all) {
        return new MachineRule(from, until, maxTasks, caps, downtimes, regularHours, family, hourlyRate, all);
    }

    MachineRule retimed(DoubleUnaryOperator change) {
        return between(Clock.retimedEarliest(from, change), change.applyAsDouble(until))
                .withDowntimes(
                        downtimes.stream().map(down -> down.retimed(change)).toList())
                .with(
                        regularHours instanceof RegularHours.Until end
                                ? new RegularHours.Until(change.applyAsDouble(end.time()))
                                : regularHours);
    }
}
