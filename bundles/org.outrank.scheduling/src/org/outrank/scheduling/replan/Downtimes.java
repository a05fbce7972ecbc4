package org.outrank.scheduling.replan;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.outrank.base.Tolerance;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Downtime;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.WorkingHours;

/** Some of one machine's downtimes. */
record Downtimes(List<Downtime> all) {
    static final Downtimes NONE = new Downtimes(List.of());

    /** Its own and the holidays. */
    static Downtimes of(Day day, int machine) {
        return new Downtimes(Stream.concat(day.machine(machine).downtimes().stream(), day.hours().holidays().stream())
                .toList());
    }

    /** The same problem without downtimes and holidays. */
    static Problem removedFrom(Problem problem) {
        Day day = problem.instance().day();
        return problem.with(problem.instance()
                .with(day.with(new WorkingHours(day.hours().shifts(), List.of()))
                        .withMachines(day.machines().stream()
                                .map(rule -> rule.withDowntimes(List.of()))
                                .toList())));
    }

    Downtimes only(Predicate<Downtime> kept) {
        return new Downtimes(all.stream().filter(kept).toList());
    }

    boolean hold(double time) {
        return all.stream()
                .anyMatch(down -> !Tolerance.exceeds(down.from(), time) && Tolerance.exceeds(down.until(), time));
    }

    boolean meet(double from, double until) {
        return all.stream().anyMatch(down -> meets(down, from, until));
    }

    /** When the first of those begins that lie between the two times; never without one. */
    double firstStop(double from, double until) {
        return only(down -> meets(down, from, until)).firstBeginning();
    }

    double outForGood() {
        return only(down -> down.until() == Day.NEVER).firstBeginning();
    }

    static boolean meets(Downtime down, double from, double until) {
        return down.from() < down.until()
                && Tolerance.exceeds(down.until(), from)
                && Tolerance.exceeds(until, down.from());
    }

    private double firstBeginning() {
        return all.stream().mapToDouble(Downtime::from).min().orElse(Day.NEVER);
    }
}
