package org.outrank.study.plans;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.outrank.model.InstanceEntry;
import org.outrank.model.Run;
import org.outrank.model.ScheduleEntry;
import org.outrank.model.TaskRuleEntry;
import org.outrank.study.mapping.InstanceVersions;
import org.outrank.study.mapping.Schedules;

/** How a day's plans follow each other. */
public final class Plans {
    private Plans() {}

    /** The plans that led to this schedule, the latest first. */
    public static List<ScheduleEntry> before(ScheduleEntry schedule) {
        List<ScheduleEntry> earlier = new ArrayList<>();
        ScheduleEntry at = schedule;
        while (at.eContainer() instanceof Run run
                && run.getPrevious() != null
                && !earlier.contains(run.getPrevious())) {
            at = run.getPrevious();
            earlier.add(at);
        }
        return earlier.stream()
                .filter(plan -> Schedules.assignment(plan).isPresent())
                .toList();
    }

    /** The tasks that the user's own instance pins, unlike those that were pinned by hand. */
    static Set<String> pinnedByData(InstanceEntry instance) {
        InstanceEntry original = InstanceVersions.original(instance);
        return original.getTaskRules().stream()
                .filter(TaskRuleEntry::isSetMachine)
                .map(row -> original.getTasks().get(row.getTask()))
                .collect(Collectors.toSet());
    }
}
