package org.outrank.report;

import java.util.stream.IntStream;
import org.outrank.base.InputException;
import org.outrank.model.AggregateKind;
import org.outrank.model.InstanceEntry;
import org.outrank.model.ScheduleEntry;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Problem;
import org.outrank.study.Instances;
import org.outrank.study.Schedules;

/** Lays out the schedules of a study in time. */
public final class Timelines {
    private Timelines() {}

    /** Throws an {@link InputException} if the schedule has no assignment, or one that its instance no longer allows. */
    public static Timeline of(String title, ScheduleEntry schedule) {
        String name = "Schedule \"" + Schedules.fullName(schedule) + "\"";
        int[] machineOf = Schedules.assignment(schedule)
                .orElseThrow(() -> new InputException(
                        name + " has only its values, not which machine takes which task; choose a result of a run."));
        InstanceEntry entry = schedule.getInstance();
        Problem problem = Instances.problem(entry);
        if (!fits(machineOf, problem.instance())) {
            throw new InputException(
                    name + " no longer fits instance \"" + entry.getName() + "\", which has changed; solve again.");
        }
        String unit = entry.getObjectives().stream()
                .filter(objective -> objective.getMeasure().equals(problem.durationMeasure())
                        && objective.getAggregate() != AggregateKind.CONTAINERS)
                .map(objective -> objective.getCriterion().getUnit())
                .findFirst()
                .orElse("");
        return Timeline.of(title, problem, machineOf, unit);
    }

    private static boolean fits(int[] machineOf, Instance instance) {
        return machineOf.length == instance.taskCount()
                && IntStream.range(0, machineOf.length)
                        .allMatch(task -> machineOf[task] >= 0
                                && machineOf[task] < instance.machineCount()
                                && instance.isAllowed(task, machineOf[task]));
    }
}
