package org.outrank.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.outrank.model.storage.StudyFiles;
import org.outrank.study.ExampleStudy;

class SolveCommandTest {
    @TempDir
    private Path folder;

    private Path day;
    private Path preferences;

    @BeforeEach
    void writeFiles() throws IOException {
        day = Files.writeString(
                folder.resolve("day.csv"), "task,machine,time\nT1,A,30\nT1,B,10\nT2,A,20\nT2,B,40\nT3,B,5\n");
        preferences = Files.writeString(folder.resolve("p.json"), """
                {"criteria": [{"name": "Time", "direction": "min", "weight": 1, "indifference": 0}],
                 "lambda": 0.7, "beta": 0.1, "epsilon": 0.05}""");
    }

    @ParameterizedTest
    @ValueSource(strings = {"opso-plus", "opso", "edpso", "ripg"})
    void everySolverFindsTheOnlyGoodSchedule(String solver) {
        JsonObject answer =
                solve("--algorithm", solver, "--evaluations", "3000", "--json").json();
        assertEquals(
                JsonParser.parseString("[{id: S1, objectives: {Time: 20}, assignment: {T1: B, T2: A, T3: B}}]"),
                answer.get("schedules"));
        assertEquals(JsonParser.parseString("[S1]"), answer.get("best"));
        assertEquals(JsonParser.parseString("{Time: {bound: 20, distance: 0, percent: 0}}"), answer.get("bounds"));
        assertEquals(
                JsonParser.parseString("{Time: 45}"),
                answer.getAsJsonObject("currentPolicy").get("objectives"));
    }

    @Test
    void anObjectiveReplacesTheUsualOnes() {
        Outcome outcome = solve("--objective", "time=sum(time)", "--evaluations", "1000");
        assertTrue(outcome.out().contains("Best compromise: S1, Time 35"), outcome.out());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--algorithm tabu | choose from opso-plus",
                "--time-limit 1 --evaluations 5 | exclude each other",
                "--time-limit 0 | greater than 0",
                "--threads 0 | 1 or more",
                "--seeds 0 | choose 1 to",
                "--set swarm=3 | no setting",
                "--objective time=mean(time) | no aggregate",
                "--objective time=sum(cost) | no measure",
                "--objective cost=sum(time) | --objective",
                "--save | no study"
            })
    void badUsageIsExplained(String options, String remedy) {
        Outcome outcome = solve(options.split(" "));
        assertEquals(2, outcome.status());
        assertTrue(outcome.err().contains(remedy), outcome.err());
        assertEquals("", outcome.out());
    }

    @Test
    void aStudyChangesOnlyWhenAskedAndItsRunCanBeRepeated() throws IOException {
        Path study = folder.resolve("a.outrank");
        StudyFiles.save(ExampleStudy.create(), study);
        String before = Files.readString(study);
        assertEquals(0, Outcome.of("solve", study, "--evaluations", 500).status());
        assertEquals(before, Files.readString(study));

        JsonObject first = Outcome.of(
                        "solve", study, "--instance", "Monday", "--seed", 5, "--time-limit", 0.3, "--save", "--json")
                .json();
        assertEquals(
                "Monday", StudyFiles.load(study).getRuns().get(0).getInstance().getName());
        assertFalse(first.getAsJsonArray("schedules").isEmpty());
        JsonObject again =
                Outcome.of("solve", study, "--run", "Run 1", "--json").json();
        assertEquals(5, again.get("seed").getAsInt());
        assertEquals(
                2, Outcome.of("solve", study, "--run", "Run 1", "--seed", 2).status());
    }

    @Test
    void aFailedExportDoesNotCostTheRun() {
        Path study = folder.resolve("a.outrank");
        StudyFiles.save(ExampleStudy.create(), study);
        Outcome outcome =
                Outcome.of("solve", study, "--evaluations", 500, "--save", "--export", day.resolve("below-a-file.csv"));
        assertEquals(2, outcome.status());
        assertEquals(1, StudyFiles.load(study).getRuns().size());
    }

    private Outcome solve(String... options) {
        List<Object> words = new ArrayList<>(List.of("solve", day, "--preferences", preferences));
        words.addAll(List.of(options));
        return Outcome.of(words.toArray());
    }
}
