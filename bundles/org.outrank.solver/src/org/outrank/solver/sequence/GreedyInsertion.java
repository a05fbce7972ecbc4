package org.outrank.solver.sequence;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.outrank.base.Tolerance;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Setups;
import org.outrank.scheduling.Timing;

/**
 * Recreates a plan by putting the tasks that are out, one by one, in the cheapest place that breaks no rule. It
 * overlooks a place now and then: the "greedy insertion with blinks" of Christiaens and Vanden Berghe (2020). Bounds
 * from what a sequence has cached rule out most machines and places; for the rest it follows the delay until idle time has
 * absorbed it.
 */
final class GreedyInsertion {
    private static final double UNFIT = Double.POSITIVE_INFINITY;

    private final Energy energy;
    private final WorkingSchedule plan;
    private final ProblemArrays data;
    private final Timing timing;
    private final SetupCache setups;
    private final SplittableRandom random;
    private final InsertionRates rates;
    private final double[] keys;
    private final boolean audited;
    private final double carelessness;
    private int widest;
    private double slackPrice;
    private double blinking;
    private int untilBlink;
    private double bestPrice;
    private int bestMachine;
    private int bestPlace;

    GreedyInsertion(Energy energy, SplittableRandom random, boolean audited) {
        this.audited = audited;
        this.energy = energy;
        this.random = random;
        plan = energy.plan;
        data = plan.data;
        timing = data.timing;
        setups = data.setups;
        rates = new InsertionRates(data.costPerUnit);
        keys = new double[data.tasks];
        // No price tells which order makes a machine end later, so chance has to find it.
        boolean blind = data.movable.length <= SequenceTuning.FEW_TASKS
                || Arrays.stream(energy.all).anyMatch(MaximisedMakespanPenalty.class::isInstance);
        carelessness = blind ? SequenceTuning.OFTEN_CARELESS : SequenceTuning.CARELESS;
    }

    /** Tries every task that is out, the most urgent first, and overlooks nothing. */
    void complete() {
        widest = data.tasks;
        prepare(1, 0, 1);
        for (int at = 0; at < plan.outCount; at++) {
            int task = plan.out[at];
            keys[task] = Math.min(data.due[task], data.deadline[task]);
        }
        insertFrom(0, data.hasRequired);
        if (!plan.isFeasible()) {
            plan.rollBack();
        }
        plan.commit();
    }

    /** Tries the tasks that a ruin has taken, and some of those that were out before it. */
    void recreate(int outBefore) {
        boolean careless = random.nextDouble() < carelessness;
        prepare(
                random.nextDouble(),
                careless ? SequenceTuning.CARELESS_BLINKS : SequenceTuning.BLINKS,
                random.nextDouble());
        widest = SequenceTuning.WIDEST_WINDOW;
        int first = outBefore;
        while (first > Math.max(0, outBefore - SequenceTuning.MOST_RETRIED)) {
            int drawn = plan.drawOut(first--, random);
            int task = plan.out[drawn];
            plan.out[drawn] = plan.out[first];
            plan.out[first] = task;
        }
        int order = random.nextInt(SequenceTuning.ORDERS);
        for (int at = first; at < plan.outCount; at++) {
            int task = plan.out[at];
            keys[task] = key(order, task, at < outBefore);
        }
        // Where all fit, the required tasks have no claim to the best places.
        insertFrom(first, data.hasRequired && outBefore > 0 && random.nextDouble() < SequenceTuning.REQUIRED_FIRST);
    }

    /** Orders by former start, by length, by regret, by weight, or mostly by chance, where those that were out tend to go first. */
    private double key(int order, int task, boolean wasOut) {
        int[] choices = data.choices[task];
        double least = timing.duration(task, choices[0]);
        double chance = random.nextDouble();
        if (data.hasDueDates && order >= SequenceTuning.ORDERS - SequenceTuning.TIMED_ORDERS && !wasOut) {
            return plan.formerEnd[task] - least + chance * data.typicalDuration / 4;
        }
        return switch (order) {
            case 0 -> -least * (1 + chance);
            case 1 -> (least - timing.duration(task, choices[Math.min(1, choices.length - 1)])) * (1 + chance);
            case 2 -> data.hasDueDates ? least / data.worth[task] : -data.worth[task] * (1 + chance);
            default -> wasOut ? chance - 0.5 : chance;
        };
    }

    private void prepare(double newSlackPrice, double newBlinking, double timeWeight) {
        slackPrice = newSlackPrice;
        blinking = newBlinking;
        drawBlink();
        rates.reset(SequenceTuning.TIME_PRICE * timeWeight / data.typicalDuration);
        energy.addRates(rates, slackPrice);
    }

