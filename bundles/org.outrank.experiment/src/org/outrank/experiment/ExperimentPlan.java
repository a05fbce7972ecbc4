package org.outrank.experiment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.outrank.base.InputException;
import org.outrank.base.Texts;
import org.outrank.solver.SolverOption;
import org.outrank.solver.SolverSettings;
import org.outrank.solver.Solvers;

/**
 * An experiment: every solver on every case with every seed, all under one limit.
 *
 * @param cases kept in order of size, as the tables list them
 * @param solvers their ids; the first is compared with each of the others
 * @param settings the first seed, the limit, and options for whichever solvers have them; a run uses one thread
 */
public record ExperimentPlan(List<Case> cases, List<String> solvers, int seeds, SolverSettings settings) {
    public static final List<String> PAPER_SOLVERS = List.of("opso", "edpso", "ripg");
    public static final long PAPER_EVALUATIONS = 500_000;
    public static final int DEFAULT_SEEDS = 10;
    public static final int MOST_SEEDS = 1000;

    /** One search of the plan. */
    record Run(Case subject, String solver, long seed) {}

    public ExperimentPlan {
        cases = cases.stream()
                .sorted(Comparator.comparingInt(Case::tasks).thenComparingInt(Case::machines))
                .toList();
        solvers = solvers.stream()
                .map(id -> Solvers.named(id.strip()).id())
                .distinct()
                .toList();
        settings = settings.withThreads(1);
        if (cases.isEmpty() || solvers.isEmpty()) {
            throw new InputException("An experiment needs at least one instance and one solver.");
        }
        Set<String> names = new HashSet<>();
        for (Case subject : cases) {
            if (!subject.problem().isPlain()) {
                throw new InputException(
                        "Instance \"" + subject.name() + "\" cannot take part: " + Case.ONLY_PLAIN + ". Leave it out.");
            }
            if (!names.add(subject.name())) {
                throw new InputException("Two instances are named \"" + subject.name() + "\"; rename one.");
            }
        }
        if (seeds < 1 || seeds > MOST_SEEDS) {
            throw new InputException("The number of seeds is " + seeds + "; choose 1 to " + MOST_SEEDS + ".");
        }
        if (settings.evaluations().isPresent() == settings.timeLimit().isPresent()) {
            throw new InputException("Give the solvers either equal evaluations or equal time.");
        }
        checkOptions(solvers, settings);
    }

    /** The paper's solvers and limit. */
    public static ExperimentPlan usual(List<Case> cases) {
        return new ExperimentPlan(
                cases, PAPER_SOLVERS, DEFAULT_SEEDS, SolverSettings.seeded(1).withEvaluations(PAPER_EVALUATIONS));
    }

    public int runCount() {
        return cases.size() * solvers.size() * seeds;
    }

    /** "500000 evaluations" or "2 s". */
    public String limit() {
        return settings.evaluations().isPresent()
                ? Texts.count(settings.evaluations().getAsLong(), "evaluation")
                : Texts.number(settings.timeLimit().orElseThrow()) + " s";
    }

    /** Seed by seed, so that an experiment that is cut short has covered every case alike. */
    List<Run> runs() {
        List<Run> runs = new ArrayList<>();
        for (int index = 0; index < seeds; index++) {
            for (Case subject : cases) {
                runs.addAll(runs(subject, index));
            }
        }
        return runs;
    }

    /** Each solver's run with the seed of this index. */
    List<Run> runs(Case subject, int seedIndex) {
        return solvers.stream()
                .map(solver -> new Run(subject, solver, settings.seed() + seedIndex))
                .toList();
    }

    SolverSettings settingsOf(Run run) {
        Map<String, Double> own = Solvers.named(run.solver()).options().stream()
                .filter(option -> settings.options().containsKey(option.key()))
                .collect(Collectors.toMap(SolverOption::key, option -> option.in(settings)));
        return settings.withSeed(run.seed()).withOptions(own);
    }

    private static void checkOptions(List<String> solvers, SolverSettings settings) {
        List<SolverOption> options = solvers.stream()
                .flatMap(id -> Solvers.named(id).options().stream())
                .toList();
        options.forEach(option -> option.in(settings));
        List<String> keys = options.stream().map(SolverOption::key).distinct().toList();
        for (String key : settings.options().keySet()) {
            if (!keys.contains(key)) {
                throw new InputException(
                        "None of the solvers has a setting \"" + key + "\"; choose from " + Texts.list(keys) + ".");
            }
        }
    }
}
