package org.outrank.solver.annealing;

import java.util.Arrays;
import java.util.List;
import org.outrank.base.Tolerance;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Setups;
import org.outrank.scheduling.Slot;
import org.outrank.scheduling.Timing;
import org.outrank.scheduling.TimingCursor;
import org.outrank.solver.sequence.ProblemArrays;

/**
 * One machine's sequence, with running sums of its price. The price has a fixed part, from pairs and set-ups, whose
 * change takes a few steps to find. The rest depends on the times, and its walk ends as soon as the move is lost.
 */
final class PricedSequence {
    static final double REFUSED = Double.POSITIVE_INFINITY;

    final int machine;

    /** So many tasks at its head have started, and stay. */
    final int fixed;

    /** Its part of each objective's cost. */
    final double[] costs;

    int size;
    int[] tasks = {};
    double[] setups = {};
    double[] ends = {};
    double[] overtime = {};
    double lastEnd;
    final double endOfStarted;

    /** Whoever lays tasks out on this machine may move it. */
    final TimingCursor cursor;

    private double[] work = {};

    /** These three sum up all before a place. */
    private double[] fixedBefore = {0};

    private double[] timedBefore = {0};
    private double[] busyBefore = {0};

    /** For each place, how fast the timed price grows when it and all later ones are delayed. */
    private double[] slopeFrom = {0};

    /** For each place the pulls of its task and all later ones; kept only on a day with steps. */
    private double[] pullFrom = {0};

    private double lastEndPrice;
    private double firstEnd;
    private double perSpan;

    private final double closing;
    private int[] snapshot;
    private boolean isChanged;
    private final CostTerms terms;
    private final ProblemArrays data;
    private final Timing timing;
    private final GoalPrices prices;
    private final StepTimes times;
    private final boolean hasSteps;

    /** @param slots break no rule */
    PricedSequence(CostTerms terms, GoalPrices prices, StepTimes times, int machine, List<Slot> slots) {
        this.times = times;
        hasSteps = !terms.precedence.isEmpty();
        this.terms = terms;
        this.prices = prices;
        this.machine = machine;
        data = terms.data;
        timing = data.timing;
        cursor = new TimingCursor(timing, machine);
        closing = timing.closing(machine);
        fixed = data.started[machine].length;
        costs = new double[terms.size()];
        snapshot = slots.stream().mapToInt(Slot::task).toArray();
        reserve(slots.size());
        double end = 0;
        for (Slot slot : slots) {
            tasks[size] = slot.task();
            setups[size] = slot.setup();
            work[size] = timing.duration(slot.task(), machine);
            ends[size] = slot.end();
            overtime[size] = overtime(slot.task(), slot.setup(), slot.start(), slot.end());
            end = size++ < fixed ? Math.max(end, slot.end()) : end;
        }
        endOfStarted = end;
        count();
    }

    static int[][] snapshots(PricedSequence[] sequences) {
        int[][] all = new int[sequences.length][];
        Arrays.setAll(all, machine -> sequences[machine].snapshot());
        return all;
    }

    /** The tasks in order. Nobody writes to it, so schedules share it until the sequence changes. */
    private int[] snapshot() {
        if (isChanged) {
            snapshot = Arrays.copyOf(tasks, size);
            isChanged = false;
        }
        return snapshot;
    }

    /** The first free place whose task ends after the time; the size if there is none. */
    int placeAt(double time) {
        int place = fixed + (int) ((size - fixed) * Math.max(0, Math.min(1, (time - firstEnd) * perSpan)));
        while (place < size && ends[place] <= time) {
            place++;
        }
        while (place > fixed && ends[place - 1] > time) {
            place--;
        }
        return place;
    }

    /** How much the edit adds to the fixed price; {@link #REFUSED} if a pair or a changeover is forbidden. */
    double fixedRise(SequenceEdit edit) {
        int before = edit.from == 0 ? Timing.NO_TASK : tasks[edit.from - 1];
        double pairs = 0;
        double setup = 0;
        double busy = 0;
        for (int at = 0; at < edit.count; at++) {
            int task = edit.tasks[at];
            edit.work[at] = terms.work[task * data.machines + machine];
            edit.setups[at] = timing.changeover(machine, before, task);
            pairs += prices.ofPair(task, machine, edit.work[at]);
            setup += edit.setups[at];
            busy += edit.work[at];
            before = task;
        }
        double next = 0;
        if (edit.until < size) {
            edit.setups[edit.count] = timing.changeover(machine, before, tasks[edit.until]);
            next = edit.setups[edit.count] - setups[edit.until];
        }
        if (!(busy + setup + next < Setups.FORBIDDEN)) {
            return REFUSED;
        }
        edit.lengthening = busy + setup + next - (busyBefore[edit.until] - busyBefore[edit.from]);
        edit.fixedRise =
                pairs + prices.perSetup[machine] * (setup + next) - (fixedBefore[edit.until] - fixedBefore[edit.from]);
        return edit.fixedRise;
    }