    private void insertFrom(int first, boolean requiredFirst) {
        int[] out = plan.out;
        int count = plan.outCount;
        for (int at = first + 1; at < count; at++) {
            int task = out[at];
            int to = at;
            for (; to > first && goesBefore(task, out[to - 1], requiredFirst); to--) {
                out[to] = out[to - 1];
            }
            out[to] = task;
        }
        int left = first;
        for (int at = first; at < count; at++) {
            if (!insert(out[at])) {
                out[left++] = out[at];
            }
        }
        plan.outCount = left;
    }

    private boolean goesBefore(int task, int other, boolean requiredFirst) {
        return requiredFirst && data.required[task] != data.required[other]
                ? data.required[task]
                : keys[task] < keys[other];
    }

    private boolean insert(int task) {
        bestPrice = UNFIT;
        for (int machine : data.choices[task]) {
            MachineSequence sequence = plan.sequences[machine];
            double duration = timing.duration(task, machine);
            double price = rates.busy[machine] * duration;
            for (Penalty penalty : energy.byMachine) {
                price += penalty.price(plan, sequence, task, slackPrice);
            }
            double setupRate = rates.busy[machine] + rates.setup;
            boolean bounded = setupRate >= 0 && rates.delayCosts();
            // The task may bridge the sequence's longest set-up, but hardly without set-ups of its own.
            double saved = sequence.longestSetup
                    - SequenceTuning.LEAST_BRIDGE * sequence.totals[MachineSequence.SETUP] / (sequence.size + 1);
            double least = price - setupRate * saved - rates.overtime * sequence.totals[MachineSequence.OVERTIME];
            if (data.packed) {
                least += overrun(sequence, sequence.totals[MachineSequence.END] + duration - saved);
            }
            if ((least < bestPrice || !bounded) && sequence.hasRoomFor(task)) {
                if (data.packed) {
                    scanPacked(sequence, task, price, setupRate);
                } else if (!data.isTooLong(task, machine)) {
                    scanTimed(sequence, task, price, setupRate);
                }
            }
        }
        if (bestPrice == UNFIT) {
            return false;
        }
        if (audited) {
            SequenceAudit.insertion(energy, rates, slackPrice, task, bestMachine, bestPlace, bestPrice);
            if (blinking == 0) {
                SequenceAudit.cheapestPlace(plan, rates, task, bestMachine, bestPlace);
            }
        }
        plan.insert(task, bestMachine, bestPlace);
        return true;
    }

    private void scanPacked(MachineSequence sequence, int task, double price, double setupRate) {
        int machine = sequence.machine;
        int[] row = setups.row(machine, task);
        double end = timing.opening(machine) + sequence.totals[MachineSequence.BUSY] + timing.duration(task, machine);
        double leastAdded = Double.POSITIVE_INFINITY;
        double into = setups.into(row, machine, Timing.NO_TASK, task);
        for (int place = 0; place <= sequence.size; place++) {
            double added = into;
            if (place < sequence.size) {
                added += setups.outOf(row, machine, task, sequence.task[place]) - sequence.setup[place];
                into = setups.into(row, machine, sequence.task[place], task);
            }
            if (added < leastAdded || (setupRate < 0 && added != Setups.FORBIDDEN)) {
                double total = price + setupRate * added + overrun(sequence, end + added);
                boolean overlooked = total < bestPrice
                        && !Tolerance.exceeds(end + added, timing.closing(machine))
                        && !offer(total, machine, place);
                leastAdded = overlooked ? leastAdded : added;
            }
        }
    }

    /** Prices in full only the places that look cheap enough without breaks and the tasks that are not yet late. */
    private void scanTimed(MachineSequence sequence, int task, double price, double setupRate) {
        int machine = sequence.machine;
        int[] row = setups.row(machine, task);
        double duration = timing.duration(task, machine);
        double release = data.release[task];
        double due = data.due[task];
        double limit = loosely(Math.min(data.deadline[task], timing.closing(machine)));
        double ownRate = rates.tardiness * data.weight[task];
        boolean delayCosts = rates.delayCosts();
        double workedByRelease = release > 0 ? sequence.workingTime(release) : 0;
        int first = firstPlace(sequence, task);
        int last = Math.min(sequence.size, first + widest);
        for (int place = sequence.size; place >= first; place = Math.min(last, place - 1)) {
            double free = sequence.freeAt(place);
            double latest = place < sequence.size ? loosely(sequence.latestStart[place]) : limit;
            if (release + duration > latest) {
                return;
            }
            if (free + duration > limit || free + duration > latest) {
                continue;
            }
            double setup = setups.into(row, machine, sequence.before(place), task);
            double next = place < sequence.size ? setups.outOf(row, machine, task, sequence.task[place]) : 0;
            double soonestEnd = (free + setup > release ? free + setup : release) + duration;
            if (setup + next == Setups.FORBIDDEN || soonestEnd + next > latest) {
                continue;
            }
            double delay = 0;
            double total = price + setupRate * setup;
            double behind = 0;
            if (place < sequence.size) {
                double ready = sequence.workedAt(place) + setup;
                delay = (ready > workedByRelease ? ready : workedByRelease)
                        + duration
                        + next
                        + sequence.duration[place]
                        - sequence.workedAt(place + 1);
                total += setupRate * (next - sequence.setup[place]);
                behind = rates.tardiness * delay * sequence.lateWeight[place]
                        - (rates.overtime == 0 ? 0 : rates.overtime * sequence.overtimeFrom[place]);
            }
            boolean unbounded = delay < 0 || !delayCosts;
            if (unbounded || total + behind + (soonestEnd > due ? ownRate * (soonestEnd - due) : 0) < bestPrice) {
                sequence.cursor.moveTo(free);
                double end = sequence.cursor.advance(task, setup, duration);
                if (end == Day.NEVER || end + next > latest || Tolerance.exceeds(end, data.deadline[task])) {
                    continue;
                }
                total += lateness(task, end) + overtime(task, machine, setup, sequence.cursor.start(), end);
                if (unbounded || total + behind < bestPrice) {
                    total = pushed(sequence, place, end, next, total);
                    if (total < bestPrice) {
                        offer(total, machine, place);
                    }
                }
            }
        }
    }

