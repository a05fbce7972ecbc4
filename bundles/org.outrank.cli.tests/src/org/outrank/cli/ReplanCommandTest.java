package org.outrank.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outrank.model.Run;
import org.outrank.model.storage.StudyFiles;
import org.outrank.study.Names;

class ReplanCommandTest {
    @TempDir
    private Path folder;

    private Path day;
    private Path plan;

    @BeforeEach
    void writeFiles() throws IOException {
        day = Files.writeString(
                folder.resolve("time.csv"), "task,A,B\nT1,10,10\nT2,10,12\nT3,10,10\nT4,10,10\nrush,5,5\n");
        plan = Files.writeString(folder.resolve("plan.csv"), "machine,task,start\nA,T1,0\nA,T2,10\nB,T3,0\nB,T4,10\n");
    }

    @Test
    void aBreakdownMovesWhatItMustAndTheNextRepairStartsFromThere() {
        Path next = folder.resolve("next.xlsx");
        JsonObject rung = first(CommandResult.of(
                "replan", day, "--plan", plan, "--now", 15, "--down", "a", "--dispatch", next, "--json"));
        assertEquals(1, rung.get("moved").getAsInt());
        assertEquals(JsonParser.parseString("{time: 37}"), rung.get("objectives"));
        assertEquals(
                JsonParser.parseString("[{task: T1, start: 0, end: 10}]"),
                rung.getAsJsonObject("timetable").get("A"));

        rung = first(CommandResult.of(
                "replan",
                day,
                "--plan",
                next,
                "--now",
                16,
                "--down",
                "A",
                "--cancel",
                "rush",
                "--ends",
                "T4=25",
                "--json"));
        assertEquals(0, rung.get("moved").getAsInt());
        assertEquals(JsonParser.parseString("{time: 37}"), rung.get("objectives"));
    }

    @Test
    void theFirstRepairIsToldWithTheProgress() {
        CommandResult outcome = CommandResult.of("replan", day, "--plan", plan, "--now", 15, "--down", "A");

        assertTrue(outcome.err().contains("First repair: Moving 1 task to another machine"), outcome.err());
        assertTrue(outcome.out().startsWith("A is out from 15 on."), outcome.out());
    }

    @Test
    void aClockTimeIsReadInTheUnitOfTheInstance() throws IOException {
        Path hours = Files.writeString(folder.resolve("hours.csv"), "task,machine,time (h)\nT1,A,2\nT2,A,2\nT2,B,2\n");
        Files.writeString(plan, "machine,task,start\nA,T1,0\nA,T2,2\n");
        JsonObject rung = first(
                CommandResult.of("replan", hours, "--plan", plan, "--now", "1:30", "--limit", "time<=3:30", "--json"));
        assertEquals(JsonParser.parseString("{time: 3.5}"), rung.get("objectives"));
    }

    @Test
    void aStudyKeepsTheRepairAfterItsPlan() {
        Path file = folder.resolve("day.outrank");
        assertEquals(0, CommandResult.of("import", file, "--instance", day).status());
        assertEquals(
                0,
                CommandResult.of("replan", file, "--plan", plan, "--now", 5, "--save")
                        .status());
        CommandResult second = CommandResult.of("replan", file, "--now", 6, "--pin", "T4=A", "--save");
        assertEquals(0, second.status(), second.err());

        List<Run> runs = StudyFiles.load(file).getRuns();
        assertEquals(List.of("Re-plan at 5", "Re-plan at 6"), Names.of(runs));
        assertSame(runs.get(0).getChosen(), runs.get(1).getPrevious());
        assertEquals(0, runs.get(1).getChosen().getAssignment().toInts()[3]);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --down   | C     | no machine "C"
            --cancel | T9    | no task "T9"
            --pin    | T1=B  | T1 started on A at 0
            --pin    | T1    | as in --pin
            --ends   | T2=30 | T2 has not started
            """)
    void anEventThatCannotHaveHappenedIsRefused(String option, String value, String words) {
        CommandResult outcome = CommandResult.of("replan", day, "--plan", plan, "--now", 5, option, value);
        assertEquals(2, outcome.status());
        assertTrue(outcome.err().contains(words), outcome.err());
    }

    private static JsonObject first(CommandResult outcome) {
        return outcome.json().getAsJsonArray("schedules").get(0).getAsJsonObject();
    }
}
