package org.outrank.solver.annealing;

import java.util.Arrays;
import org.outrank.scheduling.Precedence;
import org.outrank.scheduling.Schedule;
import org.outrank.scheduling.Timing;
import org.outrank.solver.sequence.ProblemArrays;

/**
 * Follows a move through all machines, on a day where tasks follow others. It visits only the tasks whose times change,
 * each once, in the order of their keys. A key is a task's end, which grows along every sequence and link. A move whose
 * tasks can be given such keys at their new places makes no circle, and any other move is refused.
 */
final class StepPropagation {
    /** What a move may change of a task. */
    private static final class Node {
        int machine = Schedule.LEFT_OUT;
        int before;
        int after;
        double setup;
        double end;
        double overtime;
        double key;
        double release;

        void set(Node other) {
            machine = other.machine;
            before = other.before;
            after = other.after;
            setup = other.setup;
            end = other.end;
            overtime = other.overtime;
            key = other.key;
            release = other.release;
        }
    }

    private final CostTerms terms;
    private final ProblemArrays data;
    private final GoalPrices prices;
    private final Precedence precedence;
    private final PricedSequence[] sequences;
    private final StepTimes times;
    private final Node[] nodes;
    private final Node[] saved;
    private final int[] placeOf;
    private final int[] lastOn;
    private final IndexSet changed;
    private final IndexSet machines;
    private final TaskHeap open;

    StepPropagation(CostTerms terms, GoalPrices prices, PricedSequence[] sequences, StepTimes times) {
        this.terms = terms;
        this.prices = prices;
        this.sequences = sequences;
        this.times = times;
        data = terms.data;
        precedence = terms.precedence;
        nodes = new Node[data.tasks];
        saved = new Node[data.tasks];
        Arrays.setAll(nodes, task -> new Node());
        Arrays.setAll(saved, task -> new Node());
        placeOf = new int[data.tasks];
        lastOn = new int[data.machines];
        changed = new IndexSet(data.tasks);
        machines = new IndexSet(data.machines);
        open = new TaskHeap(data.tasks);
        for (PricedSequence sequence : sequences) {
            read(sequence);
        }
    }

    /** Renews {@link StepTimes#pull} from what those who wait for each task pay. */
    void guessPulls() {
        Arrays.fill(times.pull, 0);
        for (Precedence.Step step : precedence.steps()) {
            Node node = nodes[step.task()];
            if (isMovable(step.task()) && node.release > freeFor(node) + node.setup) {
                double paid = sequences[node.machine].timedFrom(placeOf[step.task()]);
                for (int other : precedence.ahead(step.task())) {
                    if (nodes[other].end + step.waiting() >= node.release) {
                        times.pull[other] =
                                Math.min(times.pull[other] + paid, AnnealingTuning.MOST_PULL * prices.moveSize);
                    }
                }
            }
        }
    }

    /**
     * Makes the move in the sequences if it keeps the rules and adds at most so much to the price.
     *
     * @return what it adds, or {@link PricedSequence#REFUSED}
     */
    double attempt(MoveSampler move, double allowed) {
        double rise = move.first.fixedRise + (move.isAcross ? move.second.fixedRise : 0);
        double mostGain = sequences[move.first.machine].mostGain(move.first)
                + (move.isAcross ? sequences[move.second.machine].mostGain(move.second) : 0);
        rise = relink(move.first) && (!move.isAcross || relink(move.second))
                ? propagate(rise, allowed + mostGain)
                : PricedSequence.REFUSED;
        if (rise <= allowed) {
            commit(move);
        } else {
            rise = PricedSequence.REFUSED;
            rollBack();
        }
        changed.clear();
        machines.clear();
        open.clear();
        return rise;
    }

    /** Tells whether the tasks can be given keys. */
    private boolean relink(SequenceEdit edit) {
        PricedSequence sequence = sequences[edit.machine];
        machines.add(edit.machine);
        int before = edit.from == 0 ? Timing.NO_TASK : sequence.tasks[edit.from - 1];
        double key = before == Timing.NO_TASK ? -Double.MAX_VALUE : nodes[before].key;
        for (int at = 0; at < edit.count; at++) {
            int task = edit.tasks[at];
            for (int other : precedence.ahead(task)) {
                key = Math.max(key, nodes[other].key);
            }
            key = Math.nextUp(key);
            for (int other : precedence.followers(task)) {
                if (isMovable(other) && nodes[other].key <= key) {
                    return false;
                }
            }
            Node node = link(before, task, edit.setups[at]);
            node.machine = edit.machine;
            node.key = key;
            open.add(task, key);
            before = task;
        }
        if (edit.until == sequence.size) {
            lastOn[edit.machine] = before;
            if (before != Timing.NO_TASK) {
                change(before).after = Timing.NO_TASK;
            }
            return true;
        }
        int next = sequence.tasks[edit.until];
        open.add(next, link(before, next, edit.setups[edit.count]).key);
        return edit.count == 0 || key < nodes[next].key;
    }

