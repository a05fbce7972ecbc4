package org.outrank.scheduling.replan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.outrank.base.InputException;
import org.outrank.base.Tolerance;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.DonePart;
import org.outrank.scheduling.Downtime;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Period;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Slot;
import org.outrank.scheduling.TaskRule;
import org.outrank.scheduling.Timing;
import org.outrank.scheduling.replan.StepsAhead.Awaited;

/**
 * Works out what has been done by now. A task started when the plan says, unless it was held up; then {@link Timing}
 * says when it did. An end that the user has told stands as told.
 */
final class StartedTasks {
    private final Problem changed;
    private final Instance instance;
    private final Clock clock;
    private final double now;
    private final List<Event> events;
    private final PlannedTimes planned;
    private final StepsAhead steps;
    private final Map<String, Double> toldEnds = new HashMap<>();
    /** The day after the events as seen from its beginning, when nothing had started. */
    private final Timing timing;

    private final List<TaskRule> rules;
    private final double[] durations;
    private final List<KeptSetup> keptSetups = new ArrayList<>();
    private final List<String> record = new ArrayList<>();
    private final Set<Integer> interrupted = new LinkedHashSet<>();
    private final LostWork lost;

    /** That of the machine which is being followed. */
    private MachineTrack track = new MachineTrack(0, new int[0], task -> false);

    /** The second problem is the first at the present time, with the events applied. */
    StartedTasks(Problem before, Problem changed, DispatchedPlan plan, List<Event> events) {
        this.changed = changed;
        this.events = events;
        instance = changed.instance();
        clock = instance.day().clock();
        now = instance.day().now();
        for (Event event : events) {
            if (event instanceof Event.TaskEnds ends) {
                toldEnds.put(ends.task(), ends.end());
            }
        }
        rules = new ArrayList<>(instance.day().tasks());
        rules.replaceAll(rule -> rule.hasStarted() ? rule.startedOn(TaskRule.UNPINNED, Double.NaN) : rule);
        timing = changed.with(instance.with(instance.day().withTasks(rules).at(0)))
                .timing();
        durations = instance.matrix(changed.durationMeasure()).clone();
        lost = new LostWork(instance.day(), timing);
        planned = new PlannedTimes(before, plan, instance, timing);
        steps = new StepsAhead(instance, planned, toldEnds);
    }

    /** Follows the machines up to the present, each as far as it is known what became of the steps ahead. */
    void follow() {
        List<MachineTrack> open = new ArrayList<>();
        for (int machine = 0; machine < instance.machineCount(); machine++) {
            open.add(new MachineTrack(machine, planned.sequence(machine), task -> toldEnds.containsKey(name(task))));
        }
        open.removeIf(each -> !each.hasTask());
        while (!open.isEmpty()) {
            // If all wait for each other, the plan has its first open task before a step ahead.
            track = open.stream()
                    .filter(each -> steps.areSettled(each.task()))
                    .findFirst()
                    .orElseGet(() -> Collections.min(
                            open,
                            Comparator.comparingDouble(
                                    each -> planned.entry(each.task()).start())));
            boolean goesOn = followTask(track.task(), track.machine);
            do {
                steps.settled(track.leave());
            } while (!goesOn && track.hasTask());
            if (!track.hasTask()) {
                open.remove(track);
            }
        }
        record.addAll(steps.overtakings(rules));
    }

    /** Tells whether the machine may have got further by now. */
    private boolean followTask(int task, int machine) {
        Awaited awaited = steps.awaitedBy(task);
        double setup = timing.setup(machine, track.previous, task);
        double start = awaited.ready() == Day.NEVER ? Day.NEVER : start(task, machine, setup, awaited);
        if (awaited.holdsUp() && !toldEnds.containsKey(name(task)) && stillWaits(task, start)) {
            boolean isPassed = track.isVouchedFor() || !steps.isPlannedAhead(awaited.step(), task);
            if (Tolerance.exceeds(now, planned.entry(task).start())) {
                record.add(name(task) + " waits for " + name(awaited.step()) + ", and counts as not started.");
            }
            if (isPassed) {
                return true;
            }
        }
        if (!track.isVouchedFor() && !Tolerance.exceeds(now, start)) {
            keepSetUpUnderWay(task, machine, setup, start);
            return false;
        }
        if (!instance.canTake(task, machine)) {
            throw new InputException(startedText(task, machine, start)
                    + ", but the pair has no values; give them, or correct the plan.");
        }
        Slot slot = new Slot(task, machine, setup, start, end(task, machine, start));
        if (!track.isVouchedFor() && hasMissedItsTurn(slot, awaited)) {
            record.add(
                    name(task)
                            + " was held up past its planned end, and counts as not started. If it has started, say when it ends.");
            return false;
        }
        // Only a task ahead of one whose end is told gets here without a start.
        if (start < Day.NEVER) {
            settle(slot);
        }
        return true;
    }

