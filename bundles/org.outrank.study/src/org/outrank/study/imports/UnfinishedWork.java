package org.outrank.study.imports;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import org.outrank.base.InputException;
import org.outrank.base.Notices;
import org.outrank.io.table.Labels;
import org.outrank.model.InstanceEntry;
import org.outrank.model.Run;
import org.outrank.model.ScheduleEntry;
import org.outrank.model.Study;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.MachineRule;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Slot;
import org.outrank.scheduling.Timetable;
import org.outrank.study.mapping.InstanceVersions;
import org.outrank.study.mapping.Instances;
import org.outrank.study.mapping.Schedules;
import org.outrank.study.solving.DayPlans;

/** Tells of the machines that an earlier instance's chosen plan still holds when a new instance starts. */
final class UnfinishedWork {
    private UnfinishedWork() {}

    static void tell(Study study, Instance next, Notices notices) {
        if (!next.day().clock().isDated()) {
            return;
        }
        for (InstanceEntry earlier : study.getInstances()) {
            List<Run> plans = DayPlans.of(study, earlier).stream()
                    .filter(run -> run.getChosen() != null)
                    .toList();
            if (!plans.isEmpty()) {
                try {
                    tell(plans.get(plans.size() - 1).getChosen(), next, notices);
                } catch (InputException outOfDate) {
                    // A plan that no longer fits its instance has no times, and the overview says so.
                    continue;
                }
            }
        }
    }

    private static void tell(ScheduleEntry plan, Instance next, Notices notices) {
        if (Schedules.assignment(plan).isEmpty()) {
            return;
        }
        Problem problem = Instances.problem(plan.getInstance());
        Clock before = problem.instance().day().clock();
        Clock now = next.day().clock();
        ZonedDateTime start = before.start();
        if (start == null || now.time(start) >= 0) {
            return;
        }
        Timetable timetable = problem.timetable(Schedules.schedule(plan, problem));
        List<String> held = new ArrayList<>();
        for (int machine = 0; machine < problem.instance().machineCount(); machine++) {
            String name = problem.instance().machines().get(machine);
            int same = next.machines().indexOf(name);
            double end = timetable.slots(machine).stream()
                    .mapToDouble(Slot::end)
                    .map(time -> now.time(before.moment(time)))
                    .max()
                    .orElse(0);
            if (same >= 0 && !isKeptFree(next.day().machine(same), end)) {
                held.add(name + " until " + now.format(end));
            }
        }
        if (!held.isEmpty()) {
            notices.tell("The chosen plan of "
                    + Labels.quote(InstanceVersions.original(plan.getInstance()).getName())
                    + " still holds machines after the new start, " + now.format(0) + ": " + String.join(", ", held)
                    + ". The new plan takes them as free. If that work is still to be done, give each a downtime"
                    + " until then, or add the unfinished tasks to the new list.");
        }
    }

    private static boolean isKeptFree(MachineRule rule, double until) {
        return until <= Math.max(0, rule.from())
                || rule.downtimes().stream().anyMatch(stop -> stop.from() <= 0 && stop.until() >= until);
    }
}
