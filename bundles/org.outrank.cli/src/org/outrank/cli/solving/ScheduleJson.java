package org.outrank.cli.solving;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import org.outrank.cli.terminal.Output;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;
import org.outrank.scheduling.Slot;
import org.outrank.scheduling.Timetable;
import org.outrank.scheduling.Unassigned;

/** A schedule as the commands print it. */
public final class ScheduleJson {
    private ScheduleJson() {}

    /** A task that is left out has no entry in the assignment. */
    public static JsonObject of(String id, Problem problem, Schedule schedule) {
        Instance instance = problem.instance();
        JsonObject assignment = new JsonObject();
        for (int task = 0; task < instance.taskCount(); task++) {
            if (schedule.machineOf()[task] != Schedule.LEFT_OUT) {
                assignment.addProperty(
                        instance.tasks().get(task), instance.machines().get(schedule.machineOf()[task]));
            }
        }
        JsonArray unassigned = new JsonArray();
        for (Unassigned left : Unassigned.of(problem, schedule)) {
            JsonObject entry = new JsonObject();
            entry.addProperty("task", instance.tasks().get(left.task()));
            entry.addProperty("reason", left.reasonWithOptions());
            unassigned.add(entry);
        }
        JsonObject json = new JsonObject();
        json.addProperty("id", id);
        json.add("objectives", objectives(problem, schedule));
        json.add("assignment", assignment);
        json.add("timetable", timetable(instance, problem.timetable(schedule)));
        json.add("unassigned", unassigned);
        return json;
    }

    public static JsonObject objectives(Problem problem, Schedule schedule) {
        JsonObject objectives = new JsonObject();
        List<String> names = problem.objectiveNames();
        for (int k = 0; k < names.size(); k++) {
            objectives.add(names.get(k), Output.number(schedule.values()[k]));
        }
        return objectives;
    }

    private static JsonObject timetable(Instance instance, Timetable timetable) {
        Clock clock = instance.day().clock();
        JsonObject machines = new JsonObject();
        for (int machine = 0; machine < instance.machineCount(); machine++) {
            JsonArray slots = new JsonArray();
            for (Slot slot : timetable.slots(machine)) {
                JsonObject entry = new JsonObject();
                entry.addProperty("task", instance.tasks().get(slot.task()));
                entry.add("start", Output.number(slot.start()));
                entry.add("end", Output.number(slot.end()));
                if (clock.isDated()) {
                    entry.addProperty("startsAt", clock.iso(slot.start()));
                    entry.addProperty("endsAt", clock.iso(slot.end()));
                }
                slots.add(entry);
            }
            machines.add(instance.machines().get(machine), slots);
        }
        return machines;
    }
}
