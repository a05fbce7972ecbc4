package org.outrank.benchmark.sequence;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.outrank.base.InputException;

/** Measures the default solver on days with times and set-ups. docs/measurements.md has the method and the figures. */
public final class Main {
    private static final String USAGE = """
            usage: releng/benchmark sequence alone SECONDS INSTANCE...
                   releng/benchmark sequence peers SECONDS UPMSP_JAR INSTANCE...   beside CP-SAT, Timefold, an annealer
                   releng/benchmark sequence tight                                 days that only just fit
                   releng/benchmark sequence scale                                 2,000 tasks on 100 machines
            An instance is a file in the set-ups layout (makespan) or a folder of tables (tardiness), with best.csv
            beside it. UPMSP_JAR is the program of github.com/tuliotoffolo/upmsp, or - to do without.""";

    private Main() {}

    public static void main(String[] arguments) throws IOException {
        try {
            switch (arguments.length == 0 ? "" : arguments[0]) {
                case "alone" -> new Race(seconds(arguments, 2), List.of()).run(paths(arguments, 2));
                case "peers" -> new Race(seconds(arguments, 3), peers(arguments[2])).run(paths(arguments, 3));
                case "tight" -> SyntheticDays.tight();
                case "scale" -> SyntheticDays.scale();
                default -> throw new InputException(USAGE);
            }
        } catch (InputException e) {
            System.err.println(e.getMessage());
            System.exit(2);
        }
    }

    private static List<Contestant> peers(String annealer) {
        return annealer.equals("-")
                ? List.of(new CpSatCircuits(), new TimefoldLists())
                : List.of(new CpSatCircuits(), new TimefoldLists(), new Annealer(Path.of(annealer)));
    }

    private static double seconds(String[] arguments, int firstInstance) {
        if (arguments.length <= firstInstance || !Race.isTimeLimit(arguments[1])) {
            throw new InputException(USAGE);
        }
        return Double.parseDouble(arguments[1]);
    }

    private static List<Path> paths(String[] arguments, int first) {
        return Arrays.stream(arguments).skip(first).map(Path::of).toList();
    }
}
