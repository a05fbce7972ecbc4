package org.outrank.solver.sequence;

import java.util.SplittableRandom;
import org.outrank.scheduling.Schedule;

/**
 * Ruins a plan by taking strings of neighbouring tasks from a few machines, after Christiaens and Vanden Berghe (2020),
 * "Slack induction by string removals for vehicle routing problems". Where they take strings that lie near each other
 * on the map, this makes room on a machine that suits a task which is already out, at about that task's time.
 */
final class StringRemoval {
    private final Energy energy;
    private final WorkingSchedule plan;
    private final ProblemArrays data;
    private final SplittableRandom random;
    /** When the first string ended. */
    private double time;

    StringRemoval(Energy energy, SplittableRandom random) {
        this.energy = energy;
        this.random = random;
        plan = energy.plan;
        data = plan.data;
    }

    void ruin() {
        int firstTaken = plan.outCount;
        int longest = 1 + random.nextInt(SequenceTuning.LONGEST_STRING);
        int strings = 1 + random.nextInt(energy.perturbation().mostStrings());
        if (plan.outCount > 0 && random.nextBoolean()) {
            int task = plan.out[plan.drawOut(plan.outCount, random)];
            MachineSequence sequence = plan.sequences[suitedMachine(task)];
            double latest = Math.min(data.deadline[task], sequence.totals[MachineSequence.END]);
            time = data.release[task] + random.nextDouble() * (latest - data.release[task]);
            cut(sequence, placeFor(sequence), longest);
        } else {
            MachineSequence sequence = plan.sequences[firstMachine()];
            int place = anyPlace(sequence);
            time = data.packed || place >= sequence.size ? 0 : sequence.end[place];
            cut(sequence, place, longest);
        }
        for (int string = 1; string < strings; string++) {
            int task = plan.outCount == firstTaken ? anyTask() : plan.out[plan.outCount - 1];
            if (random.nextDouble() < Math.min(SequenceTuning.BY_SETUP, data.typicalSetup / data.typicalDuration)) {
                cutBesideNeighbour(task, longest);
            } else {
                MachineSequence sequence = plan.sequences[freshMachine(task)];
                cut(sequence, placeFor(sequence), longest);
            }
        }
    }

    /** Makes room just before or just after a task that this one joins with little set-up. */
    private void cutBesideNeighbour(int task, int longest) {
        boolean follows = random.nextBoolean();
        double least = Double.POSITIVE_INFINITY;
        MachineSequence chosen = null;
        int chosenPlace = 0;
        for (int tries = 0; tries < SequenceTuning.NEIGHBOUR_MACHINES; tries++) {
            MachineSequence sequence = plan.sequences[suitedMachine(task)];
            int[] row = data.setups.row(sequence.machine, task);
            double duration = data.timing.duration(task, sequence.machine);
            int from = sequence.fixed;
            int to = sequence.size;
            if (!data.packed) {
                int place = placeFor(sequence);
                from = Math.max(from, place - SequenceTuning.NEIGHBOUR_PLACES);
                to = Math.min(to, place + SequenceTuning.NEIGHBOUR_PLACES + 1);
            }
            for (int place = from; place < to; place++) {
                double busy = duration
                        + (follows
                                ? data.setups.into(row, sequence.machine, sequence.before(place), task)
                                : data.setups.outOf(row, sequence.machine, task, sequence.task[place]));
                if (busy < least && random.nextDouble() >= SequenceTuning.NEIGHBOUR_BLINKS) {
                    least = busy;
                    chosen = sequence;
                    chosenPlace = place;
                }
            }
        }
        if (chosen != null) {
            int room = follows ? chosen.size - chosenPlace : chosenPlace - chosen.fixed;
            int length = Math.min(room, 1 + random.nextInt(longest));
            remove(chosen, follows ? chosenPlace : chosenPlace - length, length);
        }
    }

    private int firstMachine() {
        int machine = random.nextDouble() < SequenceTuning.BLAME ? energy.culprit(random) : Penalty.NO_MACHINE;
        if (machine != Penalty.NO_MACHINE) {
            return machine;
        }
        int task = anyTask();
        return plan.machineOf[task] == Schedule.LEFT_OUT ? suitedMachine(task) : plan.machineOf[task];
    }

    private int anyTask() {
        return data.movable[random.nextInt(data.movable.length)];
    }

    /** A suited machine that has not been cut yet, if a few draws find one. */
    private int freshMachine(int task) {
        int machine = suitedMachine(task);
        for (int tries = 0; tries < 2 && plan.isTouched(machine); tries++) {
            machine = suitedMachine(task);
        }
        return machine;
    }

    /** Mostly one of the task's quickest machines, which is any one where they are all alike. */
    private int suitedMachine(int task) {
        int[] choices = data.choices[task];
        if (random.nextDouble() < SequenceTuning.ANY_MACHINE) {
            return choices[random.nextInt(choices.length)];
        }
        double reach = data.timing.duration(task, choices[0])
                + SequenceTuning.REACH * data.typicalDuration * random.nextDouble();
        int near = Math.min(2, choices.length);
        while (near < choices.length && data.timing.duration(task, choices[near]) <= reach) {
            near++;
        }
        return choices[random.nextInt(near)];
    }

    private int placeFor(MachineSequence sequence) {
        return data.packed || random.nextDouble() < SequenceTuning.ANY_TIME
                ? anyPlace(sequence)
                : sequence.placeAt(time);
    }

    private int anyPlace(MachineSequence sequence) {
        return sequence.fixed + random.nextInt(Math.max(1, sequence.size - sequence.fixed));
    }

    /** Takes a string that covers the place. */
    private void cut(MachineSequence sequence, int place, int longest) {
        if (sequence.size > sequence.fixed) {
            int length = 1 + random.nextInt(Math.min(longest, sequence.size - sequence.fixed));
            int first = Math.max(sequence.fixed, Math.min(sequence.size - length, place - random.nextInt(length)));
            remove(sequence, first, length);
        }
    }

    /** Also takes neighbours, on one side, until those that meet may follow each other. */
    private void remove(MachineSequence sequence, int first, int length) {
        plan.remove(sequence.machine, first, length);
        if (data.hasForbidden) {
            boolean backwards = random.nextBoolean();
            for (int place = first; sequence.isForbiddenAt(place); ) {
                place -= backwards && place > sequence.fixed ? 1 : 0;
                plan.remove(sequence.machine, place, 1);
            }
        }
    }
}
