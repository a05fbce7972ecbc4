package org.outrank.study.plans;

import java.util.List;
import org.outrank.model.ScheduleEntry;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.replan.DispatchedPlan;
import org.outrank.study.graph.PlanChanges;
import org.outrank.study.mapping.Instances;
import org.outrank.study.mapping.Schedules;

/**
 * The plan that the crews know, while a later one is repaired. It holds nothing of the model.
 *
 * @param events what has happened between the two
 */
public record KnownPlan(String name, DispatchedPlan plan, Instance instance, List<String> events) {
    static KnownPlan of(ScheduleEntry known, ScheduleEntry repaired, Clock clock) {
        Instance instance = Instances.problem(known.getInstance()).instance();
        return new KnownPlan(
                Schedules.fullName(known),
                PlanChanges.plan(known).countedBy(clock, instance.day()),
                instance,
                new Revision(known, repaired).events());
    }
}
