package org.outrank.study.solving;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.outrank.base.InputException;
import org.outrank.base.Notices;
import org.outrank.experiment.Case;
import org.outrank.model.InstanceEntry;
import org.outrank.model.Study;
import org.outrank.relations.Preferences;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.Problem;
import org.outrank.study.mapping.Instances;
import org.outrank.study.mapping.ParameterSets;

/** A study's instances as the cases of an experiment. */
public final class StudyCases {
    private StudyCases() {}

    /**
     * An instance with times, pins, caps or limits is left out with a notice, unless no other is left.
     *
     * @param common without them, each instance has the parameters that it would be solved with
     * @param objectives in place of each instance's own, unless there are none
     */
    public static List<Case> of(
            Study study, Optional<Preferences> common, List<Objective> objectives, Notices notices) {
        Map<InstanceEntry, Problem> problems = new LinkedHashMap<>();
        for (InstanceEntry entry : study.getInstances()) {
            problems.put(
                    entry,
                    objectives.isEmpty()
                            ? Instances.problem(entry)
                            : new Problem(Instances.instance(entry), objectives));
        }
        boolean anyPlain = problems.values().stream().anyMatch(Problem::isPlain);
        List<Case> cases = new ArrayList<>();
        problems.forEach((entry, problem) -> {
            if (anyPlain && !problem.isPlain()) {
                notices.tell("\"" + entry.getName() + "\" is left out: " + Case.ONLY_PLAIN + ".");
                return;
            }
            Preferences preferences = common.or(() -> (objectives.isEmpty()
                                    ? PendingRun.usualParameters(study, entry)
                                    : ParameterSets.active(study))
                            .map(ParameterSets::preferences))
                    .orElseThrow(() ->
                            new InputException("The study has no parameters; infer some, or give --preferences."));
            cases.add(new Case(entry.getName(), problem, preferences));
        });
        return cases;
    }
}
