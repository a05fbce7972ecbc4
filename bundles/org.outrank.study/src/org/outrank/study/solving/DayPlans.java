package org.outrank.study.solving;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.outrank.base.Sheet;
import org.outrank.graph.Notation;
import org.outrank.model.CriterionEntry;
import org.outrank.model.CriterionValue;
import org.outrank.model.InstanceEntry;
import org.outrank.model.Run;
import org.outrank.model.ScheduleEntry;
import org.outrank.model.ScheduleOrigin;
import org.outrank.model.Study;
import org.outrank.study.Comparison;
import org.outrank.study.graph.Graphs;
import org.outrank.study.mapping.InstanceVersions;
import org.outrank.study.mapping.Instances;
import org.outrank.study.mapping.Schedules;
import org.outrank.study.plans.HandedOutPlans;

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
        List<String> header = new ArrayList<>(List.of("Plan", "Handed out"));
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
            List<Object> cells = new ArrayList<>(List.of(shortfall(run) + run.getName(), handedOut(run)));
            for (int k = 0; k < criteria.size(); k++) {
                OptionalDouble value = Schedules.value(values, criteria.get(k));
                cells.add(value.isPresent() ? notations.get(k).cell(value.getAsDouble()) : "");
            }
            cells.add(occasion(run));
            rows.add(cells);
        }
        return new Sheet("Plans", header, rows);
    }

    /** "Run 3 recommends S1", or "Run 3: S4 is chosen". */
    public static String outcome(Run run) {
        return taken(run)
                        .map(schedule -> run.getName() + state(run, schedule))
                        .orElse(run.getName() + " has no results for today's criteria")
                + (Runs.isOutOfDate(run) ? " (out of date)" : "");
    }

    /** Whether the schedule that the run stands for is the one that was last exported. */
    public static boolean isHandedOut(Run run) {
        return taken(run).filter(HandedOutPlans::isLastExported).isPresent();
    }

    private static String state(Run run, ScheduleEntry schedule) {
        boolean handedOut = HandedOutPlans.isLastExported(schedule);
        if (schedule.getOrigin() == ScheduleOrigin.EDITED && run.getResults().indexOf(schedule) == 0) {
            // The run's name already says that it was changed by hand.
            return handedOut ? ": handed out" : ": not handed out";
        }
        if (handedOut || run.getChosen() != null) {
            return ": " + Graphs.name(schedule) + (handedOut ? " is handed out" : " is chosen");
        }
        return " recommends " + schedule.getName();
    }

    /** Its exported schedules in the order of their export, with a mark on the one that holds. */
    private static String handedOut(Run run) {
        return Stream.concat(run.getResults().stream(), Stream.ofNullable(run.getReference()))
                .filter(schedule -> schedule.getHandedOut() > 0)
                .sorted(Comparator.comparingInt(ScheduleEntry::getHandedOut))
                .map(schedule -> Graphs.name(schedule) + (HandedOutPlans.isLastExported(schedule) ? " (last)" : ""))
                .collect(Collectors.joining(", "));
    }

    /** A plan that drops tasks looks cheap and quick, so this comes first. */
    private static String shortfall(Run run) {
        int leftOut = taken(run).map(Graphs::leftOut).orElse(0);
        return leftOut == 0 ? "" : "⚠ " + leftOut + " left out: ";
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
