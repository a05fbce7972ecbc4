package org.outrank.study.imports;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.outrank.base.InputException;
import org.outrank.base.Notices;
import org.outrank.base.Texts;
import org.outrank.io.InstanceData;
import org.outrank.io.KnownCriteria;
import org.outrank.io.PreferenceData;
import org.outrank.io.ScheduleData;
import org.outrank.io.day.DayInput;
import org.outrank.io.day.TimeSettings;
import org.outrank.io.reading.KeptReading;
import org.outrank.io.reading.Proposal;
import org.outrank.io.table.Labels;
import org.outrank.model.InstanceEntry;
import org.outrank.model.Study;
import org.outrank.relations.Criterion;
import org.outrank.relations.Direction;
import org.outrank.relations.Judgement;
import org.outrank.relations.PerformanceTable;
import org.outrank.relations.Preferences;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Objective;
import org.outrank.study.Names;
import org.outrank.study.editing.ClockEdits;
import org.outrank.study.mapping.Criteria;
import org.outrank.study.mapping.DayEntries;

/**
 * Data that has been read and checked, on its way into a study. Making one touches no study, so any thread may.
 *
 * @param summary what it holds, such as "10 schedules, 3 criteria"
 */
public record Import(String summary, Change change) {
    /** Adds the data. It belongs in an edit of the open study, which takes back a change that fails half way. */
    public interface Change {
        void apply(Study study, Notices notices);
    }

    /** Adds the schedules to the archive, and their weights and thresholds as a parameter set of this name. */
    public static Import of(String name, ScheduleData data) {
        PerformanceTable table = data.table();
        return new Import(
                Texts.count(table.size(), "schedule") + " with the criteria " + describe(table.criteria())
                        + (data.preferences().isPresent() ? ", and a parameter set" : ""),
                (study, notices) -> {
                    new StudyImporter(study, notices).archive(table, data.scales());
                    data.preferences()
                            .ifPresent(preferences -> new StudyImporter(study, notices)
                                    .parameters(name, new PreferenceData(preferences, Map.of())));
                });
    }

    /** What the study knows of its criteria, as a snapshot for reading on any thread. */
    public static KnownCriteria known(Study study) {
        Map<String, List<String>> scales = new LinkedHashMap<>();
        study.getCriteria().stream()
                .filter(criterion -> !criterion.getScale().isEmpty())
                .forEach(criterion -> scales.put(criterion.getName(), List.copyOf(criterion.getScale())));
        return new KnownCriteria(Criteria.of(study.getCriteria()), scales, Map.of());
    }

    /** Adds judgements on the archived schedules of these names. */
    public static Import of(List<Judgement> judgements, List<String> names) {
        return new Import(
                Texts.count(judgements.size(), "judgement"),
                (study, notices) -> new StudyImporter(study, notices).judge(judgements, names));
    }

    /** Adds the instance of a proposal that has one, with the objectives of its reading. The study keeps the reading. */
    public static Import of(String name, String source, Proposal proposal) {
        return of(name, source, proposal, Optional.empty());
    }

    /** The same, and with the limits of the earlier instance that it was read like. */
    public static Import of(String name, String source, Proposal proposal, Optional<EarlierInstance> like) {
        Import plain = of(
                name, source, proposal.data().orElseThrow(), proposal.reading().objectives());
        String reading = proposal.toKeep().text();
        return new Import(plain.summary, (study, notices) -> {
            plain.change.apply(study, notices);
            InstanceEntry added = study.getInstances().get(study.getInstances().size() - 1);
            added.setReading(reading);
            like.ifPresent(earlier -> earlier.lendLimits(added, notices));
        });
    }

    /** Adds an instance, with the given objectives or else its usual ones. */
    public static Import of(String name, String source, InstanceData read, List<Objective> given) {
        InstanceData data = read.namedBy(given);
        Instance instance = data.instance();
        List<Objective> objectives = data.objectives(given);
        if (objectives.stream().map(Objective::name).distinct().count() < objectives.size()) {
            throw new InputException("Two objectives have the same name; rename or remove one.");
        }
        return new Import(
                Texts.count(instance.taskCount(), "task") + " on " + Texts.count(instance.machineCount(), "machine")
                        + rules(instance.day()) + " with "
                        + (objectives.isEmpty()
                                ? "no objective"
                                : Texts.list(objectives.stream()
                                        .map(Objective::formula)
                                        .toList())),
                (study, notices) -> {
                    new StudyImporter(study, notices)
                            .instance(name, data, objectives)
                            .setSource(source);
                    objectives.forEach(objective -> tellOfUnknownColumn(objective, instance, notices));
                });
    }

