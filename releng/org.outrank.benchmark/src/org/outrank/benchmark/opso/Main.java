package org.outrank.benchmark.opso;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.outrank.base.InputException;
import org.outrank.experiment.Case;
import org.outrank.experiment.CaseFiles;
import org.outrank.io.table.TableReader;
import org.outrank.solver.SolverProgress;
import org.outrank.solver.SolverSettings;
import org.outrank.solver.Solvers;

/**
 * Times the paper's 1000 particles x 500 iterations on instance files or folders, which hold their preferences as for an
 * experiment. The first search of all includes the warming up of the virtual machine, as a user's does.
 */
public final class Main {
    private static final int SEEDS = 3;

    private Main() {}

    public static void main(String[] arguments) {
        try {
            if (arguments.length == 0) {
                throw new InputException("usage: releng/benchmark opso INSTANCE-OR-FOLDER...");
            }
            CaseFiles files = new CaseFiles(Optional.empty(), List.of(), new TableReader(System.err::println));
            int cores = Runtime.getRuntime().availableProcessors();
            System.out.println("Seconds of search: the median and the worst of " + SEEDS + " seeds");
            System.out.printf("%-20s %9s %13s %13s%n", "instance", "size", cores + " threads", "1 thread");
            for (String source : arguments) {
                for (Case subject : files.read(Path.of(source))) {
                    String size = subject.tasks() + " x " + subject.machines();
                    System.out.printf(
                            "%-20s %9s %s %s%n", subject.name(), size, time(subject, cores), time(subject, 1));
                }
            }
        } catch (InputException e) {
            System.err.println(e.getMessage());
            System.exit(2);
        }
    }

    private static String time(Case subject, int threads) {
        double[] seconds = new double[SEEDS];
        Arrays.setAll(
                seconds,
                index -> Solvers.named("opso")
                        .solve(
                                subject.problem(),
                                subject.preferences(),
                                SolverSettings.seeded(index + 1).withThreads(threads),
                                SolverProgress.SILENT)
                        .seconds());
        Arrays.sort(seconds);
        return String.format(Locale.ROOT, "%6.2f %6.2f", seconds[SEEDS / 2], seconds[SEEDS - 1]);
    }
}