    /** The most that the edit can lower the timed price. */
    double mostGain(SequenceEdit edit) {
        return timedFrom(edit.from);
    }

    /** A guess from below at how much the edit adds to the timed price. Breaks and waiting make it wrong at times. */
    double likelyTimedRise(SequenceEdit edit) {
        double shift = edit.lengthening * slopeFrom[edit.until]
                + prices.ofLastEnd(machine, lastEnd + edit.lengthening)
                - lastEndPrice;
        if (hasSteps) {
            shift -= pullFrom[edit.until] * (1 - times.shareLeft(edit.lengthening));
        }
        return Math.max(
                -timedFrom(edit.from),
                (shift > 0 ? AnnealingTuning.TRUST * shift : shift)
                        - (timedBefore[edit.until] - timedBefore[edit.from]));
    }

    /** How much the edit adds to the timed price; {@link #REFUSED} if that is more than allowed, or a rule breaks. */
    double timedRise(SequenceEdit edit, double allowed) {
        double old = timedFrom(edit.from);
        double most = old + allowed;
        double price = 0;
        double end = edit.from == 0 ? 0 : ends[edit.from - 1];
        cursor.moveTo(end);
        for (int at = 0; at < edit.count; at++) {
            end = cursor.advance(edit.tasks[at], edit.setups[at], edit.work[at], times.release[edit.tasks[at]]);
            price += timedPrice(edit.tasks[at], edit.setups[at], end);
            if (price > most) {
                return REFUSED;
            }
        }
        for (int place = edit.until; place < size; place++) {
            double setup = place == edit.until ? edit.setups[edit.count] : setups[place];
            end = cursor.advance(tasks[place], setup, work[place], times.release[tasks[place]]);
            price += timedPrice(tasks[place], setup, end);
            double rest = timedFrom(place + 1);
            if (end == ends[place] || (end < ends[place] && rest == 0 && !data.hasOvertime)) {
                return price + rest > most ? REFUSED : price + rest - old;
            }
            if (price + (end > ends[place] ? rest : 0) > most) {
                return REFUSED;
            }
        }
        price += prices.ofLastEnd(machine, Math.max(end, endOfStarted));
        return price > most ? REFUSED : price - old;
    }

    /** Whether the number of tasks and the caps allow the edit. */
    boolean hasRoomFor(SequenceEdit edit) {
        int newSize = size + edit.count - (edit.until - edit.from);
        for (ProblemArrays.Cap cap : data.caps) {
            double total = total(cap.matrix(), tasks, 0, edit.from)
                    + total(cap.matrix(), edit.tasks, 0, edit.count)
                    + total(cap.matrix(), tasks, edit.until, size);
            if (newSize > fixed && Tolerance.exceeds(total, cap.most()[machine])) {
                return false;
            }
        }
        return newSize == fixed || newSize <= data.maxTasks[machine];
    }

    /** Changes the tasks, and leaves the times to {@link #layOut}. */
    void splice(SequenceEdit edit) {
        int tail = size - edit.until;
        int next = edit.from + edit.count;
        reserve(next + tail);
        System.arraycopy(tasks, edit.until, tasks, next, tail);
        System.arraycopy(setups, edit.until, setups, next, tail);
        System.arraycopy(work, edit.until, work, next, tail);
        System.arraycopy(edit.tasks, 0, tasks, edit.from, edit.count);
        System.arraycopy(edit.setups, 0, setups, edit.from, edit.count + Math.min(1, tail));
        System.arraycopy(edit.work, 0, work, edit.from, edit.count);
        size = next + tail;
        isChanged = true;
    }

    /** Renews the times and prices from a place on. */
    void layOut(int from) {
        cursor.moveTo(from == 0 ? 0 : ends[from - 1]);
        for (int place = from; place < size; place++) {
            ends[place] = cursor.advance(tasks[place], setups[place], work[place], times.release[tasks[place]]);
            overtime[place] = overtime(tasks[place], setups[place], cursor.start(), ends[place]);
        }
        count();
        reprice(from);
    }