    /** It is not refused, since the column can still be added in the editor. */
    private static void tellOfUnknownColumn(Objective objective, Instance instance, Notices notices) {
        try {
            objective.where().ifPresent(filter -> filter.tasksIn(instance));
        } catch (InputException e) {
            notices.tell("Nothing can be planned until objective " + Labels.quote(objective.name())
                    + " is changed or removed: " + e.getMessage());
        }
    }

    /** " (3 due times, 4 shifts)", by which one sees that the day's tables were understood. */
    private static String rules(Day day) {
        List<String> parts = Stream.of(
                        Map.entry(
                                "due time",
                                day.tasks().stream()
                                        .filter(task -> task.due() < Day.NEVER)
                                        .count()),
                        Map.entry(
                                "deadline",
                                day.tasks().stream()
                                        .filter(task -> task.deadline() < Day.NEVER)
                                        .count()),
                        Map.entry(
                                "shift",
                                day.hours().shifts().size()
                                        + day.machines().stream()
                                                .filter(one -> one.from() > 0 || one.until() < Day.NEVER)
                                                .count()),
                        Map.entry(
                                "downtime",
                                day.machines().stream()
                                        .mapToLong(one -> one.downtimes().size())
                                        .sum()),
                        Map.entry("holiday", (long) day.hours().holidays().size()),
                        Map.entry("set-up", (long) day.setups().size()))
                .filter(part -> part.getValue() > 0)
                .map(part -> Texts.count(part.getValue().intValue(), part.getKey()))
                .toList();
        return (parts.isEmpty() ? "" : " (" + String.join(", ", parts) + ")")
                + (day.clock().isDated() ? " from " + day.clock().format(0) : "");
    }

    /**
     * Gives the study's instance of this name these tables and settings.
     *
     * @param before a snapshot of it
     */
    public static Import ofDay(
            String name, InstanceSnapshot before, List<DayInput> tables, TimeSettings settings, Notices notices) {
        Day day = before.read(tables, settings, notices).day();
        List<String> parts = new ArrayList<>(
                tables.stream().map(table -> table.kind().title()).distinct().toList());
        if (!settings.equals(TimeSettings.NONE)) {
            parts.add("settings of time");
        }
        return new Import("the " + Texts.list(parts) + " of " + Labels.quote(name) + rules(day), (study, told) -> {
            InstanceEntry entry = Names.find(study.getInstances(), "instance", name);
            // The editor's rules carry the limits and the criteria along. What they would tell has been told.
            ClockEdits clock = new ClockEdits(entry, notice -> {});
            before.newUnit(settings).ifPresent(clock::setUnit);
            Optional.ofNullable(day.clock().start()).ifPresent(clock::startAt);
            DayEntries.write(entry, day);
            KeptReading kept = EarlierInstance.reading(entry);
            for (DayInput table : tables) {
                kept = kept.with(table);
            }
            entry.setReading(kept.text());
        });
    }

    /** Adds a parameter set and makes it the active one. */
    public static Import of(String name, PreferenceData data) {
        Preferences preferences = data.preferences();
        return new Import(
                "a parameter set for "
                        + describe(preferences.plainCriteria()) + " with lambda " + Texts.number(preferences.lambda())
                        + ", beta "
                        + Texts.number(preferences.beta()) + " and epsilon " + Texts.number(preferences.epsilon()),
                (study, notices) -> new StudyImporter(study, notices).parameters(name, data));
    }

    /** "time (minimised), reliability (maximised)". */
    public static String describe(List<Criterion> criteria) {
        return Texts.list(criteria.stream()
                .map(c -> c.name() + (c.direction() == Direction.MIN ? " (minimised)" : " (maximised)"))
                .toList());
    }
}
