package org.outrank.study.solving;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.outrank.base.InputException;
import org.outrank.base.Sheet;
import org.outrank.base.Texts;
import org.outrank.model.ParameterSet;
import org.outrank.model.Run;
import org.outrank.model.ScheduleEntry;
import org.outrank.model.Study;
import org.outrank.study.Comparison;
import org.outrank.study.mapping.Fingerprint;
import org.outrank.study.mapping.InstanceVersions;

/** What can be said of a stored run. */
public final class Runs {
    private Runs() {}

    public static Run newest(Study study) {
        return study.getRuns().stream()
                .reduce((older, newer) -> newer)
                .orElseThrow(() -> new InputException("The study has no run yet; solve an instance first."));
    }

    /** The best compromise of the run's results, under the parameters that it used. */
    public static ScheduleEntry recommended(Run run) {
        Comparison comparison = Comparison.of(run);
        return comparison.rank().best().stream()
                .findFirst()
                .map(comparison.schedules()::get)
                .orElseThrow(() -> new InputException("Run \"" + run.getName() + "\" has no results; solve again."));
    }

    /** Records the choice, or with null takes it back. The doubt and the proof of a sitting were about its own choice. */
    public static void choose(Run run, @Nullable ScheduleEntry schedule) {
        if (run.isSetDoubt() && schedule != run.getChosen()) {
            run.unsetDoubt();
            run.setProof(null);
        }
        run.setChosen(schedule);
    }

    public static boolean isOutOfDate(Run run) {
        return whyOutOfDate(run).isPresent();
    }

    /** A sentence on what has changed since the run, if anything has. */
    public static Optional<String> whyOutOfDate(Run run) {
        if (!Fingerprint.of(InstanceVersions.original(run.getInstance())).equals(run.getFingerprint())) {
            return Optional.of(
                    "Instance \"" + run.getInstance().getName() + "\" or its objectives have changed since this run.");
        }
        ParameterSet source = run.getParameterSource();
        if (source != null && !sameValues(source, run.getParameters())) {
            return Optional.of("Parameter set \"" + source.getName() + "\" has changed since this run.");
        }
        return Optional.empty();
    }

    /** The results, and each objective's bound. */
    public static List<Sheet> sheets(Run run) {
        Results results = Results.of(run);
        return List.of(results.sheet(), results.boundsSheet());
    }

    /** The command that repeats the run, as a POSIX shell takes it. */
    public static String commandLine(Run run) {
        return "outrank solve STUDY.outrank --run " + quoted(run.getName());
    }

    /** "Monday with Inferred; opso-plus, seed 1, 0.8 s". */
    public static String describe(Run run) {
        String what =
                run.getInstance().getName() + " with " + run.getParameters().getName() + "; " + run.getSolver();
        if (run.getEvaluations() == 0 && run.getSeconds() == 0) {
            return what;
        }
        String seeds = run.getSeedCount() == 1
                ? "seed " + run.getSeed()
                : "seeds " + run.getSeed() + " to " + (run.getSeed() + run.getSeedCount() - 1);
        return what + ", "
                + seeds + ", " + Texts.number(Math.round(100 * run.getSeconds()) / 100.0) + " s"
                + (run.isCancelled() ? ", stopped early" : "");
    }

    private static String quoted(String word) {
        return "'" + word.replace("'", "'\\''") + "'";
    }

    private static boolean sameValues(ParameterSet one, ParameterSet other) {
        return one.getLambda() == other.getLambda()
                && one.getBeta() == other.getBeta()
                && one.getEpsilon() == other.getEpsilon()
                && EcoreUtil.equals(List.copyOf(one.getCriteria()), List.copyOf(other.getCriteria()));
    }
}
