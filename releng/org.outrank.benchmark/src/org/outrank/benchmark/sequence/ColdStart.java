package org.outrank.benchmark.sequence;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.outrank.relations.Criterion;
import org.outrank.relations.CriterionPreference;
import org.outrank.relations.Direction;
import org.outrank.relations.Preferences;
import org.outrank.scheduling.Problem;
import org.outrank.solver.SolverProgress;
import org.outrank.solver.SolverResult;
import org.outrank.solver.SolverSettings;
import org.outrank.solver.Solvers;

/** The default solver in a JVM of its own, which compiles the search while the clock runs, as a user's does. */
final class ColdStart implements Contestant {
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    @Override
    public String name() {
        return Solvers.DEFAULT_ID;
    }

    @Override
    public Records run(Course course, double seconds) throws IOException {
        String classes = System.getProperty("java.class.path");
        Process child = new ProcessBuilder(JAVA, "-cp", classes, getClass().getName(), "" + course.path(), "" + seconds)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        Records records = new Records();
        try (BufferedReader lines = child.inputReader()) {
            lines.lines()
                    .map(line -> line.split(" "))
                    .forEach(cells -> records.add(Double.parseDouble(cells[0]), Double.parseDouble(cells[1])));
        }
        return records;
    }

    /** Takes the instance and the time limit, and prints the second and the value of each record. */
    public static void main(String[] arguments) {
        Problem problem = Course.read(Path.of(arguments[0])).problem();
        solve(problem, Double.parseDouble(arguments[1]), new SolverProgress() {
            @Override
            public void report(double fraction, String message) {}

            @Override
            public void leader(double seconds, long evaluations, double[] values) {
                System.out.println(seconds + " " + values[0]);
            }
        });
    }

    /** Solves for a decision maker who weighs all objectives alike, and wants less of each. */
    static SolverResult solve(Problem problem, double seconds, SolverProgress progress) {
        List<CriterionPreference> criteria = problem.objectiveNames().stream()
                .map(name -> new CriterionPreference(
                        new Criterion(name, Direction.MIN),
                        1,
                        0,
                        CriterionPreference.NO_VETO,
                        CriterionPreference.NO_VETO))
                .toList();
        return Solvers.named(Solvers.DEFAULT_ID)
                .solve(
                        problem,
                        new Preferences(criteria, 0.6, 0.1, 0),
                        SolverSettings.seeded(1).withTimeLimit(seconds),
                        progress);
    }
}