    /** Whether a step that is held up has not started by now, or has let a task go ahead whose end is told. */
    private boolean stillWaits(int task, double start) {
        return !Tolerance.exceeds(now, start)
                || (instance.canTake(task, track.machine)
                        && Arrays.stream(track.behind())
                                .anyMatch(other -> toldEnds.getOrDefault(name(other), Day.NEVER)
                                        < end(task, track.machine, start)));
    }

    /** The problem in which what has started is fixed, and what is partly done has only its rest. */
    Problem problem() {
        Instance rest = InstanceChanges.withMatrix(instance, changed.durationMeasure(), durations)
                .with(instance.day().withTasks(rules).with(steps.stillBinding(rules)));
        for (KeptSetup kept : keptSetups) {
            rest = kept.applyTo(rest, timing);
        }
        return changed.with(rest);
    }

    /** What was interrupted or has overrun, in sentences. */
    List<String> record() {
        return record;
    }

    Set<Integer> interrupted() {
        return interrupted;
    }

    PlannedTimes planned() {
        return planned;
    }

    LostWork lostWork() {
        return lost;
    }

    private double start(int task, int machine, double setup, Awaited awaited) {
        double plannedStart = planned.entry(task).start();
        double setupStart = plannedSetupStart(task, machine, setup);
        boolean setupShifted = rules.get(task).pauses()
                && setup > 0
                && setupStart < now
                && !(planned.rule(task).fixedEnd() <= now)
                && (downtimes(machine).hold(plannedStart)
                        || !Tolerance.same(
                                plannedStart + timing.calendar(machine).workingTime(setupStart, plannedStart),
                                plannedStart + planned.calendar(machine).workingTime(setupStart, plannedStart)));
        // A plan that leaves no room for a set-up is believed, until something delays it.
        boolean heldUp = awaited.holdsUp()
                || PlannedTimes.isLater(track.free, plannedStart)
                || (track.delayed && Tolerance.exceeds(track.free, setupStart));
        double earliest = Math.max(rules.get(task).release(), awaited.ready());
        double start = heldUp || setupShifted
                ? timing.start(task, machine, Math.max(track.free, setupStart), setup, earliest)
                : plannedStart;
        Double told = toldEnds.get(name(task));
        if (told == null || !(heldUp || setupShifted) || start < Math.min(told, now)) {
            return start;
        }
        if (Tolerance.exceeds(track.free, told)) {
            throw new InputException(name(task) + " cannot end at " + clock.format(told) + ", since "
                    + name(track.previous) + " comes before it and runs until " + clock.format(track.free)
                    + "; correct the end of one.");
        }
        // Its end shows that it did not wait for the next possible start.
        return start < told
                ? start
                : Math.min(Math.max(plannedStart, Math.max(track.free + setup, awaited.end())), told);
    }

    /** Neither the plan nor the user says that it is under way now, so nothing is built on that. */
    private boolean hasMissedItsTurn(Slot slot, Awaited awaited) {
        return (track.delayed || awaited.holdsUp())
                && slot.start() > planned.entry(slot.task()).start()
                && !Tolerance.exceeds(planned.end(slot), Math.max(track.free, awaited.ready()))
                && Tolerance.exceeds(slot.end(), now)
                && !planned.rule(slot.task()).hasStarted();
    }

    private double plannedSetupStart(int task, int machine, double setup) {
        double start = planned.entry(task).start();
        return rules.get(task).pauses() ? planned.calendar(machine).beforeWorking(start, setup) : start - setup;
    }

    private double end(int task, int machine, double start) {
        double known = knownEnd(task, machine, start);
        return Double.isNaN(known) ? timing.end(task, machine, start) : known;
    }

    /** The end that is told now, or else one told before that nothing has overtaken; NaN without either. */
    private double knownEnd(int task, int machine, double start) {
        double earlier = planned.rule(task).fixedEnd();
        boolean holds =
                start < earlier && (earlier <= now || !breakdowns(machine).meet(start, earlier));
        return toldEnds.getOrDefault(name(task), holds ? earlier : Double.NaN);
    }

