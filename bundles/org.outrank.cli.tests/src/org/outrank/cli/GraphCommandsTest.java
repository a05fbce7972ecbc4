package org.outrank.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.outrank.model.Study;
import org.outrank.model.storage.StudyFiles;
import org.outrank.solver.SolverProgress;
import org.outrank.solver.SolverSettings;
import org.outrank.solver.Solvers;
import org.outrank.study.example.ExampleStudy;
import org.outrank.study.solving.PendingRun;

class GraphCommandsTest {
    @TempDir
    Path folder;

    private Path table;
    private Path preferences;

    @BeforeEach
    void writeFiles() throws IOException {
        table = Files.writeString(folder.resolve("table.csv"), "id,time,risk\nslow,720,8\nfast,388,7\nslowest,900,9\n");
        preferences = Files.writeString(folder.resolve("preferences.json"), """
                {"criteria": [
                  {"name": "time", "direction": "min", "weight": 0.6, "indifference": 11, "preVeto": 95, "veto": 145},
                  {"name": "risk", "direction": "min", "weight": 0.4, "indifference": 1}],
                 "lambda": 0.67, "beta": 0.13, "epsilon": 0.08}
                """);
    }

    @Test
    void writesEachFormatByItsEnding() throws IOException {
        for (List<String> format : List.of(
                List.of("svg", "<svg"),
                List.of("png", "PNG"),
                List.of("dot", "digraph"),
                List.of("graphml", "<graphml"))) {
            Path file = folder.resolve("graph." + format.get(0));
            CommandResult outcome = CommandResult.of("graph", table, "--preferences", preferences, "--output", file);
            assertEquals(0, outcome.status(), outcome.err());
            assertTrue(outcome.out().startsWith("fast is the best compromise."));
            assertTrue(new String(Files.readAllBytes(file), StandardCharsets.ISO_8859_1).contains(format.get(1)));
        }
        assertTrue(CommandResult.of("graph", table, "--preferences", preferences, "--format", "dot")
                .out()
                .startsWith("digraph"));
    }

    @Test
    void reducesPUnlessAskedNotTo() {
        assertEquals(2, edges("--every-line"));
        assertEquals(3, edges("--implied"));
        assertEquals(0, edges("--relations=Q,R"));
        assertEquals(1, edges("--focus=fast"));
    }

    @Test
    void explainsAPairWithThePreferredOneFirst() {
        JsonObject json = CommandResult.of("explain", table, "slow", "fast", "--preferences", preferences, "--json")
                .json();
        assertEquals("fast", json.get("a").getAsString());
        assertEquals("P", json.get("relation").getAsString());
        assertEquals(0.4, json.get("concordanceBA").getAsDouble());
        assertEquals(0, json.get("sigmaBA").getAsDouble());
        JsonObject time = json.getAsJsonArray("criteria").get(0).getAsJsonObject();
        assertEquals(332, time.get("difference").getAsInt());
        assertEquals("veto", time.get("zone").getAsString());
        assertTrue(CommandResult.of("explain", table, "--preferences", preferences)
                .out()
                .contains(json.get("sentence").getAsString()));
    }

    @Test
    void takesTheNewestRunOfAStudyWithThePolicyAndTheArchive() {
        Path file = study();
        assertEquals(
                Set.of("candidate", "current policy", "archive"), origins(CommandResult.of("graph", file, "--json")));
        assertEquals(Set.of("archive"), origins(CommandResult.of("graph", file, "--archive-only", "--json")));
        assertEquals(
                Set.of("candidate", "current policy", "other run"),
                origins(CommandResult.of("graph", file, "--with-run", "Run 1", "--no-archive", "--json")));
        CommandResult explained = CommandResult.of("explain", file, "S1", "Day 8");
        assertTrue(explained.out().contains("Day 8") && explained.out().contains(" min"), explained.err());
        assertTrue(explained.err().contains("has changed since this run"));
    }

    @Test
    void badInputIsNamedAndWritesNothing() {
        Path picture = folder.resolve("graph.jpg");
        refused("graph.jpg: the ending", "graph", table, "--preferences", preferences, "--output", picture);
        assertFalse(Files.exists(picture));
        refused(
                "cannot be written",
                "graph",
                table,
                "--preferences",
                preferences,
                "-o",
                folder.resolve("no/graph.svg"));
        refused("not text", "graph", table, "--preferences", preferences, "--format", "png");
        refused("is no study", "graph", table, "--preferences", preferences, "--no-archive");
        refused("no schedule \"quick\"", "explain", table, "quick", "--preferences", preferences);
        refused("named twice", "explain", table, "fast", "fast", "--preferences", preferences);
    }

    private static void refused(String message, Object... arguments) {
        CommandResult outcome = CommandResult.of(arguments);
        assertEquals(2, outcome.status());
        assertTrue(outcome.err().contains(message), outcome.err());
    }

    private int edges(String option) {
        CommandResult outcome = CommandResult.of("graph", table, "--preferences", preferences, option, "--json");
        return outcome.json().getAsJsonArray("edges").size();
    }

    private static Set<String> origins(CommandResult outcome) {
        return outcome.json().getAsJsonArray("nodes").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .map(node -> node.get("origin").getAsString())
                .collect(Collectors.toSet());
    }

    /** Two runs, whose parameter set has changed since. */
    private Path study() {
        Study study = ExampleStudy.create();
        for (int seed = 1; seed <= 2; seed++) {
            SolverSettings settings = SolverSettings.seeded(seed).withEvaluations(2000);
            PendingRun run = new PendingRun(
                    study.getInstances().get(0), study.getActiveParameters(), Solvers.named("opso"), settings, 1);
            run.store(study, run.launch().execute(SolverProgress.SILENT));
        }
        study.getActiveParameters().setLambda(0.7);
        Path file = folder.resolve("study.outrank");
        StudyFiles.save(study, file);
        return file;
    }
}
