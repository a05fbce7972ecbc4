package org.outrank.solver.sequence;

import java.util.SplittableRandom;

/**
 * Lets two machines trade strings that begin at about the same time, often their whole tails. Greedy insertion seldom
 * does so, because each task alone would rather go elsewhere. The result may break a rule.
 */
final class StringExchange {
    private final WorkingSchedule plan;
    private final SplittableRandom random;

    StringExchange(WorkingSchedule plan, SplittableRandom random) {
        this.plan = plan;
        this.random = random;
    }

    /** @return whether it changed the plan */
    boolean exchange() {
        MachineSequence one = plan.sequences[random.nextInt(plan.sequences.length)];
        MachineSequence other = plan.sequences[random.nextInt(plan.sequences.length)];
        if (one == other || one.size == one.fixed) {
            return false;
        }
        int from = random.nextInt(one.fixed, one.size);
        int otherFrom = Math.min(other.size, other.placeAt(one.freeAt(from)) + random.nextInt(2));
        boolean tails = random.nextBoolean() && one.size - from <= SequenceTuning.WIDEST_WINDOW;
        int count = tails ? one.size - from : Math.min(one.size - from, 1 + random.nextInt(2));
        int otherCount = Math.min(other.size - otherFrom, tails ? SequenceTuning.WIDEST_WINDOW : 1 + random.nextInt(2));
        if (!mayMove(one, from, count, other) || !mayMove(other, otherFrom, otherCount, one)) {
            return false;
        }
        plan.remove(one.machine, from, count);
        plan.remove(other.machine, otherFrom, otherCount);
        putBack(one.machine, from, otherCount);
        putBack(other.machine, otherFrom, count);
        return true;
    }

    private boolean mayMove(MachineSequence sequence, int from, int count, MachineSequence to) {
        for (int place = from; place < from + count; place++) {
            if (!plan.data.problem.instance().isAllowed(sequence.task[place], to.machine)) {
                return false;
            }
        }
        return true;
    }

    /** Takes the tasks that went out last. */
    private void putBack(int machine, int place, int count) {
        for (int done = 0; done < count; done++) {
            plan.insert(plan.out[--plan.outCount], machine, place);
        }
    }
}
