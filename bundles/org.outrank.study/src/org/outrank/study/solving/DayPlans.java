package org.outrank.study.solving;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.outrank.base.Sheet;
import org.outrank.graph.Notation;
import org.outrank.model.CriterionEntry;
import org.outrank.model.CriterionValue;
import org.outrank.model.InstanceEntry;
import org.outrank.model.Run;
import org.outrank.model.ScheduleEntry;
import org.outrank.model.Study;
import org.outrank.scheduling.Schedule;
import org.outrank.study.Comparison;
import org.outrank.study.graph.Graphs;
import org.outrank.study.mapping.InstanceVersions;
import org.outrank.study.mapping.Instances;
import org.outrank.study.mapping.Schedules;

/** The plans of one day: the runs on an instance and on its versions, in the order in which they were made. */
public final class DayPlans {
    private DayPlans() {}

    public static List<Run> of(Study study, InstanceEntry instance) {
        return study.getRuns().stream()
                .filter(run -> !run.getResults().isEmpty() && InstanceVersions.original(run.getInstance()) == instance)
                .toList();
    }

    /** A row for each plan: the values of its schedule, and what led to it. */
    public static Sheet sheet(List<Run> plans) {
        List<String> header = new ArrayList<>(List.of("Plan"));
        List<CriterionEntry> criteria = plans.stream()
                .flatMap(run -> Instances.criteria(run.getInstance()).stream())
                .distinct()
                .toList();
        List<Notation> notations = Graphs.notations(
                criteria, plans.isEmpty() ? null : plans.get(plans.size() - 1).getInstance());
        notations.forEach(notation -> header.add(notation.heading()));
        header.add("Occasion");
        List<List<Object>> rows = new ArrayList<>();
        for (Run run : plans) {
            List<CriterionValue> values = taken(run)
                    .<List<CriterionValue>>map(ScheduleEntry::getValues)
                    .orElse(List.of());
            List<Object> cells = new ArrayList<>(List.of(run.getName()));
            for (int k = 0; k < criteria.size(); k++) {
                OptionalDouble value = Schedules.value(values, criteria.get(k));
                cells.add(value.isPresent() ? notations.get(k).cell(value.getAsDouble()) : "");
            }
            cells.add(shortfall(run) + occasion(run));
            rows.add(cells);
        }
        return new Sheet("Plans", header, rows);
    }

    /** "Run 3 recommends S1", or "Run 3: S4 is chosen". */
    public static String outcome(Run run) {
        return taken(run)
                        .map(schedule -> run.getChosen() == null
                                ? run.getName() + " recommends " + schedule.getName()
                                : run.getName() + ": " + Graphs.name(schedule) + " is chosen")
                        .orElse(run.getName() + " has no results for today's criteria")
                + (Runs.isOutOfDate(run) ? " (out of date)" : "");
    }

    /** A plan that drops tasks looks cheap and quick, so this comes first. */
    private static String shortfall(Run run) {
        long leftOut = taken(run).flatMap(Schedules::assignment).stream()
                .flatMapToInt(Arrays::stream)
                .filter(machine -> machine == Schedule.LEFT_OUT)
                .count();
        return leftOut == 0 ? "" : "⚠ " + leftOut + " left out. ";
    }

    private static String occasion(Run run) {
        if (run.getPrevious() == null) {
            return run.isSetDoubt() ? "Decided" : "Solved";
        }
        return run.getEvents().isEmpty() ? "Changed" : String.join(" ", run.getEvents());
    }

    private static Optional<ScheduleEntry> taken(Run run) {
        return Optional.ofNullable(run.getChosen()).or(() -> {
            Comparison results = Comparison.of(run);
            return results.rank().best().stream().findFirst().map(results.schedules()::get);
        });
    }
}
