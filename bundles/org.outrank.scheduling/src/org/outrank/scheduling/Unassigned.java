package org.outrank.scheduling;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.outrank.base.Notice;
import org.outrank.base.Remedy;
import org.outrank.base.Tolerance;

/** A task that a schedule leaves out, with the reason in a sentence. */
public record Unassigned(int task, String reason) {
    private static final Set<Violation.Rule> OF_TIME =
            Set.of(Violation.Rule.DEADLINE, Violation.Rule.CLOSING, Violation.Rule.TOO_LONG);

    private static final String NEEDS_PAUSE =
            "It fits between no two breaks, but would fit if it could pause and resume. Allow that in the tasks' column \"pause\", or for all tasks.";

    /** The reason for the command line, which names the option that helps. */
    public String reasonWithOptions() {
        return reason.endsWith(NEEDS_PAUSE)
                ? new Notice(reason, new Remedy("work may pause", "pause", "")).withOptions()
                : reason;
    }

    public static List<Unassigned> of(Problem problem, Schedule schedule) {
        return Arrays.stream(schedule.leftOut())
                .mapToObj(task -> of(problem, schedule, task))
                .toList();
    }

    public static Unassigned of(Problem problem, Schedule schedule, int task) {
        boolean required = problem.instance().day().task(task).required();
        return new Unassigned(
                task, (required ? "It is required, and yet left out. " : "") + reason(problem, schedule, task));
    }

    private static String reason(Problem problem, Schedule schedule, int task) {
        Instance instance = problem.instance();
        int[] machines = instance.allowedMachines(task);
        IntFunction<int[]> started = machine -> Arrays.stream(schedule.sequences()[machine])
                .filter(other -> instance.day().task(other).hasStarted())
                .toArray();
        int[] able = Arrays.stream(machines)
                .filter(machine -> obstacles(problem, machine, started.apply(machine), task)
                        .isEmpty())
                .toArray();
        if (able.length == 0
                && Arrays.stream(machines)
                        .anyMatch(machine -> fitsIfPausing(problem, machine, started.apply(machine), task))) {
            return NEEDS_PAUSE;
        }
        List<Violation> nearest = null;
        for (int machine : able.length == 0 ? machines : able) {
            List<Violation> broken = obstacles(
                    problem, machine, able.length == 0 ? started.apply(machine) : schedule.sequences()[machine], task);
            if (broken.isEmpty()) {
                return "It has not been given a place, though "
                        + instance.machines().get(machine) + " has room.";
            }
            nearest = nearest == null || nearness(problem).compare(broken, nearest) < 0 ? broken : nearest;
        }
        Violation first = Objects.requireNonNull(nearest).get(0);
        TaskRule rule = instance.day().task(task);
        String remedy = able.length > 0 && rule.isPinned() && !rule.required()
                ? " A pin only chooses its machine. To secure its place, say yes in the tasks' column \"required\"."
                : "";
        return (able.length == 0 ? "It does not fit even if it goes first." : "No room was found beside the others.")
                + " The nearest miss is on "
                + instance.machines().get(first.slot().machine()) + ": " + first.describe(instance) + "." + remedy;
    }

    /** Whether only the breaks keep the task from going first behind those that have started. */
    private static boolean fitsIfPausing(Problem problem, int machine, int[] started, int task) {
        Timing timing = problem.timing();
        List<Slot> slots = Timetable.slots(problem, machine, Schedule.inserted(started, started.length, task));
        double free = started.length == 0 ? 0 : slots.get(started.length - 1).end();
        double end =
                timing.pausingEnd(task, machine, free, slots.get(started.length).setup());
        return end < Day.NEVER
                && !Tolerance.exceeds(
                        end, Math.min(problem.instance().day().task(task).deadline(), timing.closing(machine)))
                && obstacles(problem, machine, started, task).stream()
                        .allMatch(broken -> OF_TIME.contains(broken.rule()));
    }

    /** The rules that break at the task's best place in the sequence. */
    private static List<Violation> obstacles(Problem problem, int machine, int[] sequence, int task) {
        Instance instance = problem.instance();
        return IntStream.rangeClosed(0, sequence.length)
                .filter(place -> place == sequence.length
                        || !instance.day().task(sequence[place]).hasStarted())
                .mapToObj(place -> Timetable.violations(problem, machine, Schedule.inserted(sequence, place, task)))
                .min(nearness(problem))
                .orElseThrow();
    }

    /** Fewer broken rules first, then less time over. */
    private static Comparator<List<Violation>> nearness(Problem problem) {
        Day day = problem.instance().day();
        return Comparator.<List<Violation>>comparingInt(List::size)
                .thenComparingDouble(broken -> broken.stream()
                        .map(Violation::slot)
                        .mapToDouble(slot -> Math.max(
                                0,
                                slot.end()
                                        - Math.min(
                                                day.task(slot.task()).deadline(),
                                                problem.timing().closing(slot.machine()))))
                        .sum());
    }
}
