package org.outrank.scheduling;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.outrank.scheduling.Violation.Rule;

/**
 * Lays out all machines together, since a task may wait for one on another. Sequences can wait for each other in a
 * circle. One of those tasks then goes ahead, which is told as a broken rule.
 */
final class StepLayout {
    private final Problem problem;
    private final Day day;
    private final Precedence precedence;
    private final int[][] sequences;
    private final double[] heldStarts;
    private final int[] machineOf;
    private final double[] ends;
    private final Deque<Integer> open = new ArrayDeque<>();

    final List<List<Slot>> slots = new ArrayList<>();
    final List<Violation> violations = new ArrayList<>();

    /** For each task what it waited for: {@link Precedence#readyAt}. */
    final double[] ready;

    StepLayout(Problem problem, int[][] sequences, double[] heldStarts) {
        this.problem = problem;
        this.sequences = sequences;
        this.heldStarts = heldStarts;
        day = problem.instance().day();
        precedence = day.precedence();
        machineOf = new int[problem.instance().taskCount()];
        Arrays.fill(machineOf, Schedule.LEFT_OUT);
        ends = new double[machineOf.length];
        Arrays.fill(ends, Double.NaN);
        ready = ends.clone();
        for (int machine = 0; machine < sequences.length; machine++) {
            slots.add(new ArrayList<>());
            open.add(machine);
            for (int task : sequences[machine]) {
                machineOf[task] = machine;
            }
        }
        do {
            while (!open.isEmpty()) {
                int machine = open.remove();
                while (hasNext(machine) && awaited(next(machine)) == Timing.NO_TASK) {
                    place(machine);
                }
            }
        } while (breakCircle());
    }

    private boolean hasNext(int machine) {
        return slots.get(machine).size() < sequences[machine].length;
    }

    private int next(int machine) {
        return sequences[machine][slots.get(machine).size()];
    }

    /** A placed task ahead of this one that has no times yet. What has started waits for nothing. */
    private int awaited(int task) {
        for (int other : precedence.ahead(task)) {
            if (machineOf[other] != Schedule.LEFT_OUT
                    && Double.isNaN(ends[other])
                    && !day.task(task).hasStarted()) {
                return other;
            }
        }
        return Timing.NO_TASK;
    }

    private Slot place(int machine) {
        int task = next(machine);
        List<Slot> laid = slots.get(machine);
        ready[task] = precedence.readyAt(task, other -> ends[other]);
        double held = heldStarts.length == 0 ? Double.NaN : heldStarts[task];
        double earliest = held > ready[task] || Double.isNaN(ready[task]) ? held : ready[task];
        Slot slot = problem.timing().next(machine, laid.isEmpty() ? null : laid.get(laid.size() - 1), task, earliest);
        laid.add(slot);
        ends[task] = slot.end();
        for (int follower : precedence.followers(task)) {
            if (machineOf[follower] != Schedule.LEFT_OUT) {
                open.add(machineOf[follower]);
            }
        }
        if (!day.task(task).hasStarted()) {
            checkWhole(slot);
        }
        return slot;
    }

    private void checkWhole(Slot slot) {
        for (int other : precedence.ahead(slot.task())) {
            if (machineOf[other] == Schedule.LEFT_OUT) {
                violations.add(new Violation(Rule.AFTER_LEFT_OUT, slot, name(other)));
            }
        }
        int[] followers = precedence.followers(slot.task());
        if (followers.length > 0 && Arrays.stream(followers).allMatch(other -> machineOf[other] == Schedule.LEFT_OUT)) {
            violations.add(new Violation(Rule.PART_OF_ORDER, slot, name(followers[0])));
        }
    }

    /** Tells whether any task was still waiting. */
    private boolean breakCircle() {
        for (int waiting = 0; waiting < sequences.length; waiting++) {
            if (hasNext(waiting)) {
                // As many steps as there are machines end inside the circle, and not on the way to it.
                int machine = waiting;
                for (int step = 0; step < sequences.length; step++) {
                    machine = machineOf[awaited(next(machine))];
                }
                String awaited = name(awaited(next(machine)));
                violations.add(new Violation(Rule.AFTER, place(machine), awaited));
                open.add(machine);
                return true;
            }
        }
        return false;
    }

    private String name(int task) {
        return problem.instance().tasks().get(task);
    }
}
