package org.outrank.solver.annealing;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.outrank.scheduling.Aggregate;
import org.outrank.scheduling.Schedule;
import org.outrank.scheduling.Timetable;

/**
 * One annealing of one goal. The temperature is steered so that the share of worse plans accepted falls along a fixed
 * curve, which needs no knowledge of the prices' scale.
 */
final class AnnealingRun {
    /** Minus the logarithm of evenly spread shares. */
    private static final double[] EXPONENTIAL = new double[1024];

    static {
        Arrays.setAll(EXPONENTIAL, at -> -StrictMath.log((at + 0.5) / EXPONENTIAL.length));
    }

    private final CostTerms terms;
    private final GoalPrices prices;
    private final PricedSequence[] sequences;
    private final MoveSampler moves;
    private final RunArchive archive;

    /** On a day with steps, a sequence only screens a move, and this one decides. */
    private final @Nullable StepPropagation steps;

    private final SplittableRandom random;
    private final boolean audited;
    private final double[] costs;
    private final double[] ends;
    private final double rounding;
    private double temperature;
    private double afterAccepting;
    private double afterRefusing;
    private boolean isCatching;

    AnnealingRun(
            CostTerms terms,
            GoalPrices prices,
            int[][] start,
            RunArchive archive,
            SplittableRandom random,
            boolean audited) {
        this.terms = terms;
        this.prices = prices;
        this.archive = archive;
        this.random = random;
        this.audited = audited;
        sequences = new PricedSequence[start.length];
        Timetable timetable = terms.data.problem.timetable(terms.data.problem.schedule(start));
        StepTimes times = new StepTimes(terms.data, timetable);
        Arrays.setAll(
                sequences, machine -> new PricedSequence(terms, prices, times, machine, timetable.slots(machine)));
        steps = terms.precedence.isEmpty() ? null : new StepPropagation(terms, prices, sequences, times);
        moves = new MoveSampler(terms.data, sequences, random);
        costs = new double[terms.size()];
        ends = new double[start.length];
        rounding = 1e-9 * prices.moveSize;
        temperature = 0.05 * prices.moveSize;
    }

    /**
     * @param heat from 0 to 1: how much of the start is melted
     * @return whether the meter allowed all of the effort
     */
    boolean run(long effort, double heat, BooleanSupplier meter) {
        int tasks = moves.movable();
        if (tasks == 0) {
            return true;
        }
        double length = (double) effort * AnnealingTuning.MOVES_PER_EVALUATION;
        double firstShare =
                heat * Math.min(AnnealingTuning.FIRST_SHARE, AnnealingTuning.SHARE_PER_SWEEP * length / tasks);
        double lastShare = Math.min(AnnealingTuning.LAST_SHARE, firstShare / 4);
        long block = 2 + 3L * tasks / AnnealingTuning.MOVES_PER_EVALUATION;
        double multiplierGain = Math.min(
                AnnealingTuning.MOST_MULTIPLIER_GAIN,
                AnnealingTuning.MULTIPLIER_GAIN / Math.sqrt((double) effort / block));
        long rankingDue = 0;
        for (long spent = 0; spent < effort; spent++) {
            if (spent % block == 0) {
                double progress = (double) spent / effort;
                reprice(progress, multiplierGain);
                steer(firstShare * StrictMath.pow(lastShare / firstShare, progress), length);
                isCatching = progress >= AnnealingTuning.CATCHING_FROM;
                if (spent >= rankingDue) {
                    moves.rank(prices);
                    rankingDue = 4 * spent + 10L * tasks;
                }
            }
            if (!meter.getAsBoolean()) {
                return false;
            }
            for (int move = 0; move < AnnealingTuning.MOVES_PER_EVALUATION; move++) {
                if (moves.draw()) {
                    attempt();
                }
            }
        }
        return true;
    }

    private void reprice(double progress, double gain) {
        sum();
        Arrays.setAll(ends, machine -> sequences[machine].lastEnd);
        prices.adapt(costs, ends, progress, gain, temperature);
        if (steps != null) {
            steps.guessPulls();
        }
        for (PricedSequence sequence : sequences) {
            sequence.reprice(0);
        }
    }

