package org.outrank.solver.sequence;

import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.outrank.base.Tolerance;

/**
 * One annealing of one energy. Its record is the plan that leaves out least, then comes nearest to the bounds, then has
 * the least cost of the focus.
 */
final class RuinAndRecreate {
    private static final double ROUNDING = 1e-9;

    private final Energy energy;
    private final WorkingSchedule plan;
    private final double step;
    private final SplittableRandom random;
    private final boolean audited;

    private final double exchanges;
    private final StringExchange exchange;
    private final StringRemoval removal;
    private final GreedyInsertion insertion;
    private int[][] record = {};
    private boolean isReported;
    private double recordLeftOut;
    private double recordViolation;
    private double recordCost;
    private boolean done;

    /**
     * Begins with the energy's plan.
     *
     * @param step the least gain of the focus that counts
     */
    RuinAndRecreate(Energy energy, double step, SplittableRandom random, boolean audited) {
        this.energy = energy;
        this.step = step;
        this.random = random;
        this.audited = audited;

        plan = energy.plan;
        exchanges = energy.perturbation().exchanges();
        exchange = new StringExchange(plan, random);
        removal = new StringRemoval(energy, random);
        insertion = new GreedyInsertion(energy, random, audited);
    }

    /**
     * Takes about so many steps, each one evaluation of the meter.
     *
     * @param reader is told of records at set counts, so that a run cut short is the beginning of the whole one
     */
    void run(long effort, BooleanSupplier meter, Consumer<int[][]> reader) {
        if (!meter.getAsBoolean()) {
            return;
        }
        begin();
        AnnealingAcceptor annealing =
                new AnnealingAcceptor(energy.perturbation().firstShare(), effort, plan.data.movable.length, random);
        double adaptationRate =
                Math.min(SequenceTuning.MOST_ADAPTATION_RATE, SequenceTuning.ADAPTATION_RATE / Math.sqrt(effort));
        // A report costs a full evaluation, so they are rarer on a large day.
        int stepsBetweenReports = SequenceTuning.STEPS_BETWEEN_ADAPTING * (8 + plan.data.tasks / 8);
        long strayed = 0;
        for (long steps = 0; steps < effort && !done; steps += SequenceTuning.STEPS_BETWEEN_ADAPTING) {
            if (steps % stepsBetweenReports == 0) {
                report(reader);
            }
            strayed = recordViolation == 0 && energy.violation() > 0
                    ? strayed + SequenceTuning.STEPS_BETWEEN_ADAPTING
                    : 0;
            if (strayed > SequenceTuning.STRAYING * Math.sqrt(effort)) {
                plan.load(record);
                strayed = 0;
            }
            annealing.cool((double) steps / effort);
            energy.adapt(adaptationRate);
            double current = energy.value();
            for (int at = 0; at < SequenceTuning.STEPS_BETWEEN_ADAPTING && !done; at++) {
                if (!meter.getAsBoolean()) {
                    return;
                }
                current = step(annealing, current);
            }
        }
        report(reader);
    }

    private void begin() {
        int outBefore = plan.outCount;
        if (outBefore > 0) {
            energy.focus.setBound(plan, energy.focus.cost(plan));
            insertion.complete();
        }
        noteRecord();
        isReported = plan.outCount == outBefore;
    }

    /** @return the energy afterwards */
    private double step(AnnealingAcceptor annealing, double current) {
        int outBefore = plan.outCount;
        if (!(exchanges > 0 && random.nextDouble() < exchanges && exchange.exchange())) {
            removal.ruin();
            insertion.recreate(outBefore);
        }
        if (audited) {
            SequenceAudit.plan(energy);
        }
        if (plan.isFeasible()) {
            if (isRecord()) {
                plan.commit();
                noteRecord();
                return energy.value();
            }
            double candidate = energy.value();
            if (annealing.accepts(candidate - current)) {
                plan.commit();
                return candidate;
            }
        }
        plan.rollBack();
        return current;
    }

    private boolean isRecord() {
        double leftOut = plan.worthLeftOut();
        if (!Tolerance.same(leftOut, recordLeftOut)) {
            return leftOut < recordLeftOut;
        }
        double violation = energy.violation();
        if (recordViolation > 0 || violation > 0) {
            return violation < recordViolation - ROUNDING || violation == 0;
        }
        return energy.focus != energy.leftOut
                && energy.focus.mayBeRecord(plan)
                && energy.focus.cost(plan) < recordCost - step / 2;
    }

    private void noteRecord() {
        record = plan.toSequences();
        isReported = false;
        recordLeftOut = plan.worthLeftOut();
        recordViolation = energy.violation();
        recordCost = energy.focus.cost(plan);
        energy.focus.setBound(plan, recordCost - step * (1 - SequenceTuning.BOUND_SLACK));
        energy.leftOut.setBound(plan, recordLeftOut + Tolerance.slack(recordLeftOut, recordLeftOut));
        done = energy.focus == energy.leftOut;
        for (int at = 0; at < plan.outCount; at++) {
            done &= !plan.data.fitsAlone[plan.out[at]];
        }
    }

    private void report(Consumer<int[][]> reader) {
        if (!isReported) {
            reader.accept(record);
            isReported = true;
        }
    }
}