    /** A set-up that is under way is not begun again, so its task counts as started, unless that would break a rule. */
    private void keepSetUpUnderWay(int task, int machine, double setup, double start) {
        if (start == Day.NEVER || setup == 0 || !instance.canTake(task, machine)) {
            return;
        }
        TaskRule rule = rules.get(task);
        double setupStart = timing.setupStart(task, machine, setup, start);
        Slot slot = new Slot(task, machine, setup, start, timing.end(task, machine, start));
        boolean stopped = downtimes(machine).meet(setupStart, slot.end());
        if (Tolerance.exceeds(now, Math.max(setupStart, plannedSetupStart(task, machine, setup)))
                && !Tolerance.exceeds(track.free, setupStart)
                && !isPinnedElsewhere(slot)
                && !Tolerance.exceeds(rule.release(), start)
                && !overruns(slot)
                && !(stopped && (!rule.pauses() || becomesLate(slot)))) {
            rules.set(task, rule.startedOn(machine, start));
            steps.started(slot);
        }
    }

    /** Decides whether a task that was due to start has done so and stays, or is planned anew. */
    private void settle(Slot slot) {
        int task = slot.task();
        int machine = slot.machine();
        boolean endIsKnown = !Double.isNaN(knownEnd(task, machine, slot.start()));
        // A task that is known to run on into a break is not interrupted by it; one that meets a breakdown is.
        Downtimes stops = !endIsKnown ? interruptions(slot) : slot.end() > now ? breakdowns(machine) : Downtimes.NONE;
        boolean stopped = stops.meet(slot.start(), slot.end());
        if (toldEnds.containsKey(name(task))) {
            durations[pair(task, machine)] = work(slot, slot.end());
        }
        if (stopped && !endIsKnown && downtimes(machine).hold(slot.start())) {
            record.add(name(task) + " could not start at " + clock.format(slot.start()) + ", since "
                    + instance.machines().get(machine) + " was out.");
        } else if (!rules.get(task).pauses() && stopped) {
            record.add(name(task) + " was interrupted, and has to start over.");
            lose(slot, Math.min(now, stops.firstStop(slot.start(), slot.end())));
        } else if (rules.get(task).pauses() && cannotResume(slot, stops, endIsKnown)) {
            planRest(slot, Math.min(now, stops.outForGood()));
        } else {
            fix(slot, endIsKnown);
            if (stopped && !endIsKnown) {
                noteResumption(slot);
            }
        }
    }

    private boolean cannotResume(Slot slot, Downtimes stops, boolean endIsKnown) {
        if (Tolerance.exceeds(slot.end(), stops.outForGood()) || slot.end() == Day.NEVER) {
            return true;
        }
        boolean stopped = !endIsKnown && stops.meet(slot.start(), slot.end());
        return Tolerance.exceeds(slot.end(), now)
                && (isPinnedElsewhere(slot)
                        || (stopped
                                && (overruns(slot)
                                        || becomesLate(slot)
                                        || planned.makesAnotherLate(slot, track.behind()))));
    }

    private void fix(Slot slot, boolean endIsKnown) {
        int task = slot.task();
        if (isPinnedElsewhere(slot)) {
            throw new InputException(startedText(task, slot.machine(), slot.start())
                    + ", so it cannot be pinned elsewhere; remove the pin.");
        }
        rules.set(
                task,
                rules.get(task).startedOn(slot.machine(), slot.start()).endingAt(endIsKnown ? slot.end() : Double.NaN));
        noteOverrun(slot);
        steps.started(slot);
        track.free = slot.end();
        track.previous = task;
        track.delayed = Tolerance.exceeds(slot.end(), planned.end(slot))
                || (rules.get(task).pauses() && downtimes(slot.machine()).meet(slot.start(), slot.end()));
    }

    private void planRest(Slot slot, double stop) {
        int task = slot.task();
        double whole = durations[pair(task, slot.machine())];
        double done = Math.min(whole, timing.calendar(slot.machine()).workingTime(slot.start(), stop));
        if (done > 0) {
            lose(slot, stop);
            double left = 1 - done / whole;
            for (int machine = 0; machine < instance.machineCount(); machine++) {
                durations[pair(task, machine)] *= left;
            }
            if (downtimes(slot.machine()).outForGood() > now) {
                keptSetups.add(new KeptSetup(slot.machine(), track.previous, task));
            }
            TaskRule rule = rules.get(task);
            List<DonePart> parts = new ArrayList<>(rule.doneParts());
            parts.add(new DonePart(slot.machine(), slot.start(), stop));
            rules.set(
                    task, rule.withDoneShare(1 - (1 - rule.doneShare()) * left).withDoneParts(parts));
            record.add(name(task) + " stops on " + instance.machines().get(slot.machine()) + " with "
                    + doneText(done, whole) + ". Only its rest is planned anew.");
        }
        track.free = Math.max(track.free, stop);
        track.delayed = true;
    }

