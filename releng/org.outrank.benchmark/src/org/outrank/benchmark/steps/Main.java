package org.outrank.benchmark.steps;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.outrank.base.InputException;
import org.outrank.benchmark.sequence.Race;
import org.outrank.benchmark.sequence.SyntheticDays;

/** Measures the default solver on flexible job shops. docs/measurements.md has the method and the figures. */
public final class Main {
    private static final String USAGE = """
            usage: releng/benchmark steps peers SECONDS FILE...   beside CP-SAT and list scheduling
                   releng/benchmark steps scale                   2,000 synthetic steps on 100 machines
            A file is in the flexible job shop layout, with best.csv beside it.""";

    private Main() {}

    public static void main(String[] arguments) throws IOException {
        try {
            if (List.of(arguments).equals(List.of("scale"))) {
                SyntheticDays.scale(SyntheticJobShop.draw(200, 10, 100, 1));
            } else if (arguments.length > 2 && arguments[0].equals("peers") && Race.isTimeLimit(arguments[1])) {
                new Race(Double.parseDouble(arguments[1]), List.of(new CpSatIntervals(), new EarliestEndRule()))
                        .run(Arrays.stream(arguments).skip(2).map(Path::of).toList());
            } else {
                throw new InputException(USAGE);
            }
        } catch (InputException e) {
            System.err.println(e.getMessage());
            System.exit(2);
        }
    }
}
