package org.outrank.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.outrank.model.storage.StudyFiles;
import org.outrank.study.example.ExampleStudy;

/** The commands generate and experiment, as one feeds the other. */
class ExperimentCommandTest {
    @TempDir
    Path folder;

    private Path days;
    private Path out;

    @BeforeEach
    void generate() {
        days = folder.resolve("freight");
        out = folder.resolve("out");
        JsonObject made = CommandResult.of("generate", folder, "--tasks", 12, "--machines", 11, "--days", 2, "--json")
                .json();
        assertEquals(5 + 2, made.getAsJsonArray("instances").size());
    }

    @Test
    void generatingReplacesNothingUnasked() throws IOException {
        Path day = days.resolve("day-1.csv");
        String before = Files.readString(day);
        assertEquals(
                0,
                CommandResult.of("generate", folder, "--tasks", 12, "--machines", 11)
                        .status());
        assertRefused("--force", "generate", folder, "--kind", "freight", "--seed", 2);
        assertEquals(before, Files.readString(day));
        assertEquals(
                0,
                CommandResult.of("generate", folder, "--kind", "freight", "--seed", 2, "--force")
                        .status());
        assertNotEquals(before, Files.readString(day));
    }

    @Test
    void anObjectiveMatchesItsCriterionInAnyLetterCaseAsInSolve() throws IOException {
        Path instance = Files.writeString(folder.resolve("day.csv"), "task,A,B\nt1,4,6\nt2,8,3\n");
        Path preferences = Files.writeString(folder.resolve("p.json"), """
                {"criteria": [{"name": "Time", "direction": "min", "weight": 1, "indifference": 0}],
                 "lambda": 0.67, "beta": 0.13, "epsilon": 0.08}""");
        CommandResult outcome = CommandResult.of(
                "experiment", instance, "--preferences", preferences, "--out", out, "--seeds", 1, "--evaluations", 50);
        assertEquals(0, outcome.status(), outcome.err());
    }

    @Test
    void runsOnBothKindsAndAddsSeedsWithoutTheFiles() throws IOException {
        JsonObject first = CommandResult.of(
                        "experiment",
                        days,
                        folder.resolve("paper"),
                        "--out",
                        out,
                        "--seeds",
                        1,
                        "--evaluations",
                        50,
                        "--json")
                .json();
        assertEquals(3 * 7, first.get("runs").getAsInt());
        JsonObject opso = first.getAsJsonObject("tables")
                .getAsJsonArray("overview")
                .get(0)
                .getAsJsonObject();
        assertEquals(50, opso.get("Evaluations").getAsInt());

        Files.delete(days.resolve("day-1.csv"));
        JsonObject planned = CommandResult.of("experiment", "--out", out, "--seeds", 2, "--tables-only", "--json")
                .json();
        assertFalse(planned.get("complete").getAsBoolean());
        CommandResult resumed = CommandResult.of("experiment", "--out", out);
        assertTrue(
                resumed.out().startsWith("3 solvers × 7 instances × 2 seeds, 50 evaluations a run.\n"), resumed.out());
    }

    @Test
    void runsOnAStudy() {
        Path study = folder.resolve("example.outrank");
        StudyFiles.save(ExampleStudy.create(), study);
        JsonObject result = CommandResult.of(
                        "experiment",
                        study,
                        "--out",
                        out,
                        "--algorithms",
                        "opso",
                        "--seeds",
                        1,
                        "--evaluations",
                        20,
                        "--json")
                .json();
        assertEquals(
                StudyFiles.load(study).getInstances().size(), result.get("runs").getAsInt());
    }

    @Test
    void resumesAfterAKill() throws IOException, InterruptedException {
        CommandResult.of(
                        "experiment",
                        days,
                        "--out",
                        out,
                        "--seeds",
                        1000,
                        "--evaluations",
                        200,
                        "--tables-only",
                        "--json")
                .json();
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "experiment",
                        "--out",
                        out.toString())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        try {
            while (process.isAlive() && !Files.exists(out.resolve("runs/day-2/opso-1.json"))) {
                Thread.sleep(5);
            }
        } finally {
            process.destroyForcibly().waitFor();
        }
        Map<Path, String> stored = storedRuns();
        assertFalse(stored.isEmpty(), Files.readString(folder.resolve("log")));

        JsonObject resumed = CommandResult.of("experiment", "--out", out, "--seeds", 8, "--json")
                .json();
        assertTrue(resumed.get("complete").getAsBoolean());
        // A run that had been made again would show other times.
        assertTrue(storedRuns().entrySet().containsAll(stored.entrySet()));
        JsonObject unbroken = CommandResult.of(
                        "experiment",
                        days,
                        "--out",
                        folder.resolve("unbroken"),
                        "--seeds",
                        8,
                        "--evaluations",
                        200,
                        "--json")
                .json();
        for (String table : new String[] {"a-roi", "against-edpso-small", "against-ripg-small"}) {
            assertEquals(
                    unbroken.getAsJsonObject("tables").get(table),
                    resumed.getAsJsonObject("tables").get(table));
        }
    }

    @Test
    void badInputNamesItsCauseAndWritesNothing() throws IOException {
        assertRefused("no experiment", "experiment", "--out", out);
        assertRefused("no solver \"pso\"", "experiment", days, "--out", out, "--algorithms", "pso");
        assertRefused("either", "experiment", days, "--out", out, "--evaluations", 9, "--time-limit", 1);
        assertRefused("threads", "experiment", days, "--out", out, "--threads", 0);
        assertRefused("\"nu\"", "experiment", days, "--out", out, "--set", "nu=1");
        assertRefused("freight", "experiment", folder, "--out", out);
        Files.delete(days.resolve("day-2.preferences.json"));
        assertRefused("day-2.preferences.json", "experiment", days, "--out", out);
        assertRefused("class 6", "generate", out, "--classes", 6);
        assertFalse(Files.exists(out));
    }

    private Map<Path, String> storedRuns() throws IOException {
        Map<Path, String> runs = new HashMap<>();
        try (Stream<Path> files = Files.walk(out.resolve("runs"))) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".json")).toList()) {
                runs.put(file, Files.readString(file));
            }
        }
        return runs;
    }

    private static void assertRefused(String cause, Object... arguments) {
        CommandResult outcome = CommandResult.of(arguments);
        assertEquals(2, outcome.status(), outcome.err());
        assertTrue(outcome.err().contains(cause), outcome.err());
    }
}
