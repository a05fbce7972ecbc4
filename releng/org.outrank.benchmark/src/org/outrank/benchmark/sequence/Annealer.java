package org.outrank.benchmark.sequence;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.outrank.base.InputException;

/**
 * The simulated annealing of Santos, Toffolo and others with its defaults, run from the user's own copy, once on each
 * core. It takes the makespan only.
 */
final class Annealer implements Contestant {
    // The columns of its table of progress.
    private static final int VALUE = 3;
    private static final int SECONDS = 5;

    private final Path jar;

    Annealer(Path jar) {
        if (!Files.isRegularFile(jar)) {
            throw new InputException(jar + " is no file; give the annealer's jar, or - to do without.");
        }
        this.jar = jar;
    }

    @Override
    public String name() {
        return "annealer";
    }

    @Override
    public Records run(Course course, double seconds) throws IOException {
        Records records = new Records();
        if (course.isTardiness()) {
            return records;
        }
        Path folder = Files.createTempDirectory("annealer");
        List<Process> children = new ArrayList<>();
        for (int seed = 0; seed < CORES; seed++) {
            List<String> command = new ArrayList<>(List.of(ColdStart.JAVA, "-jar", "" + jar, "" + course.path()));
            command.addAll(List.of("" + folder.resolve(seed + ".sol"), "-time", "" + seconds, "-seed", "" + seed));
            children.add(new ProcessBuilder(command)
                    .redirectOutput(folder.resolve(seed + ".log").toFile())
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start());
        }
        children.forEach(child -> child.onExit().join());
        for (int seed = 0; seed < CORES; seed++) {
            double checked = course.value(sequences(take(folder.resolve(seed + ".sol"))));
            for (String line : take(folder.resolve(seed + ".log"))) {
                String[] cells = line.split("\\|");
                if (line.endsWith("| *")) {
                    records.add(
                            Double.parseDouble(cells[SECONDS]), Math.max(checked, Double.parseDouble(cells[VALUE])));
                }
            }
        }
        Files.delete(folder);
        return records;
    }

    /** The number of machines, then a line for each: its number of tasks, and the tasks. */
    private static int[][] sequences(List<String> lines) {
        return lines.stream()
                .skip(1)
                .limit(Integer.parseInt(lines.get(0)))
                .map(line -> Arrays.stream(line.split(" "))
                        .skip(1)
                        .mapToInt(Integer::parseInt)
                        .toArray())
                .toArray(int[][]::new);
    }

    private static List<String> take(Path file) throws IOException {
        List<String> lines = Files.readAllLines(file);
        Files.delete(file);
        return lines;
    }
}
