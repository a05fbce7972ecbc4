package org.outrank.solver.annealing;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.outrank.solver.sequence.ProblemArrays;

/**
 * Draws moves that stand a chance: a task, or a few in a row, go to about the same time on a machine that suits them,
 * alone or in exchange, or to a place nearby on their own machine.
 */
final class MoveSampler {
    private static final int TABLE_BITS = 10;
    private static final int TABLE_MASK = (1 << TABLE_BITS) - 1;

    /** Drawing from tables takes ten random bits, and no branch. */
    private static final int[] OFFSETS = new int[1 << TABLE_BITS];

    private static final float[] RANKS = new float[1 << TABLE_BITS];

    static {
        for (int at = 0; at < OFFSETS.length; at++) {
            double share = (at + 0.5) / OFFSETS.length;
            OFFSETS[at] = (int) Math.round(AnnealingTuning.SPREAD * StrictMath.log(share / (1 - share)));
            RANKS[at] = (float) StrictMath.pow(share, AnnealingTuning.GREED);
        }
    }

    final SequenceEdit first;
    final SequenceEdit second;

    /** Whether the move has a second edit, on another machine. */
    boolean isAcross;

    private final ProblemArrays data;
    private final PricedSequence[] sequences;
    private final SplittableRandom random;
    private final int[] placed;
    private final int[] machineOf;
    private final int[] placeOf;

    /** For each task its machines, the cheapest first. */
    private final int[][] ranked;

    MoveSampler(ProblemArrays data, PricedSequence[] sequences, SplittableRandom random) {
        this.data = data;
        this.sequences = sequences;
        this.random = random;
        first = new SequenceEdit(data.tasks);
        second = new SequenceEdit(data.tasks);
        machineOf = new int[data.tasks];
        placeOf = new int[data.tasks];
        ranked = new int[data.tasks][];
        placed = Arrays.stream(sequences)
                .flatMapToInt(sequence -> Arrays.stream(sequence.tasks, sequence.fixed, sequence.size))
                .toArray();
        for (PricedSequence sequence : sequences) {
            note(sequence, 0);
        }
    }

    int movable() {
        return placed.length;
    }

    /** Learns where the tasks stand from a place on. */
    void note(PricedSequence sequence, int from) {
        for (int place = from; place < sequence.size; place++) {
            machineOf[sequence.tasks[place]] = sequence.machine;
            placeOf[sequence.tasks[place]] = place;
        }
    }

    /** Orders each task's machines by its price there, and by its work, for which other tasks pay. */
    void rank(GoalPrices prices) {
        double perWork = AnnealingTuning.RANK_WORK * prices.moveSize / data.typicalDuration;
        long[] keys = new long[data.machines];
        for (int task : placed) {
            int[] choices = data.choices[task];
            for (int at = 0; at < choices.length; at++) {
                double work = data.timing.duration(task, choices[at]);
                int bits = Float.floatToIntBits((float) (prices.ofPair(task, choices[at], work) + perWork * work));
                keys[at] = (long) (bits ^ (bits >> 31 & Integer.MAX_VALUE)) << Integer.SIZE | choices[at];
            }
            Arrays.sort(keys, 0, choices.length);
            ranked[task] = new int[choices.length];
            for (int at = 0; at < choices.length; at++) {
                ranked[task][at] = (int) keys[at];
            }
        }
    }

    /** Writes a move into the edits, and tells whether there is one. */
    boolean draw() {
        long bits = random.nextLong();
        int task = placed[(int) ((bits >>> Integer.SIZE) * placed.length >>> Integer.SIZE)];
        PricedSequence source = sequences[machineOf[task]];
        int from = placeOf[task];
        int until = from + length(source, from, bits);
        int[] machines = ranked[task];
        int machine = machines[(int) (RANKS[(int) (bits >>> TABLE_BITS) & TABLE_MASK] * machines.length)];
        isAcross = machine != source.machine;
        return isAcross
                ? across(source, from, until, sequences[machine], random.nextLong())
                : within(source, from, until, random.nextLong());
    }

