package org.outrank.solver.sequence;

import org.outrank.base.Tolerance;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.TaskRule;
import org.outrank.scheduling.Timing;

/**
 * For a day with due dates about which no objective asks: moves late tasks forward on their machine, where that breaks
 * no rule, adds no set-up and does not lengthen the day.
 */
final class DueDateReordering {
    /** A task moves at most so many places, which bounds the work on a long sequence. */
    private static final int FARTHEST = 25;

    private record Outcome(double tardiness, double setups, double end, boolean feasible) {}

    private final ProblemArrays data;
    private final Day day;

    DueDateReordering(ProblemArrays data) {
        this.data = data;
        day = data.problem.instance().day();
    }

    boolean isWanted() {
        return !data.hasDueDates && day.tasks().stream().anyMatch(task -> task.due() < Day.NEVER);
    }

    int[][] improve(int[][] sequences) {
        double dayEnd = 0;
        for (int machine = 0; machine < sequences.length; machine++) {
            dayEnd = Math.max(dayEnd, outcome(machine, sequences[machine]).end());
        }
        int[][] improved = sequences.clone();
        for (int machine = 0; machine < sequences.length; machine++) {
            Outcome best = outcome(machine, improved[machine]);
            for (int from = 1; from < sequences[machine].length && best.tardiness() > 0; from++) {
                int[] trial = improved[machine].clone();
                int first = Math.max(data.started[machine].length, from - FARTHEST);
                for (int to = from - 1; to >= first && day.task(trial[to + 1]).due() < Day.NEVER; to--) {
                    int task = trial[to + 1];
                    trial[to + 1] = trial[to];
                    trial[to] = task;
                    Outcome outcome = outcome(machine, trial);
                    if (outcome.feasible()
                            && Tolerance.exceeds(best.tardiness(), outcome.tardiness())
                            && !Tolerance.exceeds(outcome.setups(), best.setups())
                            && !Tolerance.exceeds(outcome.end(), dayEnd)) {
                        best = outcome;
                        improved[machine] = trial.clone();
                    }
                }
            }
        }
        return improved;
    }

    private Outcome outcome(int machine, int[] sequence) {
        double tardiness = 0;
        double setups = 0;
        double end = 0;
        boolean feasible = true;
        int before = Timing.NO_TASK;
        for (int task : sequence) {
            TaskRule rule = day.task(task);
            double setup = data.timing.setup(machine, before, task);
            end = data.timing.start(task, machine, end, setup) + data.timing.duration(task, machine);
            setups += setup;
            tardiness += end > rule.due() ? data.worth[task] * (end - rule.due()) : 0;
            feasible &= rule.hasStarted()
                    || !Tolerance.exceeds(end, Math.min(rule.deadline(), data.timing.closing(machine)));
            before = task;
        }
        return new Outcome(tardiness, setups, end, feasible);
    }
}
