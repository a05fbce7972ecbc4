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
import org.outrank.model.Run;
import org.outrank.model.storage.StudyFiles;
import org.outrank.study.example.ExampleStudy;
import org.outrank.study.mapping.InstanceVersions;
import org.outrank.study.mapping.Instances;
import org.outrank.study.solving.Runs;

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
        assertEquals(JsonParser.parseString("""
                        [{id: S1, objectives: {Time: 20}, assignment: {T1: B, T2: A, T3: B}, unassigned: [],
                          timetable: {A: [{task: T2, start: 0, end: 20}],
                                      B: [{task: T3, start: 0, end: 5}, {task: T1, start: 5, end: 15}]}}]"""), answer.get("schedules"));
        assertEquals(JsonParser.parseString("{objective: Time, bound: 20, percent: 0}"), answer.get("proof"));
        assertEquals(JsonParser.parseString("[S1]"), answer.get("best"));
        assertEquals(JsonParser.parseString("{Time: {bound: 20, distance: 0, percent: 0}}"), answer.get("bounds"));
        assertEquals(
                JsonParser.parseString("{Time: 45}"),
                answer.getAsJsonObject("currentPolicy").get("objectives"));
    }

    @Test
    void anObjectiveReplacesTheUsualOnes() {
        CommandResult outcome = solve("--objective", "time=sum(time)", "--evaluations", "1000");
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
        CommandResult outcome = solve(options.split(" "));
        assertEquals(2, outcome.status());
        assertTrue(outcome.err().contains(remedy), outcome.err());
        assertEquals("", outcome.out());
    }

    @Test
    void aStudyChangesOnlyWhenAskedAndItsRunCanBeRepeated() throws IOException {
        Path study = folder.resolve("a.outrank");
        StudyFiles.save(ExampleStudy.create(), study);
        String before = Files.readString(study);
        assertEquals(0, CommandResult.of("solve", study, "--evaluations", 500).status());
        assertEquals(before, Files.readString(study));

        JsonObject first = CommandResult.of(
                        "solve", study, "--instance", "Monday", "--seed", 5, "--time-limit", 0.3, "--save", "--json")
                .json();
        assertEquals(
                "Monday", StudyFiles.load(study).getRuns().get(0).getInstance().getName());
        assertFalse(first.getAsJsonArray("schedules").isEmpty());
        JsonObject again =
                CommandResult.of("solve", study, "--run", "Run 1", "--json").json();
        assertEquals(5, again.get("seed").getAsInt());
        assertEquals(
                2,
                CommandResult.of("solve", study, "--run", "Run 1", "--seed", 2).status());
    }

    @Test
    void aFailedExportDoesNotCostTheRun() {
        Path study = folder.resolve("a.outrank");
        StudyFiles.save(ExampleStudy.create(), study);
        CommandResult outcome = CommandResult.of(
                "solve", study, "--evaluations", 500, "--save", "--export", day.resolve("below-a-file.csv"));
        assertEquals(2, outcome.status());
        assertEquals(1, StudyFiles.load(study).getRuns().size());
    }

    @Test
    void oneObjectiveNeedsNoPreferences() {
        assertEquals(
                JsonParser.parseString("{time: 20}"),
                best(CommandResult.of("solve", day, "--json").json()).get("objectives"));
        assertEquals(
                JsonParser.parseString("{work: 75}"),
                best(CommandResult.of("solve", day, "--objective", "work=sum(time)", "--maximize", "Work", "--json")
                                .json())
                        .get("objectives"));

        Path study = folder.resolve("a.outrank");
        assertEquals(0, CommandResult.of("import", study, "--instance", day).status());
        assertEquals(0, CommandResult.of("solve", study, "--save").status());
        assertEquals(
                JsonParser.parseString("{time: 20}"),
                best(CommandResult.of("solve", study, "--run", "Run 1", "--json")
                                .json())
                        .get("objectives"));
    }

    @ParameterizedTest
    @CsvSource({"time<=20, 20, met", "time<=19, 20, impossible", "time>=31, 45, met", "time>=80, 55, impossible"})
    void aLimitIsMetOrGivesTheNearestSchedule(String limit, int value, String status) {
        JsonObject verdict = solve("--limit", limit, "--json")
                .json()
                .getAsJsonArray("limits")
                .get(0)
                .getAsJsonObject();

        assertEquals(status, verdict.get("status").getAsString());
        assertEquals(value, verdict.get("value").getAsInt());
    }

    @Test
    void aDayThatDoesNotFitLeavesOutTheLeastWeight() throws IOException {
        Path machines = Files.writeString(folder.resolve("m.csv"), "machine,max_tasks\nA,1\nB,1\n");
        Path tasks = Files.writeString(folder.resolve("t.csv"), "task,weight\nT1,3\nT2,3\nT3,1\n");
        CommandResult outcome = solve("--machines", machines.toString(), "--tasks", tasks.toString(), "--json");

        JsonObject left =
                best(outcome.json()).getAsJsonArray("unassigned").get(0).getAsJsonObject();
        assertEquals(
                JsonParser.parseString("{T1: B, T2: A}"), best(outcome.json()).get("assignment"));
        assertTrue(left.get("reason").getAsString().contains("B takes at most 1"), left.toString());
        assertTrue(outcome.json().get("proof").isJsonNull());
        assertTrue(outcome.out().contains("It is proven that there is no room for all tasks."), outcome.out());
        assertTrue(outcome.err().contains("leaves out 1 task"), outcome.err());
    }

    @ParameterizedTest
    @ValueSource(strings = {"opso", "edpso", "ripg"})
    void aPublishedSolverRefusesWhatItCannotKeep(String solver) {
        CommandResult outcome = solve("--algorithm", solver, "--limit", "time<=30");

        assertEquals(2, outcome.status());
        assertTrue(outcome.err().contains(solver + " does not support hard limits; choose opso-plus"), outcome.err());
    }

    @Test
    void aSavedRunKeepsItsLimitsAndLeavesTheInstanceAlone() {
        Path study = folder.resolve("a.outrank");
        StudyFiles.save(ExampleStudy.create(), study);
        CommandResult.of(
                        "solve",
                        study,
                        "--instance",
                        "Monday",
                        "--limit",
                        "time<=5",
                        "--evaluations",
                        2000,
                        "--save",
                        "--json")
                .json();

        Run run = StudyFiles.load(study).getRuns().get(0);
        assertEquals(1, Instances.limits(run.getInstance()).size());
        assertEquals(List.of(), Instances.limits(InstanceVersions.original(run.getInstance())));
        assertFalse(Runs.isOutOfDate(run));
        assertEquals(
                1,
                CommandResult.of("solve", study, "--run", "Run 1", "--json")
                        .json()
                        .getAsJsonArray("limits")
                        .size());
    }

    @Test
    void aDispatchListCanBeReplanned() {
        Path list = folder.resolve("plan.csv");
        assertEquals(0, solve("--dispatch", list.toString()).status());

        JsonObject repair = CommandResult.of("replan", day, "--plan", list, "--now", 1, "--json")
                .json();
        assertEquals(0, best(repair).get("moved").getAsInt());
    }

    private static JsonObject best(JsonObject answer) {
        return answer.getAsJsonArray("schedules").get(0).getAsJsonObject();
    }

    private CommandResult solve(String... options) {
        List<Object> words = new ArrayList<>(List.of("solve", day, "--preferences", preferences));
        words.addAll(List.of(options));
        return CommandResult.of(words.toArray());
    }
}
