package org.outrank.solver.sequence;

import org.outrank.base.Tolerance;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Slot;
import org.outrank.scheduling.TaskRule;
import org.outrank.scheduling.Timetable;

/**
 * For a day with due dates about which no objective asks: moves late tasks forward on their machine, where that breaks
 * no rule, adds no set-up or overtime and does not lengthen the day.
 */
final class DueDateReordering {
    /** A task moves at most so many places, which bounds the work on a long sequence. */
    private static final int FARTHEST = 25;

    private record Outcome(double tardiness, double setups, double overtime, double end) {}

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
                    if (Tolerance.exceeds(best.tardiness(), outcome.tardiness())
                            && !Tolerance.exceeds(outcome.setups(), best.setups())
                            && !Tolerance.exceeds(outcome.end(), dayEnd)
                            && !Tolerance.exceeds(outcome.overtime(), best.overtime())
                            && Timetable.violations(data.problem, machine, trial)
                                    .isEmpty()) {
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
        double overtime = 0;
        double end = 0;
        Slot slot = null;
        for (int task : sequence) {
            TaskRule rule = day.task(task);
            slot = data.timing.next(machine, slot, task);
            end = slot.end();
            setups += slot.setup();
            overtime += data.timing.overtime(task, machine, slot.setup(), slot.start(), end);
            tardiness += end > rule.due() ? rule.positiveWeight() * (end - rule.due()) : 0;
        }
        return new Outcome(tardiness, setups, overtime, end);
    }
}
