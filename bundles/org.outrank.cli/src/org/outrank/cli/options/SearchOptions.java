package org.outrank.cli.options;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.outrank.base.InputException;
import org.outrank.solver.Solver;
import org.outrank.solver.SolverSettings;
import org.outrank.solver.Solvers;
import org.outrank.study.solving.Settings;
import picocli.CommandLine.Option;

/** A command's mixin for the choice of a solver and its settings. */
public final class SearchOptions {
    @Option(
            names = "--algorithm",
            paramLabel = "NAME",
            description = "opso-plus (the default), opso, edpso, ripg or a plug-in's.")
    private String algorithm = Solvers.DEFAULT_ID;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of the search. Default: 1.")
    private long seed = 1;

    @Option(
            names = "--seeds",
            paramLabel = "N",
            description =
                    "Search with this many seeds, one after another, and pool the results. A limit holds for each.")
    private int seeds = 1;

    @Option(names = "--threads", paramLabel = "N", description = "Default: one for each core.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "Stop the search after this time.")
    private @Nullable Double timeLimit;

    @Option(
            names = "--evaluations",
            paramLabel = "N",
            description = "Stop after this many evaluations. With a seed, this fixes the result.")
    private @Nullable Long evaluations;

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "A setting of the solver, such as particles=200.")
    private Map<String, Double> values = new LinkedHashMap<>();

    public Solver solver() {
        return Solvers.named(algorithm);
    }

    public int seeds() {
        return seeds;
    }

    public int threads() {
        return threads;
    }

    /** The options win over the imported values, of which the solver takes those that it has. */
    public SolverSettings settings(Map<String, Double> imported) {
        if (timeLimit != null && evaluations != null) {
            throw new InputException("--time-limit and --evaluations exclude each other; give one of them.");
        }
        return new SolverSettings(
                seed,
                threads,
                timeLimit == null ? OptionalDouble.empty() : OptionalDouble.of(timeLimit),
                evaluations == null ? OptionalLong.empty() : OptionalLong.of(evaluations),
                Settings.merged(solver(), imported, values));
    }
}
