package org.outrank.scheduling.replan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Precedence;

/** An order is of use only as a whole, so a cancelled step takes those of its order with it that have not started. */
final class CancelledOrders {
    private final Set<String> named = new HashSet<>();
    /** The cancelled steps, and all that follow them. */
    private final Set<String> lost = new HashSet<>();

    private final List<List<String>> companions = new ArrayList<>();
    private final List<String> causes = new ArrayList<>();
    private final Set<String> untouched = new HashSet<>();
    private final List<String> record = new ArrayList<>();

    /** Call it before the task is removed. A step that another order needs stays. */
    void add(Instance instance, String cancelled) {
        named.add(cancelled);
        Precedence precedence = instance.day().precedence();
        int task = InstanceChanges.task(instance, cancelled);
        Arrays.stream(precedence.from(task)).mapToObj(instance.tasks()::get).forEach(lost::add);
        if (precedence.depth(task) > 0 || !precedence.isLast(task)) {
            causes.add(cancelled);
            companions.add(Arrays.stream(precedence.orderOf(task))
                    .filter(step -> step != task
                            && Arrays.stream(precedence.from(step))
                                    .filter(precedence::isLast)
                                    .mapToObj(instance.tasks()::get)
                                    .allMatch(lost::contains))
                    .mapToObj(instance.tasks()::get)
                    .toList());
        }
    }

    /**
     * The instance without those steps.
     *
     * @param withoutCancelling what would have started by now; it is asked for only if a step was cancelled
     */
    Instance applyTo(Instance instance, Supplier<StartedTasks> withoutCancelling) {
        if (causes.isEmpty()) {
            return instance;
        }
        StartedTasks started = withoutCancelling.get();
        Instance uncancelled = started.problem().instance();
        Set<String> running = new HashSet<>();
        for (int task = 0; task < uncancelled.taskCount(); task++) {
            String name = uncancelled.tasks().get(task);
            if (uncancelled.day().task(task).fixedStart() < uncancelled.day().now()) {
                running.add(name);
            } else if (!started.interrupted().contains(task)) {
                untouched.add(name);
            }
        }
        Instance rest = instance;
        for (int at = 0; at < causes.size(); at++) {
            Set<String> gone = new LinkedHashSet<>(companions.get(at));
            gone.removeAll(named);
            gone.removeAll(running);
            for (String step : gone) {
                rest = InstanceChanges.withoutTask(rest, InstanceChanges.task(rest, step));
            }
            named.addAll(gone);
            if (!gone.isEmpty()) {
                record.add(String.join(" and ", gone) + (gone.size() == 1 ? " is" : " are") + " cancelled with "
                        + causes.get(at) + ", since the order cannot be finished.");
            }
        }
        return rest;
    }

    /** Whether it is known that no work was done on the task, whatever the plan says. */
    boolean isUntouched(String task) {
        return untouched.contains(task);
    }

    List<String> record() {
        return record;
    }
}
