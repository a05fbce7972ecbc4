package org.outrank.benchmark.solver;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.outrank.base.Texts;
import org.outrank.base.Tolerance;
import org.outrank.experiment.Case;
import org.outrank.solver.SolverProgress;
import org.outrank.solver.SolverResult;
import org.outrank.solver.SolverSettings;
import org.outrank.solver.Solvers;

/**
 * One search in a virtual machine of its own, which compiles the solver while the clock runs, as a user's does.
 *
 * @param values of the best compromise
 * @param firstLed when these values first led the search, in seconds
 */
record ColdRun(double[] values, double firstLed, double seconds, int schedules) {
    static ColdRun of(Sample sample, String solver, long seed, double limit) throws IOException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        ColdRun.class.getName(),
                        sample.file().toString(),
                        solver,
                        Long.toString(seed),
                        Double.toString(limit))
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String answer = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException(solver + " failed on " + sample.file());
        }
        double[] numbers = Arrays.stream(answer.strip().split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
        return new ColdRun(Arrays.copyOfRange(numbers, 3, numbers.length), numbers[0], numbers[1], (int) numbers[2]);
    }

    /** Takes the file, the solver, the seed and the time limit. */
    public static void main(String[] arguments) {
        Case subject = Sample.read(Path.of(arguments[0])).subject();
        SolverSettings settings =
                SolverSettings.seeded(Long.parseLong(arguments[2])).withTimeLimit(Double.parseDouble(arguments[3]));
        Leaders leaders = new Leaders();
        SolverResult result =
                Solvers.named(arguments[1]).solve(subject.problem(), subject.preferences(), settings, leaders);
        double[] best = result.schedules().get(0).values();
        System.out.print(leaders.firstLed(best) + " " + result.seconds() + " "
                + result.schedules().size());
        Arrays.stream(best).forEach(value -> System.out.print(" " + value));
    }

    static String shown(double[] values) {
        return Arrays.stream(values).mapToObj(Texts::number).collect(Collectors.joining("/"));
    }

    /** Notes who led when. */
    static final class Leaders implements SolverProgress {
        private record Lead(double seconds, double[] values) {}

        private final List<Lead> leads = new ArrayList<>();

        @Override
        public void report(double fraction, String message) {}

        @Override
        public void leader(double seconds, long evaluations, double[] values) {
            leads.add(new Lead(seconds, values));
        }

        double firstAnswer() {
            return leads.get(0).seconds();
        }

        double firstLed(double[] values) {
            return leads.stream()
                    .filter(lead -> Tolerance.same(lead.values(), values))
                    .mapToDouble(Lead::seconds)
                    .findFirst()
                    .orElse(Double.NaN);
        }
    }
}