    /** Mostly one task; else a few, or all that follow it without a set-up. */
    private int length(PricedSequence sequence, int from, long bits) {
        if (!chance(bits, AnnealingTuning.BATCH + AnnealingTuning.LONGER)) {
            return 1;
        }
        int most = sequence.size - from;
        if (!chance(bits, AnnealingTuning.BATCH)) {
            return Math.min(most, (bits & 3) == 0 ? 3 : 2);
        }
        int length = 1;
        while (length < Math.min(most, AnnealingTuning.LONGEST_BATCH) && sequence.setups[from + length] == 0) {
            length++;
        }
        return length;
    }

    private boolean within(PricedSequence sequence, int from, int until, long bits) {
        int offset = chance(bits >>> TABLE_BITS, AnnealingTuning.ANY_PLACE)
                ? anyPlace(sequence, bits) - from
                : (OFFSETS[(int) bits & TABLE_MASK] << 1) + (int) (bits >>> 3 * TABLE_BITS & 1);
        boolean swaps = !chance(bits >>> 2 * TABLE_BITS, AnnealingTuning.SHIFTING);
        if (offset > 0 && until + offset <= sequence.size) {
            int end = until + offset;
            int middle = swaps ? end - 1 : until;
            first.replace(sequence.machine, from, end)
                    .add(sequence, middle, end)
                    .add(sequence, until, middle)
                    .add(sequence, from, until);
            return true;
        }
        int start = from + offset - 1;
        if (offset <= 0 && start >= sequence.fixed) {
            int middle = swaps ? start + 1 : from;
            first.replace(sequence.machine, start, until)
                    .add(sequence, from, until)
                    .add(sequence, middle, from)
                    .add(sequence, start, middle);
            return true;
        }
        return false;
    }

    private boolean across(PricedSequence source, int from, int until, PricedSequence target, long bits) {
        int place = chance(bits >>> TABLE_BITS, AnnealingTuning.ANY_PLACE)
                ? anyPlace(target, bits)
                : near(target, middle(source, from), bits);
        if (target.size == target.fixed || chance(bits >>> 2 * TABLE_BITS, AnnealingTuning.RELOCATING)) {
            first.replace(source.machine, from, until);
            second.replace(target.machine, place, place).add(source, from, until);
            return true;
        }
        long more = random.nextLong();
        boolean apart = chance(bits >>> 3 * TABLE_BITS, AnnealingTuning.APART);
        int other = Math.min(target.size - 1, apart ? anyPlace(target, more) : place);
        int otherUntil = other + length(target, other, more);
        int otherPlace = apart ? near(source, middle(target, other), more >>> TABLE_BITS) : from;
        exchange(first, source, from, until, otherPlace, target, other, otherUntil);
        exchange(second, target, other, otherUntil, apart ? place : other, source, from, until);
        return true;
    }

    /** The tasks from and until leave, and those of the other sequence come in before a place. */
    private static void exchange(
            SequenceEdit edit,
            PricedSequence own,
            int from,
            int until,
            int place,
            PricedSequence other,
            int first,
            int end) {
        edit.replace(own.machine, Math.min(from, place), Math.max(until, place))
                .add(own, until, place)
                .add(other, first, end)
                .add(own, place, from);
    }

    private static double middle(PricedSequence sequence, int place) {
        return place == 0 ? sequence.ends[0] / 2 : (sequence.ends[place - 1] + sequence.ends[place]) / 2;
    }

    private static int near(PricedSequence sequence, double time, long bits) {
        int place = sequence.placeAt(time) + OFFSETS[(int) bits & TABLE_MASK];
        return Math.max(sequence.fixed, Math.min(sequence.size, place));
    }

    /** By the highest 20 bits. */
    private static int anyPlace(PricedSequence sequence, long bits) {
        return sequence.fixed + (int) ((bits >>> 44) * (sequence.size - sequence.fixed + 1) >>> 20);
    }

    private static boolean chance(long bits, double share) {
        return (bits & TABLE_MASK) < share * (1 << TABLE_BITS);
    }
}
