package org.outrank.study.imports;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.outrank.base.DurationUnit;
import org.outrank.base.InputException;
import org.outrank.base.Notices;
import org.outrank.base.Remedy;
import org.outrank.base.Texts;
import org.outrank.base.Tolerance;
import org.outrank.io.InstanceData;
import org.outrank.io.KnownCriteria;
import org.outrank.io.Measures;
import org.outrank.io.PreferenceData;
import org.outrank.io.table.Labels;
import org.outrank.model.CriterionEntry;
import org.outrank.model.DirectionKind;
import org.outrank.model.InstanceEntry;
import org.outrank.model.ObjectiveEntry;
import org.outrank.model.ParameterSet;
import org.outrank.model.ScheduleEntry;
import org.outrank.model.ScheduleOrigin;
import org.outrank.model.Study;
import org.outrank.relations.Criterion;
import org.outrank.relations.CriterionPreference;
import org.outrank.relations.Direction;
import org.outrank.relations.Judgement;
import org.outrank.relations.PerformanceTable;
import org.outrank.relations.Preferences;
import org.outrank.relations.Relation;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Objective;
import org.outrank.study.Names;
import org.outrank.study.decide.EarlierAnswers;
import org.outrank.study.mapping.Criteria;
import org.outrank.study.mapping.Instances;
import org.outrank.study.mapping.Judgements;
import org.outrank.study.mapping.ParameterSets;
import org.outrank.study.mapping.Schedules;
import org.outrank.study.solving.Settings;

/** Fits new data in with what a study has: criteria are matched by name, and nothing that is there is overwritten. */
final class StudyImporter {
    private final Study study;
    private final Notices notices;
    /** What a name may be matched to in another letter case: names that arrive together stay apart. */
    private final List<String> knownCriteria;

    StudyImporter(Study study, Notices notices) {
        this.study = study;
        this.notices = notices;
        knownCriteria = Names.of(study.getCriteria());
    }

    /** A schedule whose name is taken completes that one if their values agree, and otherwise gets a number. */
    void archive(PerformanceTable table, Map<String, List<String>> scales) {
        List<CriterionEntry> criteria = criteria(table.criteria());
        for (int k = 0; k < criteria.size(); k++) {
            scale(criteria.get(k), scales.getOrDefault(table.criteria().get(k).name(), List.of()));
        }
        Map<String, ScheduleEntry> known = new HashMap<>();
        study.getArchive().forEach(schedule -> known.put(schedule.getName(), schedule));
        List<String> taken = new ArrayList<>(known.keySet());
        taken.addAll(table.ids());
        List<ScheduleEntry> added = new ArrayList<>();
        List<String> same = new ArrayList<>();
        List<String> renamed = new ArrayList<>();
        for (int row = 0; row < table.size(); row++) {
            String name = table.ids().get(row);
            double[] values = table.rows().get(row);
            ScheduleEntry old = known.get(name);
            if (old != null && completes(old, criteria, values)) {
                same.add(name);
                continue;
            }
            if (old != null) {
                name = Texts.unique(name, taken);
                renamed.add(name);
            }
            added.add(Schedules.entry(name, ScheduleOrigin.IMPORTED, criteria, values));
        }
        study.getArchive().addAll(added);
        report("Already in the archive, and not added again: ", same);
        report("Renamed, as the archive has other schedules of these names: ", renamed);
    }

    void judge(List<Judgement> judgements, List<String> names) {
        Map<String, ScheduleEntry> archive = new HashMap<>();
        study.getArchive().forEach(schedule -> archive.putIfAbsent(schedule.getName(), schedule));
        Function<Integer, ScheduleEntry> schedule = row ->
                archive.computeIfAbsent(names.get(row), name -> Names.find(study.getArchive(), "schedule", name));
        Set<List<Object>> known = new HashSet<>();
        study.getJudgements()
                .forEach(entry -> known.add(List.of(entry.getA(), Judgements.relation(entry), entry.getB())));
        int repeated = 0;
        for (Judgement judgement : judgements) {
            ScheduleEntry a = schedule.apply(judgement.a());
            ScheduleEntry b = schedule.apply(judgement.b());
            Relation relation = judgement.relation();
            if (known.contains(List.of(a, relation, b))
                    || (relation.isSymmetric() && known.contains(List.of(b, relation, a)))) {
                repeated++;
            } else {
                Judgements.add(study, a, relation, b);
            }
        }
        if (repeated > 0) {
            notices.tell("Already in the study, and not added again: " + Texts.count(repeated, "judgement") + ".");
        }
    }

