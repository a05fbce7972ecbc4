package org.outrank.study.imports;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.outrank.base.InputException;
import org.outrank.base.Texts;
import org.outrank.io.InstanceData;
import org.outrank.io.PreferenceData;
import org.outrank.io.xmcda.XmcdaData;
import org.outrank.model.Study;
import org.outrank.relations.Criterion;
import org.outrank.relations.Direction;
import org.outrank.relations.Judgement;
import org.outrank.relations.PerformanceTable;
import org.outrank.relations.Preferences;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Objective;

/**
 * Data that has been read and checked, on its way into a study. Making one touches no study, so any thread may.
 *
 * @param summary what it holds, such as "10 schedules, 3 criteria"
 */
public record Import(String summary, Change change) {
    /** Adds the data. It belongs in an edit of the open study, which takes back a change that fails half way. */
    public interface Change {
        void apply(Study study, Consumer<String> notices);
    }

    /** Adds the schedules to the archive. */
    public static Import of(PerformanceTable table) {
        return new Import(
                Texts.count(table.size(), "schedule") + " with the criteria " + describe(table.criteria()),
                (study, notices) -> new Arrival(study, notices).archive(table));
    }

    /** Adds judgements on the archived schedules of these names. */
    public static Import of(List<Judgement> judgements, List<String> names) {
        return new Import(
                Texts.count(judgements.size(), "judgement"),
                (study, notices) -> new Arrival(study, notices).judge(judgements, names));
    }

    /** Adds an instance, with the given objectives or else its usual ones. */
    public static Import of(String name, String source, InstanceData data, List<Objective> given) {
        return of(name, source, data.instance(), data.objectives(given));
    }

    /** Adds an instance with exactly these objectives. */
    public static Import of(String name, String source, Instance instance, List<Objective> objectives) {
        if (objectives.stream().map(Objective::name).distinct().count() < objectives.size()) {
            throw new InputException("Two objectives have the same name; rename or remove one.");
        }
        return new Import(
                Texts.count(instance.taskCount(), "task") + " on " + Texts.count(instance.machineCount(), "machine")
                        + " with "
                        + (objectives.isEmpty()
                                ? "no objective"
                                : Texts.list(objectives.stream()
                                        .map(Objective::formula)
                                        .toList())),
                (study, notices) -> new Arrival(study, notices)
                        .instance(name, instance, objectives)
                        .setSource(source));
    }

    /** Adds a parameter set and makes it the active one. */
    public static Import of(String name, PreferenceData data) {
        Preferences preferences = data.preferences();
        return new Import(
                "a parameter set for "
                        + describe(preferences.plainCriteria()) + " with lambda " + Texts.number(preferences.lambda())
                        + ", beta "
                        + Texts.number(preferences.beta()) + " and epsilon " + Texts.number(preferences.epsilon()),
                (study, notices) -> new Arrival(study, notices).parameters(name, data));
    }

    /** Adds the alternatives as archived schedules, and the weights and thresholds as a parameter set. */
    public static Import of(String name, XmcdaData data) {
        Import table = of(data.table());
        return new Import(
                table.summary() + (data.preferences().isPresent() ? ", and a parameter set" : ""), (study, notices) -> {
                    table.change().apply(study, notices);
                    data.preferences()
                            .ifPresent(preferences -> new Arrival(study, notices)
                                    .parameters(name, new PreferenceData(preferences, Map.of())));
                });
    }

    private static String describe(List<Criterion> criteria) {
        return Texts.list(criteria.stream()
                .map(c -> c.name() + (c.direction() == Direction.MIN ? " (minimised)" : " (maximised)"))
                .toList());
    }
}
