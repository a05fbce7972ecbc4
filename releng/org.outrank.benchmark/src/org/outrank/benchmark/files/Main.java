package org.outrank.benchmark.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outrank.base.Notices;
import org.outrank.base.Progress;
import org.outrank.base.Sheet;
import org.outrank.io.SheetFiles;
import org.outrank.io.reading.InstanceReading;
import org.outrank.io.reading.InstanceTables;
import org.outrank.io.reading.Proposal;
import org.outrank.io.reading.TableKind;
import org.outrank.io.table.ReadSettings;
import org.outrank.model.storage.StudyFiles;
import org.outrank.scheduling.Instance;
import org.outrank.study.OpenStudy;
import org.outrank.study.imports.Import;
import org.outrank.study.mapping.Instances;

/**
 * Writes a synthetic instance of 5,000 tasks, 150 machines and three measures in each layout. A fresh JVM of 512 MB
 * then imports it as an undoable edit, saves the study, reopens it and compares every value.
 */
public final class Main {
    private static final int TASKS = 5_000;
    private static final int MACHINES = 150;
    private static final List<String> MEASURES = List.of("time", "reliability", "risk");

    private static final String LIST = "orders.csv";
    private static final String MACHINE_LIST = "machines.csv";

    private Main() {}

    /** Without arguments it runs all layouts; a child JVM gets one file. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        if (arguments.length == 1) {
            measure(Path.of(arguments[0]));
            return;
        }
        Path folder = Files.createTempDirectory("outrank-files");
        try {
            System.out.println("| file | MB | import s | save s | reopen s |");
            Sheet[] matrices =
                    IntStream.range(0, MEASURES.size()).mapToObj(Main::matrix).toArray(Sheet[]::new);
            run(folder.resolve("pairs.csv"), pairs());
            SheetFiles.write(folder.resolve(MACHINE_LIST), list("machine", "D", MACHINES, " factor"));
            run(folder.resolve(LIST), list("order", "T", TASKS, " base"));
            run(folder.resolve("matrices.xlsx"), matrices);
            run(folder.resolve("pairs.xlsx"), pairs());
        } finally {
            try (Stream<Path> files = Files.list(folder)) {
                for (Path file : files.toList()) {
                    Files.delete(file);
                }
            }
            Files.delete(folder);
        }
    }

    private static void run(Path file, Sheet... sheets) throws IOException, InterruptedException {
        SheetFiles.write(file, sheets);
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process child = new ProcessBuilder(
                        java,
                        "-Xmx512m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        file.toString())
                .inheritIO()
                .start();
        if (child.waitFor() != 0) {
            throw new IllegalStateException(file + " failed");
        }
    }

    private static void measure(Path file) throws IOException {
        Path saved = Path.of(file + ".outrank");
        OpenStudy open = new OpenStudy(StudyFiles.create("Large"));
        long start = System.nanoTime();
        boolean listed = file.endsWith(LIST);
        Proposal proposal = Proposal.of(
                InstanceTables.open(
                        List.of(file),
                        listed ? Map.of(TableKind.MACHINES, file.resolveSibling(MACHINE_LIST)) : Map.of(),
                        ReadSettings.DETECT,
                        Progress.NONE),
                InstanceReading.NONE.withFormulas(MEASURES.stream()
                        .filter(any -> listed)
                        .map(name -> name + "=[" + name + " base]*100/[" + name + " factor]")
                        .toList()));
        proposal.require(Notices.NONE);
        Import data = Import.of("Day", file.toString(), proposal);
        open.edit("Import", () -> data.change().apply(open.study(), System.err::println));
        long imported = System.nanoTime();
        open.saveAs(saved);
        long written = System.nanoTime();
        Instance again =
                Instances.instance(OpenStudy.open(saved).study().getInstances().get(0));
        long reopened = System.nanoTime();
        for (int k = 0; k < MEASURES.size(); k++) {
            int measure = k;
            if (!Arrays.equals(
                    again.matrix(MEASURES.get(k)),
                    IntStream.range(0, TASKS * MACHINES)
                            .mapToDouble(pair -> listed
                                    ? value(measure, pair / MACHINES) * 100 / value(measure, pair % MACHINES)
                                    : value(measure, pair))
                            .toArray())) {
                throw new IllegalStateException("The values of " + MEASURES.get(k) + " have changed");
            }
        }
        System.out.printf(
                Locale.ROOT,
                "| %s | %.0f | %.1f | %.1f | %.1f |%n",
                file.getFileName(),
                Files.size(file) / 1e6,
                (imported - start) / 1e9,
                (written - imported) / 1e9,
                (reopened - written) / 1e9);
    }

    /** From 1 to 500, with two decimals. */
    private static double value(int measure, int pair) {
        return new SplittableRandom((long) pair * MEASURES.size() + measure).nextInt(100, 50_000) / 100.0;
    }

    private static Sheet pairs() {
        return new Sheet(
                "pairs",
                Stream.concat(Stream.of("task", "machine"), MEASURES.stream()).toList(),
                IntStream.range(0, TASKS * MACHINES)
                        .mapToObj(pair -> List.<Object>of(
                                "T" + pair / MACHINES,
                                "D" + pair % MACHINES,
                                value(0, pair),
                                value(1, pair),
                                value(2, pair)))
                        .toList());
    }

    /** A list with a column for each measure, from which a formula calculates the pairs. */
    private static Sheet list(String noun, String prefix, int rows, String suffix) {
        return new Sheet(
                noun,
                Stream.concat(Stream.of(noun), MEASURES.stream().map(name -> name + suffix))
                        .toList(),
                IntStream.range(0, rows)
                        .mapToObj(row -> List.<Object>of(prefix + row, value(0, row), value(1, row), value(2, row)))
                        .toList());
    }

    private static Sheet matrix(int measure) {
        return new Sheet(
                MEASURES.get(measure),
                line("task", machine -> "D" + machine),
                IntStream.range(0, TASKS)
                        .mapToObj(task ->
                                Main.<Object>line("T" + task, machine -> value(measure, task * MACHINES + machine)))
                        .toList());
    }

    private static <T> List<T> line(T lead, IntFunction<T> cell) {
        return Stream.concat(Stream.of(lead), IntStream.range(0, MACHINES).mapToObj(cell))
                .toList();
    }
}