    InstanceEntry instance(String name, InstanceData data, List<Objective> objectives) {
        Instance instance = data.instance();
        List<Objective> named = Measures.namedAs(objectives, knownCriteria);
        for (Objective objective : named) {
            List<String> words = data.scale(objective);
            CriterionEntry entry = Criteria.findOrAdd(
                    study, new Criterion(objective.name(), KnownCriteria.usualDirection(objective.name(), words)));
            unit(entry, data.unit(objective));
            scale(entry, words);
        }
        if (objectives.isEmpty()) {
            notices.tell(
                    "The instance has no objective, so it cannot be solved until it gets one.",
                    Remedy.toFillIn("add an objective", "objective", ""));
        }
        report(
                "Measures that no objective uses yet: ",
                instance.measureNames().stream()
                        .filter(measure -> objectives.stream()
                                .noneMatch(objective -> objective.measure().equals(measure)))
                        .toList());
        report("The instance cannot be scheduled until a machine is allowed for: ", instance.strandedTasks());
        UnfinishedWork.tell(study, instance, notices);
        InstanceEntry added = Instances.add(study, name, instance, named);
        for (int k = 0; k < named.size(); k++) {
            ObjectiveEntry objective = added.getObjectives().get(k);
            if (isOtherUnit(objective.getCriterion(), data.unit(named.get(k)))) {
                objective.setUnit(data.unit(named.get(k)));
            }
        }
        new EarlierAnswers(study, added).setAside().ifPresent(notices::tell);
        return added;
    }

    void parameters(String name, PreferenceData data) {
        Preferences given = data.preferences();
        List<CriterionEntry> entries = criteria(given.plainCriteria());
        List<CriterionPreference> parts = IntStream.range(0, given.size())
                .mapToObj(k -> {
                    CriterionPreference part = given.get(k);
                    return new CriterionPreference(
                            Criteria.of(entries.get(k)),
                            part.weight(),
                            part.indifference(),
                            part.preVeto(),
                            part.veto());
                })
                .toList();
        ParameterSet set =
                ParameterSets.add(study, name, new Preferences(parts, given.lambda(), given.beta(), given.epsilon()));
        Settings.add(set.getSettings(), data.solverOptions());
    }

    private List<CriterionEntry> criteria(List<Criterion> criteria) {
        List<String> names = criteria.stream().map(Criterion::name).toList();
        List<String> spelled =
                names.stream().map(name -> Labels.spelling(knownCriteria, name)).toList();
        List<String> chosen = Set.copyOf(spelled).size() == names.size() ? spelled : names;
        return IntStream.range(0, names.size())
                .mapToObj(k -> criterion(new Criterion(
                        chosen.get(k), criteria.get(k).unit(), criteria.get(k).direction())))
                .toList();
    }

    /** A direction may be turned only while no parameter set rests on it. */
    private CriterionEntry criterion(Criterion wanted) {
        CriterionEntry entry = Criteria.findOrAdd(study, wanted);
        String place = "Criterion " + Labels.quote(entry.getName());
        unit(entry, wanted.unit());
        if (Criteria.of(entry).direction() != wanted.direction()) {
            String now = wanted.direction() == Direction.MIN ? "minimised" : "maximised";
            if (study.getParameterSets().stream()
                    .anyMatch(set -> ParameterSets.criteria(set).contains(entry))) {
                throw new InputException(
                        place + " is " + now
                                + " here, but the study's parameter sets rest on the other direction. Change one of the two, or rename the criterion.");
            }
            entry.setDirection(DirectionKind.valueOf(wanted.direction().name()));
            notices.tell(place + " is now " + now + ".");
        }
        return entry;
    }

    private void unit(CriterionEntry entry, String unit) {
        if (entry.getUnit().isEmpty()) {
            entry.setUnit(unit);
        } else if (isOtherUnit(entry, unit)) {
            notices.tell("Criterion " + Labels.quote(entry.getName()) + " is in " + entry.getUnit()
                    + " in the study, but in " + unit + " in the file. Nothing was converted.");
        }
    }

    private static boolean isOtherUnit(CriterionEntry entry, String unit) {
        return !unit.isEmpty()
                && !unit.equalsIgnoreCase(entry.getUnit())
                && DurationUnit.ofWord(unit)
                        .filter(same -> DurationUnit.ofWord(entry.getUnit()).equals(Optional.of(same)))
                        .isEmpty();
    }

    /** A value counts the words, so other words would change what the study's values mean. */
    private static void scale(CriterionEntry entry, List<String> words) {
        if (entry.getScale().isEmpty()) {
            entry.getScale().addAll(words);
        } else if (!words.isEmpty() && !String.join("<", words).equalsIgnoreCase(String.join("<", entry.getScale()))) {
            throw new InputException("Criterion " + Labels.quote(entry.getName()) + " has the scale "
                    + String.join(" < ", entry.getScale()) + " in the study. Use that one, or rename the criterion.");
        }
    }

    /** Adds the values that the schedule lacks, if it agrees with all the others. */
    private static boolean completes(ScheduleEntry schedule, List<CriterionEntry> criteria, double[] values) {
        List<OptionalDouble> present = criteria.stream()
                .map(criterion -> Schedules.value(schedule.getValues(), criterion))
                .toList();
        boolean agrees = present.stream().anyMatch(OptionalDouble::isPresent)
                && IntStream.range(0, values.length)
                        .allMatch(k -> Tolerance.same(present.get(k).orElse(values[k]), values[k]));
        for (int k = 0; agrees && k < values.length; k++) {
            if (present.get(k).isEmpty()) {
                Schedules.setValue(schedule.getValues(), criteria.get(k), values[k]);
            }
        }
        return agrees;
    }

    private void report(String lead, List<String> items) {
        if (!items.isEmpty()) {
            notices.tell(lead + Texts.list(items) + ".");
        }
    }
}
