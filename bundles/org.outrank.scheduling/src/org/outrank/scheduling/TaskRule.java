package org.outrank.scheduling;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * What a day asks of one task. Times are in the unit of the durations, and negative before the instance's start.
 *
 * @param release the earliest start, or 0 for none; its set-up may come sooner
 * @param due may be missed, at a cost; infinite for none
 * @param deadline must be met; infinite for none
 * @param family what set-ups know it by; may be empty
 * @param machine the machine that it is pinned to, or {@link #UNPINNED}
 * @param fixedStart when it started on its pinned machine, or NaN if it has not
 * @param fixedEnd when it is known to end, if it has started; else NaN
 * @param pauses whether it and its set-up may stop when the machine does, and resume there
 * @param required whether any other task is to be left out sooner
 * @param doneShare how much of its work was done before a repair planned the rest anew; its durations are the rest's
 * @param doneParts where and when that work was done, as far as that is known
 */
public record TaskRule(
        double release,
        double due,
        double deadline,
        double weight,
        String family,
        int machine,
        double fixedStart,
        double fixedEnd,
        boolean pauses,
        boolean required,
        double doneShare,
        List<DonePart> doneParts) {
    public static final int UNPINNED = -1;
    public static final TaskRule NONE = new TaskRule(0, Day.NEVER, Day.NEVER, 1, "", UNPINNED, Double.NaN);

    private static final double WEIGHTLESS = 1e-6;

    /** A task that neither pauses nor is required. To change a rule, use its own methods, which lose nothing. */
    public TaskRule(
            double release, double due, double deadline, double weight, String family, int machine, double fixedStart) {
        this(release, due, deadline, weight, family, machine, fixedStart, Double.NaN, false, false, 0, List.of());
    }

    /** A task of no weight counts for a little, so that it is still placed where there is room. */
    public double positiveWeight() {
        return weight > 0 ? weight : WEIGHTLESS;
    }

    /** "67%": how every list and sentence gives the share that is done, of a task that is neither untouched nor finished. */
    public static String percentDone(double share) {
        return Math.max(1, Math.min(99, Math.round(100 * share))) + "%";
    }

    public boolean isPinned() {
        return machine != UNPINNED;
    }

    public boolean hasStarted() {
        return !Double.isNaN(fixedStart);
    }

    public TaskRule pinnedTo(int newMachine) {
        return new TaskRule(
                release,
                due,
                deadline,
                weight,
                family,
                newMachine,
                fixedStart,
                fixedEnd,
                pauses,
                required,
                doneShare,
                doneParts);
    }

    /** Its end follows from its duration again. */
    public TaskRule startedOn(int newMachine, double start) {
        return new TaskRule(
                release,
                due,
                deadline,
                weight,
                family,
                newMachine,
                start,
                Double.NaN,
                pauses,
                required,
                doneShare,
                doneParts);
    }

    public TaskRule endingAt(double end) {
        return new TaskRule(
                release,
                due,
                deadline,
                weight,
                family,
                machine,
                fixedStart,
                end,
                pauses,
                required,
                doneShare,
                doneParts);
    }

    public TaskRule withWindow(double newRelease, double newDue, double newDeadline) {
        return new TaskRule(
                newRelease,
                newDue,
                newDeadline,
                weight,
                family,
                machine,
                fixedStart,
                fixedEnd,
                pauses,
                required,
                doneShare,
                doneParts);
    }

    public TaskRule withWeight(double newWeight) {
        return new TaskRule(
                release,
                due,
                deadline,
                newWeight,
                family,
                machine,
                fixedStart,
                fixedEnd,
                pauses,
                required,
                doneShare,
                doneParts);
    }

    public TaskRule withFamily(String newFamily) {
        return new TaskRule(
                release,
                due,
                deadline,
                weight,
                newFamily,
                machine,
                fixedStart,
                fixedEnd,
                pauses,
                required,
                doneShare,
                doneParts);
    }

    public TaskRule withPauses(boolean may) {
        return new TaskRule(
                release,
                due,
                deadline,
                weight,
                family,
                machine,
                fixedStart,
                fixedEnd,
                may,
                required,
                doneShare,
                doneParts);
    }

    public TaskRule withRequired(boolean must) {
        return new TaskRule(
                release,
                due,
                deadline,
                weight,
                family,
                machine,
                fixedStart,
                fixedEnd,
                pauses,
                must,
                doneShare,
                doneParts);
    }

    public TaskRule withDoneShare(double share) {
        return new TaskRule(
                release,
                due,
                deadline,
                weight,
                family,
                machine,
                fixedStart,
                fixedEnd,
                pauses,
                required,
                share,
                doneParts);
    }

    public TaskRule withDoneParts(List<DonePart> parts) {
        return new TaskRule(
                release,
                due,
                deadline,
                weight,
                family,
                machine,
                fixedStart,
                fixedEnd,
                pauses,
                required,
                doneShare,
                List.copyOf(parts));
    }

    TaskRule retimed(DoubleUnaryOperator change) {
        return withWindow(
                        Clock.retimedEarliest(release, change),
                        change.applyAsDouble(due),
                        change.applyAsDouble(deadline))
                .startedOn(machine, change.applyAsDouble(fixedStart))
                .endingAt(change.applyAsDouble(fixedEnd))
                .withDoneParts(doneParts.stream()
                        .map(part -> new DonePart(
                                part.machine(), change.applyAsDouble(part.from()), change.applyAsDouble(part.until())))
                        .toList());
    }
}
