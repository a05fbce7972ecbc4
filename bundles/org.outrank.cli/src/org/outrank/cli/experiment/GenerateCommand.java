package org.outrank.cli.experiment;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.outrank.base.InputException;
import org.outrank.base.Texts;
import org.outrank.cli.terminal.Output;
import org.outrank.experiment.Case;
import org.outrank.experiment.CaseFiles;
import org.outrank.experiment.GeneratedFiles;
import org.outrank.experiment.Generator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes synthetic instances. */
@Command(
        name = "generate",
        sortOptions = false,
        description = {
            "Makes synthetic instances, each with its preferences.",
            "By default these are the paper's 45 instances in FOLDER/paper and six freight days in FOLDER/freight."
        })
public final class GenerateCommand implements Runnable {
    private enum Kind {
        ALL,
        PAPER,
        FREIGHT
    }

    @Parameters(paramLabel = "FOLDER", arity = "0..1", description = "Where to put them (default: ${DEFAULT-VALUE}).")
    private Path folder = Path.of("instances");

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same files (default: 1).")
    private long seed = 1;

    @Option(names = "--kind", paramLabel = "KIND", description = "paper, freight or all (the default).")
    private Kind kind = Kind.ALL;

    @Option(
            names = "--tasks",
            paramLabel = "N",
            split = ",",
            description = "Numbers of tasks, in place of the paper's. Freight days take them in turn.")
    private @Nullable List<Integer> tasks;

    @Option(names = "--machines", paramLabel = "M", split = ",", description = "Numbers of machines, likewise.")
    private @Nullable List<Integer> machines;

    @Option(
            names = "--classes",
            paramLabel = "C",
            split = ",",
            description = "Of the paper's classes 1 to 5, whose values reach 25, 50, 100, 200 and 500.")
    private @Nullable List<Integer> classes;

    @Option(names = "--days", paramLabel = "N", description = "The number of freight days (default: ${DEFAULT-VALUE}).")
    private int days = Generator.PAPER_DELIVERIES.size();

    @Option(names = "--force", description = "Replace files that exist with other content.")
    private boolean force;

    @Mixin
    private Output output;

    @Override
    public void run() {
        List<Case> cases = new ArrayList<>();
        if (kind != Kind.FREIGHT) {
            cases.addAll(Generator.material(
                    seed,
                    chosen(tasks, Generator.PAPER_TASKS),
                    chosen(machines, Generator.PAPER_MACHINES),
                    chosen(classes, Generator.PAPER_CLASSES)));
        }
        if (kind != Kind.PAPER) {
            cases.addAll(Generator.freightDays(
                    seed, days, chosen(tasks, Generator.PAPER_DELIVERIES), chosen(machines, Generator.PAPER_DRIVERS)));
        }
        GeneratedFiles.write(folder, cases, force);
        if (output.isJson()) {
            output.json(json(cases));
        } else {
            cases.forEach(subject ->
                    output.line(GeneratedFiles.fileOf(folder, subject).toString()));
            output.line("Wrote " + Texts.count(cases.size(), "synthetic instance") + " from seed " + seed
                    + ", each with its NAME.preferences.json.");
        }
    }

    private static List<Integer> chosen(@Nullable List<Integer> given, List<Integer> ofPaper) {
        List<Integer> numbers = Objects.requireNonNullElse(given, ofPaper);
        if (numbers.isEmpty()) {
            throw new InputException("A list of numbers is empty; write one such as 100,200.");
        }
        return numbers;
    }

    private JsonObject json(List<Case> cases) {
        JsonArray instances = new JsonArray();
        for (Case subject : cases) {
            Path file = GeneratedFiles.fileOf(folder, subject);
            JsonObject entry = new JsonObject();
            entry.addProperty("name", subject.name());
            entry.addProperty("tasks", subject.tasks());
            entry.addProperty("machines", subject.machines());
            entry.addProperty("file", file.toString());
            entry.addProperty("preferences", CaseFiles.ownPreferences(file).toString());
            instances.add(entry);
        }
        JsonObject document = new JsonObject();
        document.addProperty("seed", seed);
        document.add("instances", instances);
        return document;
    }
}
