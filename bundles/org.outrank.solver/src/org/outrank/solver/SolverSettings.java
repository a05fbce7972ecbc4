package org.outrank.solver;

import java.util.Collections;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.TreeMap;
import org.outrank.base.InputException;

/**
 * How one search runs. Without a limit, a solver stops by a rule of its own.
 *
 * @param timeLimit in seconds
 * @param options values for the solver's {@link SolverOption}s, by key
 */
public record SolverSettings(
        long seed, int threads, OptionalDouble timeLimit, OptionalLong evaluations, Map<String, Double> options) {
    public SolverSettings {
        if (threads < 1) {
            throw new InputException("The number of threads is " + threads + "; choose 1 or more.");
        }
        if (!(timeLimit.orElse(1) > 0) || Double.isInfinite(timeLimit.orElse(1))) {
            throw new InputException("The time limit must be a number of seconds greater than 0.");
        }
        if (evaluations.orElse(1) < 1) {
            throw new InputException("The number of evaluations must be 1 or more.");
        }
        options = Collections.unmodifiableMap(new TreeMap<>(options));
    }

    /** All cores, no limit, and the solver's defaults. */
    public static SolverSettings seeded(long seed) {
        int cores = Runtime.getRuntime().availableProcessors();
        return new SolverSettings(seed, cores, OptionalDouble.empty(), OptionalLong.empty(), Map.of());
    }

    public SolverSettings withSeed(long newSeed) {
        return new SolverSettings(newSeed, threads, timeLimit, evaluations, options);
    }

    public SolverSettings withThreads(int count) {
        return new SolverSettings(seed, count, timeLimit, evaluations, options);
    }

    public SolverSettings withTimeLimit(double seconds) {
        return new SolverSettings(seed, threads, OptionalDouble.of(seconds), evaluations, options);
    }

    public SolverSettings withEvaluations(long count) {
        return new SolverSettings(seed, threads, timeLimit, OptionalLong.of(count), options);
    }

    public SolverSettings withOptions(Map<String, Double> values) {
        return new SolverSettings(seed, threads, timeLimit, evaluations, values);
    }
}
