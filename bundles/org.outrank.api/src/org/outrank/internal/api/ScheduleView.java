package org.outrank.internal.api;

import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.ObjectiveLimit;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;
import org.outrank.scheduling.Unassigned;

/** A schedule as the API shows it. */
record ScheduleView(Problem problem, Schedule schedule) implements org.outrank.api.Schedule {
    @Override
    public int[][] sequences() {
        return Arrays.stream(schedule.sequences()).map(int[]::clone).toArray(int[][]::new);
    }

    @Override
    public Map<String, Double> values() {
        Map<String, Double> values = new LinkedHashMap<>();
        for (int k = 0; k < schedule.values().length; k++) {
            values.put(problem.objectives().get(k).name(), schedule.values()[k]);
        }
        return values;
    }

    @Override
    public List<Slot> timetable() {
        Instance instance = problem.instance();
        return problem.timetable(schedule).slots().stream()
                .map(slot -> new Slot(
                        instance.tasks().get(slot.task()),
                        instance.machines().get(slot.machine()),
                        slot.start(),
                        slot.end()))
                .toList();
    }

    @Override
    public Optional<ZonedDateTime> moment(double time) {
        return Optional.of(problem.instance().day().clock())
                .filter(clock -> clock.isDated() && Double.isFinite(time))
                .map(clock -> clock.moment(time));
    }

    @Override
    public Map<String, String> unassigned() {
        Map<String, String> reasons = new LinkedHashMap<>();
        Unassigned.of(problem, schedule)
                .forEach(left -> reasons.put(problem.instance().tasks().get(left.task()), left.reason()));
        return reasons;
    }

    @Override
    public List<String> violations() {
        if (problem.isPlain()) {
            return List.of();
        }
        return problem.timetable(schedule).violations().stream()
                .map(violation -> violation.describe(problem.instance()))
                .toList();
    }

    @Override
    public List<String> missedLimits() {
        return problem.missedLimits(schedule.values()).stream()
                .map(ObjectiveLimit::formula)
                .toList();
    }

    @Override
    public String toString() {
        return values().toString();
    }
}
