package org.outrank.scheduling;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

    private static final String NO_PLACE = "It has not been given a place, though ";
    private static final String NEEDS_PAUSE =
            "It fits between no two breaks, but would fit if it could pause and resume. Allow that in the tasks' column \"pause\", or for all tasks.";

    /** The reason for the command line, which names the option that helps. */
    public String reasonWithOptions() {
        return reason.endsWith(NEEDS_PAUSE)
                ? new Notice(reason, new Remedy("work may pause", "pause", "")).withOptions()
                : reason;
    }

    public static List<Unassigned> of(Problem problem, Schedule schedule) {
        Map<Integer, Unassigned> misfits = new HashMap<>();
        return Arrays.stream(schedule.leftOut())
                .mapToObj(task -> of(problem, schedule, task, misfits))
                .toList();
    }

    public static Unassigned of(Problem problem, Schedule schedule, int task) {
        return of(problem, schedule, task, new HashMap<>());
    }

    /** The map keeps the step that does not fit for each order, which goes by its last step. */
    private static Unassigned of(Problem problem, Schedule schedule, int task, Map<Integer, Unassigned> misfits) {
        Day day = problem.instance().day();
        String opening = day.task(task).required() ? "It is required, and yet left out. " : "";
        if (day.precedence().isEmpty()) {
            return new Unassigned(task, opening + reason(problem, schedule, task));
        }
        int last = Arrays.stream(day.precedence().from(task))
                .filter(step -> schedule.machineOf()[step] == Schedule.LEFT_OUT)
                .reduce(task, (earlier, later) -> later);
        Unassigned misfit = misfits.computeIfAbsent(last, order -> misfit(problem, schedule, order));
        String step = problem.instance().tasks().get(misfit.task);
        // The last step speaks for its order.
        if (task == last && day.precedence().depth(task) > 0 && !misfit.reason.startsWith(NO_PLACE)) {
            return new Unassigned(task, opening + "The step that does not fit is " + step + ". " + misfit.reason);
        }
        return new Unassigned(
                task,
                opening
                        + (misfit.task == task
                                ? misfit.reason
                                : "It goes with " + step
                                        + ", which is left out: an order is placed whole or not at all."));
    }

    /** The step that keeps an order out, or the last one if none does. */
    private static Unassigned misfit(Problem problem, Schedule schedule, int last) {
        Instance instance = problem.instance();
        int[] steps = instance.day().precedence().upTo(last);
        int[][] started = IntStream.range(0, instance.machineCount())
                .mapToObj(machine -> started(problem, schedule, machine))
                .toArray(int[][]::new);
        for (int step : steps) {
            if (schedule.machineOf()[step] == Schedule.LEFT_OUT && able(problem, schedule, step).length == 0) {
                return new Unassigned(step, reason(problem, schedule, step));
            }
        }
        StepInsertion insertion = new StepInsertion(problem);
        StepInsertion.Result beside = insertion.insert(schedule.sequences(), steps, StepInsertion.SOONEST_END);
        if (beside.fits()) {
            int machine = problem.schedule(beside.sequences()).machineOf()[last];
            return new Unassigned(last, hasRoom(instance, machine));
        }
        StepInsertion.Result alone = insertion.insert(started, steps, StepInsertion.SOONEST_END);
        return alone.fits() || schedule.machineOf()[alone.misfit()] != Schedule.LEFT_OUT
                ? new Unassigned(beside.misfit(), noRoom(instance, beside.misfit(), beside.broken()))
                : new Unassigned(
                        alone.misfit(),
                        "It does not fit even if its order goes first." + nearestMiss(instance, alone.broken()));
    }

    private static int[] started(Problem problem, Schedule schedule, int machine) {
        return Arrays.stream(schedule.sequences()[machine])
                .filter(other -> problem.instance().day().task(other).hasStarted())
                .toArray();
    }

    /** The machines on which the task fits if it goes first. */
    private static int[] able(Problem problem, Schedule schedule, int task) {
        return Arrays.stream(problem.instance().allowedMachines(task))
                .filter(machine -> obstacles(problem, machine, started(problem, schedule, machine), task)
                        .isEmpty())
                .toArray();
    }

    private static String reason(Problem problem, Schedule schedule, int task) {
        Instance instance = problem.instance();
        int[] machines = instance.allowedMachines(task);
        IntFunction<int[]> started = machine -> started(problem, schedule, machine);
        int[] able = able(problem, schedule, task);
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
                return hasRoom(instance, machine);
            }
            nearest =
                    nearest == null || StepInsertion.nearness(problem).compare(broken, nearest) < 0 ? broken : nearest;
        }
        List<Violation> broken = Objects.requireNonNull(nearest);
        return able.length == 0
                ? "It does not fit even if it goes first." + nearestMiss(instance, broken)
                : noRoom(instance, task, broken);
    }

    private static String hasRoom(Instance instance, int machine) {
        return NO_PLACE + instance.machines().get(machine) + " has room.";
    }

    private static String noRoom(Instance instance, int task, List<Violation> broken) {
        TaskRule rule = instance.day().task(task);
        String remedy = rule.isPinned() && !rule.required()
                ? " A pin only chooses its machine. To secure its place, say yes in the tasks' column \"required\"."
                : "";
        return "No room was found beside the others." + nearestMiss(instance, broken) + remedy;
    }

    private static String nearestMiss(Instance instance, List<Violation> broken) {
        Violation first = broken.get(0);
        return " The nearest miss is on " + instance.machines().get(first.slot().machine()) + ": "
                + first.describe(instance) + ".";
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
                .min(StepInsertion.nearness(problem))
                .orElseThrow();
    }
}
