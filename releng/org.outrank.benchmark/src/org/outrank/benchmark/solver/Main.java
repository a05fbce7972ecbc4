package org.outrank.benchmark.solver;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.outrank.base.InputException;

/** Measures the default solver. docs/measurements.md has the method and the figures. */
public final class Main {
    private static final String USAGE = """
            usage: releng/benchmark solver peers  SECONDS FILE...   beside opso, CP-SAT and Timefold
                   releng/benchmark solver excess SECONDS FILE...   beside CP-SAT alone
                   releng/benchmark solver seeds  SECONDS FILE...   whether ten seeds agree
                   releng/benchmark solver replan SECONDS FILE...   repairs beside CP-SAT, with its seconds for a rung
                   releng/benchmark solver front  SECONDS FILE...   how dense the front is by then
                   releng/benchmark solver scale                    a very large instance, and many objectives""";

    private Main() {}

    public static void main(String[] arguments) throws IOException {
        try {
            switch (arguments.length == 0 ? "" : arguments[0]) {
                case "peers" -> new PeerComparison(seconds(arguments), true).run(samples(arguments));
                case "excess" -> new PeerComparison(seconds(arguments), false).run(samples(arguments));
                case "seeds" -> Seeds.run(seconds(arguments), samples(arguments));
                case "replan" -> Repairs.run(seconds(arguments), samples(arguments));
                case "front" -> Density.run(seconds(arguments), samples(arguments));
                case "scale" -> Scale.run();
                default -> throw new InputException(USAGE);
            }
        } catch (InputException e) {
            System.err.println(e.getMessage());
            System.exit(2);
        }
    }

    private static double seconds(String[] arguments) {
        if (arguments.length < 3 || !arguments[1].matches("\\d+(\\.\\d+)?") || Double.parseDouble(arguments[1]) == 0) {
            throw new InputException(USAGE);
        }
        return Double.parseDouble(arguments[1]);
    }

    private static List<Sample> samples(String[] arguments) {
        return Arrays.stream(arguments).skip(2).map(Path::of).map(Sample::read).toList();
    }
}
