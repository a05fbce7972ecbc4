package org.outrank.scheduling.replan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Slot;
import org.outrank.scheduling.TaskRule;

/**
 * What a repair's dispatch list knows beyond the instance: the ends of the tasks that had started, and which tasks have
 * only their rest left. The list's remarks mark those rows, so that the next repair can start from these facts.
 */
public final class ListedFacts {
    private static final String DONE = "done";
    private static final String UNDER_WAY = "under way";
    private static final String REST = "REST ONLY";

    /** A list's numbers may be rounded by this share. */
    private static final double ROUNDING = 1e-9;

    private final Problem problem;
    private final Instance instance;
    private final double[] durations;
    private final List<TaskRule> rules;

    public ListedFacts(Problem problem) {
        this.problem = problem;
        instance = problem.instance();
        durations = instance.matrix(problem.durationMeasure()).clone();
        rules = new ArrayList<>(instance.day().tasks());
    }

    /** The remark that marks a task that has started. */
    public static Optional<String> progress(TaskRule rule, Slot slot, double now) {
        return rule.hasStarted() ? Optional.of(slot.end() <= now ? DONE : UNDER_WAY) : Optional.empty();
    }

    /** The remark that marks a rest, with its working time as text and the word for a task. */
    public static String rest(TaskRule rule, String work, String taskWord) {
        return REST + ": " + work + " of work" + (rule.hasStarted() ? "" : " left") + ", the last "
                + TaskRule.percentDone(1 - rule.doneShare()) + " of the " + taskWord;
    }

    /** Takes a marked row's duration, which may be NaN, and tells the share of the task that was done before. */
    public double takeWork(int task, int machine, double rounded, String remarks) {
        double listed = instance.day().clock().unrounded(rounded);
        int first = task * instance.machineCount();
        double left = listed / durations[first + machine];
        if (parts(remarks).stream().anyMatch(part -> part.startsWith(REST)) && left > 0 && left < 1) {
            for (int pair = first; pair < first + instance.machineCount(); pair++) {
                durations[pair] *= left;
            }
            rules.set(
                    task, rules.get(task).withDoneShare(1 - (1 - rules.get(task).doneShare()) * left));
        }
        if (hasStarted(remarks) && listed >= 0) {
            durations[first + machine] = listed;
        }
        return rules.get(task).doneShare();
    }

    /** Takes a marked row's end, which may be NaN, unless it follows from the start anyway. */
    public void takeEnd(int task, int machine, double start, double end, String remarks) {
        if (hasStarted(remarks) && end >= start) {
            boolean follows = Math.abs(end - end(task, machine, start)) <= ROUNDING * Math.abs(end);
            boolean asPlanned = durations[task * instance.machineCount() + machine]
                    == problem.timing().duration(task, machine);
            if (!follows || !asPlanned) {
                Clock clock = instance.day().clock();
                rules.set(
                        task,
                        rules.get(task)
                                .startedOn(machine, clock.unrounded(start))
                                .endingAt(clock.unrounded(end)));
            }
        }
    }

    /** When the task ends after that start, with the duration that has been taken. */
    public double end(int task, int machine, double start) {
        return problem.timing().end(task, machine, start, durations[task * instance.machineCount() + machine]);
    }

    public Problem problem() {
        return problem.with(InstanceChanges.withMatrix(instance, problem.durationMeasure(), durations)
                .with(instance.day().withTasks(rules)));
    }

    private static boolean hasStarted(String remarks) {
        return parts(remarks).contains(DONE) || parts(remarks).contains(UNDER_WAY);
    }

    private static List<String> parts(String remarks) {
        return Arrays.stream(remarks.split(";")).map(String::strip).toList();
    }
}
