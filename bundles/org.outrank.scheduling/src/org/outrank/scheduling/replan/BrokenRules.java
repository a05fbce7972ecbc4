package org.outrank.scheduling.replan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Precedence;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Slot;
import org.outrank.scheduling.TaskRule;
import org.outrank.scheduling.Timetable;
import org.outrank.scheduling.Timing;
import org.outrank.scheduling.Violation;

/** Finds the rules that a plan breaks with its own starts, which a person may have typed. */
public final class BrokenRules {
    private static final int MOST_NAMED = 5;

    private final Problem problem;
    private final Instance instance;
    private final Timing timing;
    private final Clock clock;
    private final DispatchedPlan plan;
    private final double rounding;
    /** A list does not say what a machine was left set up for by a task that was stopped. */
    private final boolean knowsSetups;

    private BrokenRules(Problem problem, DispatchedPlan plan) {
        this.problem = problem;
        this.plan = plan;
        instance = problem.instance();
        timing = problem.timing();
        clock = instance.day().clock();
        rounding = DispatchedPlan.rounding(clock);
        knowsSetups = plan.entries().stream().noneMatch(entry -> entry.doneShare() > 0);
    }

    /** Sentences on a plan that was made for this very problem; none if it keeps the rules. */
    public static List<String> of(Problem problem, DispatchedPlan plan) {
        List<String> clauses = new BrokenRules(problem, plan).clauses();
        return sentence(
                "The plan already broke " + (clauses.size() == 1 ? "a rule" : clauses.size() + " rules"), clauses);
    }

    /**
     * The same for a list, which does not say which downtimes its author knew. So they are told apart, without blame.
     * One that lasts at that time is plainly what the repair is for.
     */
    public static List<String> ofList(Problem problem, DispatchedPlan plan, double now) {
        Problem without = Downtimes.removedFrom(problem);
        List<String> sentences = new ArrayList<>(of(without, plan));
        sentences.addAll(sentence(
                "The plan has work during a downtime",
                new BrokenRules(without, plan).clashes(problem.instance().day(), now)));
        return sentences;
    }

    private static List<String> sentence(String opening, List<String> clauses) {
        int more = clauses.size() - MOST_NAMED;
        return clauses.isEmpty()
                ? List.of()
                : List.of(opening + ": " + String.join("; ", clauses.subList(0, Math.min(MOST_NAMED, clauses.size())))
                        + (more > 0 ? "; and " + more + " more." : "."));
    }

    private List<String> clashes(Day withDowntimes, double now) {
        List<String> clauses = new ArrayList<>();
        for (DispatchedPlan.Entry entry : plan.entries()) {
            int task = instance.tasks().indexOf(entry.task());
            int machine = instance.machines().indexOf(entry.machine());
            if (task < 0
                    || machine < 0
                    || !instance.canTake(task, machine)
                    || instance.day().task(task).hasStarted()) {
                continue;
            }
            Downtimes stops =
                    Downtimes.of(withDowntimes, machine).only(down -> down.from() > now || down.until() < now);
            double start = entry.start() + rounding;
            if (instance.day().task(task).pauses()
                    ? stops.hold(start)
                    : stops.meet(start, end(task, machine, entry.start()) - rounding)) {
                clauses.add(entry.task() + " on " + entry.machine() + " at " + clock.format(entry.start()));
            }
        }
        return clauses;
    }

    private double end(int task, int machine, double start) {
        double end = timing.end(task, machine, start);
        return Double.isFinite(end) ? end : start + timing.duration(task, machine);
    }

    private List<String> clauses() {
        List<String> clauses = new ArrayList<>();
        Map<Integer, Slot> placed = new LinkedHashMap<>();
        for (int machine = 0; machine < instance.machineCount(); machine++) {
            String name = instance.machines().get(machine);
            List<Slot> slots = new ArrayList<>();
            Slot last = null;
            for (DispatchedPlan.Entry entry : plan.entries()) {
                int task = entry.machine().equals(name) ? instance.tasks().indexOf(entry.task()) : -1;
                if (task >= 0 && !instance.canTake(task, machine)) {
                    clauses.add(name + " may not take " + entry.task());
                } else if (task >= 0) {
                    double setup = timing.setup(machine, last == null ? Timing.NO_TASK : last.task(), task);
                    Slot slot = new Slot(task, machine, setup, entry.start(), end(task, machine, entry.start()));
                    faultOfStart(last, slot).ifPresent(clauses::add);
                    slots.add(slot);
                    placed.put(task, slot);
                    last = slot;
                }
            }
            // A list marks as started only the tasks whose end does not follow from their start.
            Timetable.violations(problem, machine, slots).stream()
                    .filter(broken -> broken.rule() != Violation.Rule.STARTED)
                    .forEach(broken -> clauses.add(broken.describe(instance)));
        }
        placed.values().stream()
                .filter(slot -> !instance.day().task(slot.task()).hasStarted())
                .forEach(slot -> clauses.addAll(faultsOfOrder(slot, placed)));
        return clauses;
    }

    private List<String> faultsOfOrder(Slot slot, Map<Integer, Slot> placed) {
        Precedence precedence = instance.day().precedence();
        double waiting = precedence.waiting(slot.task());
        List<String> clauses = new ArrayList<>();
        for (int step : precedence.ahead(slot.task())) {
            String name = instance.tasks().get(step);
            Slot ahead = placed.get(step);
            if (ahead == null) {
                clauses.add(new Violation(Violation.Rule.AFTER_LEFT_OUT, slot, name).describe(instance));
            } else if (ahead.end() + waiting > slot.start() + rounding) {
                clauses.add(instance.tasks().get(slot.task()) + " starts at " + clock.format(slot.start())
                        + ", but must wait until "
                        + (waiting > 0 ? clock.formatDuration(waiting) + " after " : "") + name + " ends at "
                        + clock.format(ahead.end()));
            }
        }
        return clauses;
    }

    /** What has started is a fact, and breaks no rule. */
    private Optional<String> faultOfStart(@Nullable Slot before, Slot slot) {
        TaskRule rule = instance.day().task(slot.task());
        String machine = instance.machines().get(slot.machine());
        String task = instance.tasks().get(slot.task());
        String start = clock.format(slot.start());
        double latest = slot.start() + rounding;
        if (rule.hasStarted()) {
            return Optional.empty();
        }
        if (before != null && before.end() > latest) {
            return Optional.of(task + " starts on " + machine + " at " + start + ", but "
                    + instance.tasks().get(before.task()) + " runs until " + clock.format(before.end()));
        }
        if (rule.release() > latest) {
            return Optional.of(
                    task + " starts at " + start + ", before its release at " + clock.format(rule.release()));
        }
        // A task for which no period is long enough is among the timetable's violations.
        double possible = timing.start(slot.task(), slot.machine(), slot.start() - rounding, 0);
        if (possible > latest && Double.isFinite(possible)) {
            return Optional.of(task + " runs from " + start + " to " + clock.format(slot.end()) + ", but " + machine
                    + " does not work all that time");
        }
        double free = before == null ? 0 : before.end() - rounding;
        return knowsSetups && slot.setup() > 0 && timing.start(slot.task(), slot.machine(), free, slot.setup()) > latest
                ? Optional.of(task + " starts at " + start + ", too soon for its set-up of "
                        + clock.formatDuration(slot.setup()))
                : Optional.empty();
    }
}