    /** On a long sequence only its end and a window are tried, mostly where the task was in time. */
    private int firstPlace(MachineSequence sequence, int task) {
        if (sequence.size - sequence.fixed <= widest) {
            return sequence.fixed;
        }
        double time = plan.formerEnd[task];
        if (Double.isNaN(time) || random.nextDouble() < SequenceTuning.ANY_TIME) {
            double latest =
                    Math.min(Math.min(data.due[task], data.deadline[task]), sequence.totals[MachineSequence.END]);
            time = data.release[task] + random.nextDouble() * random.nextDouble() * (latest - data.release[task]);
        }
        return Math.max(sequence.fixed, Math.min(sequence.size - widest, sequence.placeAt(time) - widest / 2));
    }

    /** A limit with room for rounding, for a first look. */
    private static double loosely(double limit) {
        return limit == Double.NEGATIVE_INFINITY ? limit : limit + Tolerance.slack(limit, limit);
    }

    /** Adds to a price what it costs that the tasks from a place on must wait for the machine, where its cursor stands. */
    private double pushed(MachineSequence sequence, int from, double free, double firstSetup, double price) {
        int machine = sequence.machine;
        boolean followsCalendar = data.followsCalendar[machine];
        double total = price;
        double end = free;
        for (int place = from; place < sequence.size; place++) {
            int task = sequence.task[place];
            double setup = place == from ? firstSetup : sequence.setup[place];
            end = sequence.cursor.advance(task, setup, sequence.duration[place]);
            double start = sequence.cursor.start();
            if (followsCalendar && (end == Day.NEVER || start > loosely(sequence.latestStart[place]))) {
                return UNFIT;
            }
            double mostSaved = 0;
            if (rates.overtime != 0) {
                total += overtime(task, machine, setup, start, end) - rates.overtime * sequence.overtime[place];
                mostSaved = rates.overtime * (sequence.overtimeFrom[place] - sequence.overtime[place]);
            }
            if (end == sequence.end[place]) {
                return total;
            }
            total += lateness(task, end) - lateness(task, sequence.end[place]);
            if (Tolerance.exceeds(end, data.deadline[task])
                    || (total - mostSaved >= bestPrice && end > sequence.end[place] && rates.delayCosts())) {
                return UNFIT;
            }
        }
        return Tolerance.exceeds(end, timing.closing(machine)) ? UNFIT : total + overrun(sequence, end);
    }

    private double lateness(int task, double end) {
        double due = data.due[task];
        return Tolerance.exceeds(end, due) ? rates.late + rates.tardiness * data.weight[task] * (end - due) : 0;
    }

    private double overtime(int task, int machine, double setup, double start, double end) {
        return rates.overtime == 0 ? 0 : rates.overtime * timing.overtime(task, machine, setup, start, end);
    }

    private double overrun(MachineSequence sequence, double end) {
        return rates.overrunAt(sequence.machine, end)
                - rates.overrunAt(sequence.machine, sequence.totals[MachineSequence.END]);
    }

    /** Takes the place as the best so far, unless it blinks. */
    private boolean offer(double price, int machine, int place) {
        if (--untilBlink < 0) {
            drawBlink();
            return false;
        }
        bestPrice = price;
        bestMachine = machine;
        bestPlace = place;
        return true;
    }

    /** Draws the gap to the next blink, which saves a draw for each place. */
    private void drawBlink() {
        untilBlink = blinking == 0 ? Integer.MAX_VALUE : (int) (random.nextExponential() / blinking);
    }
}
