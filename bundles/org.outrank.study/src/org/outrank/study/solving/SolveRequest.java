package org.outrank.study.solving;

import java.util.List;
import java.util.OptionalInt;
import org.outrank.base.InputException;
import org.outrank.base.Texts;
import org.outrank.relations.Criterion;
import org.outrank.relations.CriterionPreference;
import org.outrank.relations.Preferences;
import org.outrank.scheduling.Problem;
import org.outrank.solver.Pooling;
import org.outrank.solver.Solver;
import org.outrank.solver.SolverOption;
import org.outrank.solver.SolverProgress;
import org.outrank.solver.SolverSettings;

/** A checked request to solve. It holds nothing of the model, so any thread may execute it. */
public record SolveRequest(
        Problem problem, Preferences preferences, Solver solver, SolverSettings settings, int seeds) {
    public SolveRequest {
        problem = problem.orderedBy(preferences.names());
        solver.requireSupport(problem);
        List<String> known = solver.options().stream().map(SolverOption::key).toList();
        for (String key : settings.options().keySet()) {
            if (!known.contains(key)) {
                throw new InputException("Solver " + solver.id() + " has no setting \"" + key + "\"; "
                        + (known.isEmpty() ? "leave it out." : "choose from " + Texts.list(known) + "."));
            }
        }
        solver.options().forEach(option -> option.in(settings));
    }

    /** With one objective there is nothing to weigh: any gain is a strict preference. */
    public static Preferences preferencesFor(Criterion only) {
        double none = CriterionPreference.NO_VETO;
        return new Preferences(List.of(new CriterionPreference(only, 1, 0, none, none)), 1, 0, 0);
    }

    /** A cancelled launch gives its best so far. */
    public SolveResult execute(SolverProgress progress) {
        Pooling pooling = Pooling.solve(solver, problem, preferences, settings, seeds, progress);
        return SolveResult.of(this, pooling, OptionalInt.empty(), progress.part(1, 1));
    }
}
