package org.outrank.study.graph;

import java.util.List;
import org.outrank.model.InstanceEntry;
import org.outrank.model.ScheduleEntry;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.replan.Change;
import org.outrank.scheduling.replan.DispatchedPlan;
import org.outrank.study.mapping.DayEntries;
import org.outrank.study.mapping.Instances;
import org.outrank.study.mapping.Schedules;

/** How one of a study's schedules differs from the plan before it. Both have an assignment. */
public final class PlanChanges {

    private PlanChanges() {}

    /** How many tasks start at another time now. */
    public static int retimed(ScheduleEntry before, ScheduleEntry after) {
        Clock clock = DayEntries.clock(after.getInstance());
        return plan(before)
                .countedBy(clock, DayEntries.read(before.getInstance()))
                .retimedIn(plan(after), clock);
    }

    public static List<Change> between(ScheduleEntry before, ScheduleEntry after) {
        Clock clock = DayEntries.clock(after.getInstance());
        DispatchedPlan known = plan(before).countedBy(clock, DayEntries.read(before.getInstance()));
        Problem problem = Instances.problem(after.getInstance());
        return Change.between(
                known, Instances.problem(before.getInstance()).instance(), problem, Schedules.schedule(after, problem));
    }

    /** How many of the plan's tasks have another machine in the schedule. */
    public static int moves(DispatchedPlan before, ScheduleEntry after) {
        InstanceEntry instance = after.getInstance();
        return before.moves(
                instance.getTasks(),
                instance.getMachines(),
                Schedules.assignment(after).orElse(new int[0]));
    }

    public static DispatchedPlan plan(ScheduleEntry entry) {
        Problem problem = Instances.problem(entry.getInstance());
        return DispatchedPlan.of(problem, Schedules.schedule(entry, problem));
    }
}