    private void lose(Slot slot, double stop) {
        interrupted.add(slot.task());
        lost.add(slot, timing.setupStart(slot.task(), slot.machine(), slot.setup(), slot.start()), stop);
    }

    private void noteResumption(Slot slot) {
        List<Period> periods = timing.workPeriods(slot);
        Downtimes stops =
                Double.isNaN(planned.entry(slot.task()).end()) || PlannedTimes.isLater(slot.end(), planned.end(slot))
                        ? interruptions(slot)
                        : Downtimes.NONE;
        for (int at = periods.size() - 1; at > 0; at--) {
            double stop = periods.get(at - 1).until();
            double resumes = periods.get(at).from();
            // Of a stop that the plan allows for, only the present one is news.
            boolean isNews = breakdowns(slot.machine()).meet(stop, resumes) || stop <= now;
            if (isNews && stops.meet(stop, resumes)) {
                record.add(name(slot.task()) + " is interrupted with "
                        + doneText(work(slot, stop), durations[pair(slot.task(), slot.machine())]) + ", and resumes on "
                        + instance.machines().get(slot.machine()) + " at " + clock.format(resumes) + ".");
                interrupted.add(slot.task());
                return;
            }
        }
    }

    /** What has started cannot be mended, but must not pass in silence. */
    private void noteOverrun(Slot slot) {
        String start = name(slot.task()) + " has started, and ends at " + clock.format(slot.end());
        if (Tolerance.exceeds(slot.end(), rules.get(slot.task()).deadline())) {
            record.add(start + ", after its deadline.");
        } else if (overruns(slot)
                && !Tolerance.exceeds(slot.end(), downtimes(slot.machine()).outForGood())) {
            record.add(start + ", after the shift of " + instance.machines().get(slot.machine()) + ".");
        }
    }

    private double work(Slot slot, double until) {
        return rules.get(slot.task()).pauses()
                ? timing.calendar(slot.machine()).workingTime(slot.start(), until)
                : until - slot.start();
    }

    private boolean overruns(Slot slot) {
        return Tolerance.exceeds(
                slot.end(), Math.min(rules.get(slot.task()).deadline(), timing.closing(slot.machine())));
    }

    private boolean becomesLate(Slot slot) {
        return Tolerance.exceeds(slot.end(), rules.get(slot.task()).due())
                && PlannedTimes.isLater(slot.end(), planned.end(slot));
    }

    private boolean isPinnedElsewhere(Slot slot) {
        TaskRule rule = rules.get(slot.task());
        return rule.isPinned() && rule.machine() != slot.machine();
    }

    private Downtimes downtimes(int machine) {
        return Downtimes.of(instance.day(), machine);
    }

    /** The downtimes that the events tell of, as far as a later event has not ended them. */
    private Downtimes breakdowns(int machine) {
        return downtimes(machine)
                .only(down -> events.stream()
                        .anyMatch(event -> event instanceof Event.MachineOut out
                                && out.machine().equals(instance.machines().get(machine))
                                && out.from() == down.from()));
    }

    /** A break that the task meets only because it was held up is no interruption. */
    private Downtimes interruptions(Slot slot) {
        double plannedStart = planned.entry(slot.task()).start();
        List<Downtime> told = breakdowns(slot.machine()).all();
        return downtimes(slot.machine())
                .only(down -> !rules.get(slot.task()).pauses()
                        || slot.start() <= plannedStart
                        || down.until() == Day.NEVER
                        || told.contains(down)
                        || Downtimes.meets(down, plannedStart, planned.end(slot)));
    }

    private String doneText(double done, double whole) {
        return clock.formatDuration(done) + " of its " + clock.formatDuration(whole) + " done";
    }

    private String startedText(int task, int machine, double start) {
        return name(task) + " started on " + instance.machines().get(machine) + " at " + clock.format(start);
    }

    private String name(int task) {
        return instance.tasks().get(task);
    }

    private int pair(int task, int machine) {
        return task * instance.machineCount() + machine;
    }
}