    /** Renews the running sums from a place on. */
    void reprice(int from) {
        double perSetup = prices.perSetup[machine];
        for (int place = from; place < size; place++) {
            int task = tasks[place];
            fixedBefore[place + 1] =
                    fixedBefore[place] + prices.ofPair(task, machine, work[place]) + perSetup * setups[place];
            timedBefore[place + 1] = timedBefore[place]
                    + prices.ofEnd(task, ends[place])
                    + prices.perOvertime * overtime[place]
                    + times.pull[task];
            busyBefore[place + 1] = busyBefore[place] + work[place] + setups[place];
        }
        slopeFrom[size] = 0;
        for (int place = size - 1; place >= fixed; place--) {
            slopeFrom[place] =
                    slopeFrom[place + 1] + (ends[place] > data.due[tasks[place]] ? prices.perDelay[tasks[place]] : 0);
        }
        pullFrom[size] = 0;
        for (int place = size - 1; hasSteps && place >= fixed; place--) {
            pullFrom[place] = pullFrom[place + 1] + times.pull[tasks[place]];
        }
        lastEndPrice = prices.ofLastEnd(machine, lastEnd);
    }

    /** The timed price of a place, of all later ones and of the last end. */
    double timedFrom(int place) {
        return timedBefore[size] - timedBefore[place] + lastEndPrice;
    }

    boolean endsTooLate(int task, double end) {
        double latest = data.deadline[task] < closing ? data.deadline[task] : closing;
        return end >= latest && (end == Day.NEVER || Tolerance.exceeds(end, latest));
    }

    /** Of the task that the cursor has just laid out. */
    private double timedPrice(int task, double setup, double end) {
        if (endsTooLate(task, end)) {
            return REFUSED;
        }
        double price = prices.ofEnd(task, end);
        if (hasSteps) {
            price += times.pull[task] * times.shareLeft(end - times.end[task]);
        }
        return data.hasOvertime ? price + prices.perOvertime * overtime(task, setup, cursor.start(), end) : price;
    }

    double overtime(int task, double setup, double start, double end) {
        return data.hasOvertime ? timing.overtime(task, machine, setup, start, end) : 0;
    }

    private void count() {
        lastEnd = size > fixed ? Math.max(endOfStarted, ends[size - 1]) : endOfStarted;
        firstEnd = size > fixed ? ends[fixed] : 0;
        perSpan = lastEnd > firstEnd ? 1 / (lastEnd - firstEnd) : 0;
        for (int k = 0; k < costs.length; k++) {
            costs[k] = switch (terms.aggregates[k]) {
                case MAKESPAN -> lastEnd;
                case TARDINESS -> lateness(k, true);
                case LATE -> lateness(k, false);
                case SETUP -> total(setups);
                case OVERTIME -> total(overtime);
                case COST -> total(terms.pairCosts[k], tasks, 0, size) + data.costPerUnit[machine] * total(setups);
                case SUM, MEDIAN, MAX, CONTAINERS -> total(terms.pairCosts[k], tasks, 0, size);
            };
        }
    }

    private double lateness(int k, boolean weighted) {
        double total = 0;
        for (int place = 0; place < size; place++) {
            int task = tasks[place];
            if (Tolerance.exceeds(ends[place], data.due[task]) && data.problem.counts(k, task)) {
                total += weighted ? data.weight[task] * (ends[place] - data.due[task]) : 1;
            }
        }
        return total;
    }

    private double total(double[] byPlace) {
        double total = 0;
        for (int place = 0; place < size; place++) {
            total += byPlace[place];
        }
        return total;
    }

    private double total(double[] byPair, int[] some, int from, int until) {
        double total = 0;
        for (int place = from; place < until; place++) {
            total += byPair[some[place] * data.machines + machine];
        }
        return total;
    }

    private void reserve(int needed) {
        if (needed >= tasks.length) {
            int length = 2 * needed + 1;
            tasks = Arrays.copyOf(tasks, length);
            setups = Arrays.copyOf(setups, length);
            work = Arrays.copyOf(work, length);
            ends = Arrays.copyOf(ends, length);
            overtime = Arrays.copyOf(overtime, length);
            fixedBefore = Arrays.copyOf(fixedBefore, length + 1);
            timedBefore = Arrays.copyOf(timedBefore, length + 1);
            busyBefore = Arrays.copyOf(busyBefore, length + 1);
            pullFrom = Arrays.copyOf(pullFrom, length + 1);
            slopeFrom = Arrays.copyOf(slopeFrom, length + 1);
        }
    }
}
