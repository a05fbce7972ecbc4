package org.outrank.scheduling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.outrank.base.Tolerance;
import org.outrank.scheduling.Violation.Rule;

/** Each machine's tasks laid out in time by {@link Timing}, with the hard rules that this breaks. */
public final class Timetable {
    private final Problem problem;
    private final List<List<Slot>> slots = new ArrayList<>();

    private final double end;
    private final List<Violation> ofSteps;
    private final double[] ready;

    Timetable(Problem problem, int[][] sequences, double[] heldStarts) {
        this.problem = problem;
        if (problem.instance().day().precedence().isEmpty()) {
            for (int machine = 0; machine < sequences.length; machine++) {
                slots.add(layOut(problem.timing(), machine, sequences[machine], heldStarts));
            }
            ofSteps = List.of();
            ready = new double[0];
        } else {
            StepLayout layout = new StepLayout(problem, sequences, heldStarts);
            layout.slots.forEach(laid -> slots.add(Collections.unmodifiableList(laid)));
            ofSteps = layout.violations;
            ready = layout.ready;
        }
        end = slots.stream().flatMap(List::stream).mapToDouble(Slot::end).max().orElse(0);
    }

    /** One machine's slots with this sequence, as if no task waited for a step ahead. */
    public static List<Slot> slots(Problem problem, int machine, int[] sequence) {
        return slots(problem, machine, sequence, new double[0]);
    }

    /** The same with the {@link Schedule#heldStarts}. */
    public static List<Slot> slots(Problem problem, int machine, int[] sequence, double[] heldStarts) {
        return layOut(problem.timing(), machine, sequence, heldStarts);
    }

    /** The rules that one machine would break with this sequence, likewise. */
    public static List<Violation> violations(Problem problem, int machine, int[] sequence) {
        return violations(problem, machine, slots(problem, machine, sequence));
    }

    /** In the machine's order. */
    public List<Slot> slots(int machine) {
        return slots.get(machine);
    }

    /** Machine by machine. */
    public List<Slot> slots() {
        return slots.stream().flatMap(List::stream).toList();
    }

    /** The soonest start that the steps ahead of a placed task allow; NaN if it follows none that is placed. */
    public double readyAt(int task) {
        return ready.length == 0 ? Double.NaN : ready[task];
    }

    /** The last end, or 0 if nothing is placed. */
    public double end() {
        return end;
    }

    /** How long after its due date the task ends; 0 if it is on time. */
    public double lateness(Slot slot) {
        double due = problem.instance().day().task(slot.task()).due();
        return Tolerance.exceeds(slot.end(), due) ? slot.end() - due : 0;
    }

    /** How much of the task and its set-up lies after its machine's regular hours. */
    public double overtime(Slot slot) {
        return problem.timing().overtime(slot.task(), slot.machine(), slot.setup(), slot.start(), slot.end());
    }

    /** What the task and its set-up cost at its machine's hourly rate. */
    public double cost(Slot slot) {
        return problem.instance().day().costPerUnit(slot.machine())
                * (slot.setup() + problem.timing().duration(slot.task(), slot.machine()));
    }

    public List<Violation> violations() {
        List<Violation> all = new ArrayList<>(ofSteps);
        for (int machine = 0; machine < slots.size(); machine++) {
            all.addAll(violations(problem, machine, slots(machine)));
        }
        return all;
    }

    /** Of the held starts that it was laid out with, those without which a task would start sooner; empty for none. */
    double[] waitedFor(double[] heldStarts) {
        double[] kept = new double[heldStarts.length];
        Arrays.fill(kept, Double.NaN);
        for (List<Slot> sequence : slots) {
            Slot last = null;
            for (Slot slot : sequence) {
                if (slot.start()
                        > problem.timing()
                                .next(slot.machine(), last, slot.task(), readyAt(slot.task()))
                                .start()) {
                    kept[slot.task()] = heldStarts[slot.task()];
                }
                last = slot;
            }
        }
        return Arrays.stream(kept).allMatch(Double::isNaN) ? new double[0] : kept;
    }

    private static List<Slot> layOut(Timing timing, int machine, int[] sequence, double[] heldStarts) {
        List<Slot> laid = new ArrayList<>();
        Slot last = null;
        for (int task : sequence) {
            last = timing.next(machine, last, task, heldStarts.length == 0 ? Double.NaN : heldStarts[task]);
            laid.add(last);
        }
        return Collections.unmodifiableList(laid);
    }

    /** The rules that one machine's slots break. What has started counts towards the caps, but breaks none by itself. */
    public static List<Violation> violations(Problem problem, int machine, List<Slot> sequence) {
        Instance instance = problem.instance();
        Timing timing = problem.timing();
        MachineRule allowed = instance.day().machine(machine);
        List<Violation> found = new ArrayList<>();
        Map<String, Double> totals = new HashMap<>();
        double latestStart = Double.NEGATIVE_INFINITY;
        for (int place = 0; place < sequence.size(); place++) {
            Slot slot = sequence.get(place);
            TaskRule asked = instance.day().task(slot.task());
            addIf(asked.isPinned() && asked.machine() != machine, found, Rule.PIN, slot);
            addIf(asked.hasStarted() && slot.start() < latestStart, found, Rule.STARTED, slot);
            latestStart = asked.hasStarted() ? slot.start() : Day.NEVER;
            allowed.caps()
                    .keySet()
                    .forEach(measure ->
                            totals.merge(measure, instance.value(measure, slot.task(), machine), Double::sum));
            if (!asked.hasStarted()) {
                int before =
                        place == 0 ? Timing.NO_TASK : sequence.get(place - 1).task();
                double free = place == 0 ? 0 : sequence.get(place - 1).end();
                addIf(!timing.fits(slot, free), found, Rule.TOO_LONG, slot);
                if (timing.isForbidden(machine, before, slot.task())) {
                    found.add(new Violation(
                            Rule.CHANGEOVER,
                            slot,
                            before == Timing.NO_TASK
                                    ? allowed.family()
                                    : instance.tasks().get(before)));
                }
                addIf(Tolerance.exceeds(slot.end(), asked.deadline()), found, Rule.DEADLINE, slot);
                addIf(Tolerance.exceeds(slot.end(), timing.closing(machine)), found, Rule.CLOSING, slot);
                addIf(place >= allowed.maxTasks(), found, Rule.MAX_TASKS, slot);
            }
        }
        if (latestStart == Day.NEVER) {
            allowed.caps().forEach((measure, cap) -> {
                if (Tolerance.exceeds(totals.getOrDefault(measure, 0.0), cap)) {
                    found.add(new Violation(Rule.CAP, sequence.get(sequence.size() - 1), measure));
                }
            });
        }
        return found;
    }

    private static void addIf(boolean broken, List<Violation> found, Rule rule, Slot slot) {
        if (broken) {
            found.add(new Violation(rule, slot, ""));
        }
    }
}