    private void steer(double share, double length) {
        double gain = Math.min(0.1, AnnealingTuning.STEERING / Math.sqrt(share * length));
        afterAccepting = 1 - gain * (1 - share);
        afterRefusing = 1 + gain * share;
        // Where rules refuse nearly every move, no heat reaches the share.
        temperature = Math.max(rounding, Math.min(temperature, 3 * prices.moveSize));
    }

    private void attempt() {
        SequenceEdit first = moves.first;
        SequenceEdit second = moves.second;
        PricedSequence source = sequences[first.machine];
        int bits = random.nextInt();
        double allowed = rounding + temperature * EXPONENTIAL[bits & EXPONENTIAL.length - 1];
        boolean screens = (bits >>> 22) >= AnnealingTuning.UNSCREENED * 1024;
        double rise;
        if (moves.isAcross) {
            PricedSequence target = sequences[second.machine];
            rise = rise(source, first, target, second, allowed, screens);
            if (rise <= allowed && !(source.hasRoomFor(first) && target.hasRoomFor(second))) {
                return;
            }
        } else {
            rise = source.fixedRise(first);
            rise += rise - source.mostGain(first) > allowed
                            || (screens && rise + source.likelyTimedRise(first) > allowed)
                    ? PricedSequence.REFUSED
                    : source.timedRise(first, allowed - rise);
        }
        if (rise <= allowed && steps != null) {
            rise = steps.attempt(moves, allowed);
        }
        if (rise <= allowed) {
            temperature *= rise > rounding ? afterAccepting : 1;
            accept();
        } else {
            temperature *= afterRefusing;
        }
    }

    /** The machine that may gain more is walked first, which leaves the other a tight allowance. */
    private static double rise(
            PricedSequence source,
            SequenceEdit first,
            PricedSequence target,
            SequenceEdit second,
            double allowed,
            boolean screens) {
        double rise = target.fixedRise(second);
        if (rise == PricedSequence.REFUSED) {
            return rise;
        }
        rise += source.fixedRise(first);
        double sourceGain = source.mostGain(first);
        double targetGain = target.mostGain(second);
        if (rise - sourceGain - targetGain > allowed
                || (screens && rise + source.likelyTimedRise(first) + target.likelyTimedRise(second) > allowed)) {
            return PricedSequence.REFUSED;
        }
        if (first.lengthening > second.lengthening) {
            rise += source.timedRise(first, allowed - rise + (screens ? -target.likelyTimedRise(second) : targetGain));
            return rise == PricedSequence.REFUSED ? rise : rise + target.timedRise(second, allowed - rise);
        }
        rise += target.timedRise(second, allowed - rise + (screens ? -source.likelyTimedRise(first) : sourceGain));
        return rise == PricedSequence.REFUSED ? rise : rise + source.timedRise(first, allowed - rise);
    }

    private void accept() {
        apply(moves.first);
        if (moves.isAcross) {
            apply(moves.second);
        }
        if (isCatching || audited) {
            sum();
            if (audited) {
                AnnealingAudit.check(terms, sequences, costs);
            }
            archive.offer(costs, sequences);
        }
    }

    private void apply(SequenceEdit edit) {
        if (steps == null) {
            sequences[edit.machine].splice(edit);
            sequences[edit.machine].layOut(edit.from);
        }
        moves.note(sequences[edit.machine], edit.from);
    }

    private void sum() {
        if (!terms.arePriced) {
            Schedule schedule = terms.data.problem.schedule(PricedSequence.snapshots(sequences));
            System.arraycopy(terms.costs.signed(schedule.values()), 0, costs, 0, costs.length);
            return;
        }
        for (int k = 0; k < costs.length; k++) {
            boolean isEnd = terms.aggregates[k] == Aggregate.MAKESPAN;
            double total = terms.spent[k];
            for (PricedSequence sequence : sequences) {
                double part = sequence.costs[k];
                total = !isEnd ? total + part : part > total ? part : total;
            }
            costs[k] = total;
        }
    }
}
