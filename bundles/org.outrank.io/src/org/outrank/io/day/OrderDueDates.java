package org.outrank.io.day;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.outrank.base.Notices;
import org.outrank.base.Texts;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Precedence;
import org.outrank.scheduling.TaskRule;

/** Leaves an order's due date and weight to its last step, so that a late order counts once. */
record OrderDueDates(DayDraft day, ListedOrders orders, Notices notices) {
    void countOnce() {
        List<TaskRule> read = List.copyOf(day.tasks);
        Precedence links = day.precedence;
        List<String> ofTheirOwn = new ArrayList<>();
        List<String> repeating = new ArrayList<>();
        for (int task = 0; task < read.size(); task++) {
            int own = task;
            TaskRule rule = read.get(task);
            int[] later = Arrays.stream(links.from(task))
                    .filter(other -> other != own)
                    .toArray();
            boolean repeats = rule.due() < Day.NEVER
                    && Arrays.stream(later).anyMatch(other -> read.get(other).due() == rule.due());
            if (!orders.links().isLast(task)
                    && Arrays.stream(later).anyMatch(other -> orders.areOfOneOrder(own, other))) {
                day.tasks.set(task, withoutDue(rule).withWeight(TaskRule.NONE.weight()));
                if (!repeats
                        && Arrays.stream(later)
                                .anyMatch(other -> read.get(other).due() < Day.NEVER)
                        && rule.due() < Day.NEVER) {
                    ofTheirOwn.add(day.instance.tasks().get(task));
                }
            } else if (repeats && orders.links().ahead(task).length == 0) {
                day.tasks.set(task, withoutDue(rule));
                repeating.add(day.instance.tasks().get(task));
            } else {
                day.tasks.set(task, inheriting(task, read));
            }
        }
        tellOfSeveralLastSteps();
        if (!repeating.isEmpty()) {
            notices.tell("A late order counts once, so the due date was left out where a later step has the same: "
                    + Texts.list(repeating) + ".");
        }
        if (!ofTheirOwn.isEmpty()) {
            notices.tell("An order is due with its last step, so the other due dates were left out: "
                    + Texts.list(ofTheirOwn) + ". Make them deadlines if they must be met.");
        }
    }

    private void tellOfSeveralLastSteps() {
        Set<String> ended = new HashSet<>();
        List<String> names = IntStream.range(0, orders.names().size())
                .filter(task -> day.precedence.isLast(task) && day.precedence.ahead(task).length > 0)
                .mapToObj(orders.names()::get)
                .filter(name -> !ended.add(name))
                .distinct()
                .toList();
        if (!names.isEmpty()) {
            notices.tell("These orders end in several steps side by side, each of which counts as an order: "
                    + Texts.list(names) + ". To count one once, let one of its steps follow the others.");
        }
    }

    /** A list may say it in an order's first row only. */
    private TaskRule inheriting(int task, List<TaskRule> read) {
        TaskRule rule = read.get(task);
        int[] steps = orders.links().upTo(task);
        for (int at = steps.length - 1; at >= 0; at--) {
            TaskRule earlier = read.get(steps[at]);
            if (rule.due() == Day.NEVER) {
                rule = rule.withWindow(rule.release(), earlier.due(), rule.deadline());
            }
            if (rule.weight() == TaskRule.NONE.weight()) {
                rule = rule.withWeight(earlier.weight());
            }
        }
        return rule;
    }

    private static TaskRule withoutDue(TaskRule rule) {
        return rule.withWindow(rule.release(), Day.NEVER, rule.deadline());
    }
}