    private Node link(int before, int task, double setup) {
        if (before != Timing.NO_TASK) {
            change(before).after = task;
        }
        Node node = change(task);
        node.before = before;
        node.setup = setup;
        return node;
    }

    /** @param hopeless a rise from which the tasks still to come can hardly bring it back */
    private double propagate(double fixedRise, double hopeless) {
        double rise = fixedRise;
        // Only durations below 0 could keep it going.
        for (int left = 4 * data.tasks; !open.isEmpty(); left--) {
            int task = open.remove();
            double old = nodes[task].end;
            rise += layOut(task);
            if (rise > hopeless || left == 0) {
                return PricedSequence.REFUSED;
            }
            if (nodes[task].end != old) {
                reopen(nodes[task].after);
                for (int follower : precedence.followers(task)) {
                    reopen(follower);
                }
            }
        }
        for (int at = 0; at < machines.size(); at++) {
            PricedSequence sequence = sequences[machines.get(at)];
            int last = lastOn[sequence.machine];
            double end = Math.max(sequence.endOfStarted, last == Timing.NO_TASK ? 0 : nodes[last].end);
            rise += prices.ofLastEnd(sequence.machine, end) - prices.ofLastEnd(sequence.machine, sequence.lastEnd);
        }
        return rise;
    }

    private void reopen(int task) {
        if (task != Timing.NO_TASK && isMovable(task)) {
            open.add(task, nodes[task].key);
        }
    }

    /** Gives the task its new times, and tells what that adds to the price. */
    private double layOut(int task) {
        Node node = change(task);
        PricedSequence sequence = sequences[node.machine];
        machines.add(node.machine);
        node.release = data.release[task];
        for (int other : precedence.ahead(task)) {
            node.release = Math.max(node.release, nodes[other].end + precedence.waiting(task));
        }
        sequence.cursor.moveTo(freeFor(node));
        double end = sequence.cursor.advance(
                task, node.setup, terms.work[task * data.machines + node.machine], node.release);
        if (sequence.endsTooLate(task, end)) {
            return PricedSequence.REFUSED;
        }
        double overtime = sequence.overtime(task, node.setup, sequence.cursor.start(), end);
        double rise = prices.ofEnd(task, end)
                - prices.ofEnd(task, node.end)
                + prices.perOvertime * (overtime - node.overtime);
        node.end = end;
        node.overtime = overtime;
        return rise;
    }

    private void commit(MoveSampler move) {
        for (int at = 0; at < changed.size(); at++) {
            times.release[changed.get(at)] = nodes[changed.get(at)].release;
        }
        sequences[move.first.machine].splice(move.first);
        if (move.isAcross) {
            sequences[move.second.machine].splice(move.second);
        }
        for (int at = 0; at < machines.size(); at++) {
            PricedSequence sequence = sequences[machines.get(at)];
            sequence.layOut(sequence.fixed);
            read(sequence);
        }
    }

    private void rollBack() {
        for (int at = 0; at < changed.size(); at++) {
            nodes[changed.get(at)].set(saved[changed.get(at)]);
        }
        for (int at = 0; at < machines.size(); at++) {
            readLast(sequences[machines.get(at)]);
        }
    }

    private void read(PricedSequence sequence) {
        for (int place = 0; place < sequence.size; place++) {
            int task = sequence.tasks[place];
            Node node = nodes[task];
            node.machine = sequence.machine;
            node.before = place == 0 ? Timing.NO_TASK : sequence.tasks[place - 1];
            node.after = place + 1 == sequence.size ? Timing.NO_TASK : sequence.tasks[place + 1];
            node.setup = sequence.setups[place];
            node.end = sequence.ends[place];
            node.overtime = sequence.overtime[place];
            node.key = node.end;
            node.release = times.release[task];
            times.end[task] = node.end;
            placeOf[task] = place;
        }
        readLast(sequence);
    }

    private void readLast(PricedSequence sequence) {
        lastOn[sequence.machine] = sequence.size == 0 ? Timing.NO_TASK : sequence.tasks[sequence.size - 1];
    }

    private Node change(int task) {
        if (changed.add(task)) {
            saved[task].set(nodes[task]);
        }
        return nodes[task];
    }

    private double freeFor(Node node) {
        return node.before == Timing.NO_TASK ? 0 : nodes[node.before].end;
    }

    /** Whether it is placed and has not started. */
    private boolean isMovable(int task) {
        return nodes[task].machine != Schedule.LEFT_OUT && !terms.hasStarted[task];
    }
}
