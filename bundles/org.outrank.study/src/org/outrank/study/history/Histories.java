package org.outrank.study.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.outrank.base.InputException;
import org.outrank.base.Texts;
import org.outrank.history.Estimation;
import org.outrank.history.trips.TripLog;
import org.outrank.model.CriterionEntry;
import org.outrank.model.InstanceEntry;
import org.outrank.model.Measure;
import org.outrank.model.ScheduleEntry;
import org.outrank.model.ScheduleOrigin;
import org.outrank.model.Study;
import org.outrank.model.values.Numbers;
import org.outrank.relations.Criterion;
import org.outrank.relations.Direction;
import org.outrank.relations.PerformanceTable;
import org.outrank.scheduling.Problem;
import org.outrank.study.Names;
import org.outrank.study.Vocabulary;
import org.outrank.study.mapping.Criteria;
import org.outrank.study.mapping.Instances;
import org.outrank.study.mapping.Schedules;

/** Adds an estimated instance, and past days, to a study. Call it within an edit. */
public final class Histories {
    private Histories() {}

    /** "Day 2020-08-27" for a day that is planned anew, and otherwise "Today". */
    public static String usualName(Estimation estimation) {
        return estimation.today().replayed().map(day -> "Day " + day).orElse("Today");
    }

    /** The instance marks what rests on wider data, and its notes tell how it was made. A study's first one gives it its words. */
    public static InstanceEntry addInstance(Study study, String name, Estimation estimation) {
        criteria(study, estimation.criteria());
        if (study.getInstances().isEmpty() && Vocabulary.of(study).equals(Vocabulary.USUAL)) {
            study.setTaskWord("delivery");
            study.setMachineWord("driver");
        }
        Problem problem = estimation.problem();
        InstanceEntry entry = Instances.add(study, name, problem.instance(), problem.objectives());
        TripLog log = estimation.experience().log();
        entry.setSource(Texts.printable(log.source()));
        entry.setForecast(estimation.forecast().text());
        entry.setNotes(Texts.printable(Stream.concat(log.description().stream(), estimation.summary().stream())
                .collect(Collectors.joining("\n"))));
        for (Measure measure : entry.getMeasures()) {
            double[] marks = estimation.estimates().stream()
                    .mapToDouble(estimate -> estimate.isMarked(measure.getName()) ? 1 : 0)
                    .toArray();
            if (Arrays.stream(marks).anyMatch(mark -> mark > 0)) {
                measure.setEstimated(Numbers.of(marks));
            }
        }
        return entry;
    }

    /** Returns the days that were added. One that is archived already stays as it is, since it may have been judged. */
    public static List<ScheduleEntry> archive(Study study, PerformanceTable days) {
        List<CriterionEntry> criteria = criteria(study, days.criteria());
        List<String> archived = Names.of(study.getArchive().stream()
                .filter(schedule -> schedule.getOrigin() == ScheduleOrigin.HISTORY)
                .toList());
        List<ScheduleEntry> added = new ArrayList<>();
        for (int row = 0; row < days.size(); row++) {
            String day = days.ids().get(row);
            if (!archived.contains(day)) {
                added.add(Names.add(
                        study.getArchive(),
                        Schedules.entry(
                                day,
                                ScheduleOrigin.HISTORY,
                                criteria,
                                days.rows().get(row)),
                        day));
            }
        }
        return added;
    }

    /** Thresholds in hours, or a reliability to be minimised, would quietly misjudge every estimate. */
    private static List<CriterionEntry> criteria(Study study, List<Criterion> estimated) {
        List<CriterionEntry> entries = new ArrayList<>();
        for (Criterion wanted : estimated) {
            CriterionEntry entry = Criteria.findOrAdd(study, wanted);
            Criterion found = Criteria.of(entry);
            boolean otherUnit = wanted.unit().equals("min") && !found.unit().matches("(?i)(min.*)?");
            if (found.direction() != wanted.direction() || otherUnit) {
                throw new InputException("The study's criterion \"" + wanted.name()
                        + "\" does not fit a history's, which is in "
                        + wanted.unit() + " and of which " + (wanted.direction() == Direction.MIN ? "less" : "more")
                        + " is better. Change or rename that criterion, or use another study.");
            }
            entries.add(entry);
        }
        return entries;
    }
}
