package org.outrank.cli.experiment;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.outrank.base.InputException;
import org.outrank.experiment.ExperimentPlan;
import org.outrank.solver.SolverSettings;
import picocli.CommandLine.Option;

/** A mixin for what an experiment does with its instances. What is left out stays as the plan has it. */
final class ExperimentOptions {
    @Option(
            names = {"--algorithms", "--algorithm"},
            paramLabel = "NAME",
            split = ",",
            description = "Of opso, edpso, ripg and opso-plus (default: the first three). The first is compared with"
                    + " each of the others.")
    private @Nullable List<String> solvers;

    @Option(
            names = "--seeds",
            paramLabel = "N",
            description = "Runs of each solver on each instance (default: " + ExperimentPlan.DEFAULT_SEEDS + ").")
    private @Nullable Integer seeds;

    @Option(names = "--seed", paramLabel = "N", description = "The first seed (default: 1).")
    private @Nullable Long seed;

    @Option(
            names = "--evaluations",
            paramLabel = "N",
            description = "Equal evaluations for each run (default: " + ExperimentPlan.PAPER_EVALUATIONS + ").")
    private @Nullable Long evaluations;

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "Equal time for each run instead.")
    private @Nullable Double timeLimit;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "A setting for the solvers that have it, such as particles=200.")
    private Map<String, Double> options = new HashMap<>();

    ExperimentPlan applyTo(ExperimentPlan plan) {
        if (evaluations != null && timeLimit != null) {
            throw new InputException("Give either --evaluations or --time-limit, and not both.");
        }
        SolverSettings settings = plan.settings();
        if (evaluations != null) {
            settings = SolverSettings.seeded(1).withEvaluations(evaluations);
        } else if (timeLimit != null) {
            settings = SolverSettings.seeded(1).withTimeLimit(timeLimit);
        }
        return new ExperimentPlan(
                plan.cases(),
                Objects.requireNonNullElse(solvers, plan.solvers()),
                Objects.requireNonNullElse(seeds, plan.seeds()),
                settings.withSeed(
                                Objects.requireNonNullElse(seed, plan.settings().seed()))
                        .withOptions(options.isEmpty() ? plan.settings().options() : options));
    }
}
