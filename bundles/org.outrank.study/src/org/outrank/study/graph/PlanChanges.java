package org.outrank.study.graph;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.outrank.model.ScheduleEntry;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;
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

    /** How many tasks have another machine now. It needs no timetable, and so is cheap. */
    public static int moves(ScheduleEntry before, ScheduleEntry after) {
        Map<String, String> old = machines(before);
        return (int) machines(after).entrySet().stream()
                .filter(now -> !old.getOrDefault(now.getKey(), now.getValue()).equals(now.getValue()))
                .count();
    }

    public static DispatchedPlan plan(ScheduleEntry entry) {
        Problem problem = Instances.problem(entry.getInstance());
        return DispatchedPlan.of(problem, Schedules.schedule(entry, problem));
    }

    private static Map<String, String> machines(ScheduleEntry entry) {
        Map<String, String> byTask = new HashMap<>();
        int[] machineOf = Schedules.assignment(entry).orElse(new int[0]);
        for (int task = 0; task < machineOf.length; task++) {
            if (machineOf[task] != Schedule.LEFT_OUT) {
                byTask.put(
                        entry.getInstance().getTasks().get(task),
                        entry.getInstance().getMachines().get(machineOf[task]));
            }
        }
        return byTask;
    }
}
