package org.outrank.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outrank.model.storage.StudyFiles;
import org.outrank.study.Names;

class ReplanDatesTest {
    private static final String THREE_TASKS = "task,machine,time (min)\nA,M,10\nB,M,10\nC,M,10\n";

    @TempDir
    private Path folder;

    @Test
    void toldEndsStandAlsoInARepairOfTheRepairsList() throws IOException {
        Path jobs = file("jobs.csv", THREE_TASKS);
        Path plan = file("plan.csv", "machine,task,start\nM,A,0\nM,B,10\nM,C,20\n");
        Path next = folder.resolve("next.csv");
        JsonObject first = timetable(run(
                "replan", jobs, "--plan", plan, "--now", 44, "--ends", "A=30", "--ends", "B=50", "--dispatch", next));

        assertEquals(
                JsonParser.parseString(
                        "[{task: A, start: 0, end: 30}, {task: B, start: 30, end: 50}, {task: C, start: 50, end: 60}]"),
                first.get("M"));
        assertEquals(first, timetable(run("replan", jobs, "--plan", next, "--now", 46)));
    }

    @Test
    void aTaskThatEndedAsABreakBeganIsDoneThoughItsListRoundsTheHours() throws IOException {
        Path jobs = file("jobs.csv", "task,machine,time (h)\nA,M,20 min\nB,M,1\n");
        Path lunch = file("down.csv", "machine,from,until\nM,2026-03-02 12:00,2026-03-02 13:00\n");
        Path plan = file("plan.csv", "machine,task,start\nM,A,11.66666666667\nM,B,13\n");
        JsonObject repair = timetable(run("replan", jobs, "--plan", plan, "--downtimes", lunch, "--now", "12:30"));
        assertEquals(List.of("2026-03-02T12:00:00", "2026-03-02T14:00:00"), ends(repair, "M"));
    }

    @Test
    void aRepairFromAListSaysThatItsFiguresLeaveOutThePartThatWasDoneBefore() throws IOException {
        Path jobs = file("jobs.csv", "task,machine,time (min)\nA,M,60\nA,N,60\n");
        Path tasks = file("tasks.csv", "task,pause\nA,yes\n");
        Path plan = file("plan.csv", "machine,task,start\nM,A,0\n");

        Path next = plan.resolveSibling("next.csv");
        CommandResult.of(
                "replan", jobs, "--tasks", tasks, "--plan", plan, "--now", 20, "--down", "M", "--dispatch", next);

        for (String format : List.of("--json", "--seed=1")) {
            CommandResult result =
                    CommandResult.of("replan", jobs, "--tasks", tasks, "--plan", next, "--now", 30, format);
            assertTrue(
                    result.out().contains("leave out the part of A that was done before"), result.out() + result.err());
        }
    }

    @Test
    void aDatedPlanDatesItsInstanceAndItsStudy() throws IOException {
        Path study = folder.resolve("week.outrank");
        Path plan = file("plan.csv", "machine,task,start\nM,A,2026-03-04 08:00\nM,B,2026-03-09 08:00\n");
        assertEquals(
                0,
                CommandResult.of("import", study, "--instance", file("jobs.csv", THREE_TASKS))
                        .status());
        JsonObject first = timetable(
                run("replan", study, "--plan", plan, "--now", "2026-03-09 08:05", "--ends", "B=9:00", "--save"));
        assertEquals(List.of("2026-03-04T08:10:00", "2026-03-09T09:00:00", "2026-03-09T09:10:00"), ends(first, "M"));

        assertEquals(first, timetable(run("replan", study, "--now", "8:30", "--save")));
        assertEquals(
                List.of("Re-plan at Mon 9 Mar 08:05", "Re-plan at Mon 9 Mar 08:30"),
                Names.of(StudyFiles.load(study).getRuns()));
    }

    @Test
    void aPlanThatBeginsBeforeTheOtherTablesSharesTheirOrigin() throws IOException {
        Path plan = file("plan.csv", "machine,task,start\nM,A,2026-03-04 08:00\nM,B,2026-03-05 08:00\n");
        Path down = file("down.csv", "machine,from,until\nM,2026-03-05 07:00,2026-03-05 16:00\n");
        JsonObject repair = timetable(
                run("replan", file("jobs.csv", THREE_TASKS), "--plan", plan, "--downtimes", down, "--now", "Thu 7:00"));
        assertEquals(List.of("2026-03-04T08:10:00", "2026-03-05T16:10:00", "2026-03-05T16:20:00"), ends(repair, "M"));
    }

    @Test
    void theRestOfATaskIsNotDoneTwiceInTheNextRepair() throws IOException {
        Path jobs = file("jobs.csv", "task,machine,time (h)\nA,M,10\nA,N,20\n");
        Path plan = file("plan.csv", "machine,task,start\nM,A,2026-03-04 08:00\n");
        Path next = folder.resolve("next.xlsx");
        CommandResult first =
                run("replan", jobs, "--pause", "--plan", plan, "--now", "12:00", "--down", "M", "--dispatch", next);

        assertEquals(List.of("2026-03-05T00:00:00"), ends(timetable(first), "N"));
        assertTrue(first.json().get("changes").toString().contains("40% of it is done"));
        assertEquals(
                timetable(first),
                timetable(run("replan", jobs, "--pause", "--plan", next, "--now", "13:00", "--down", "M")));
    }

    @ParameterizedTest
    @CsvSource({
        "list.csv,min,true",
        "list.xlsx,min,true",
        "list.csv,h,true",
        "list.xlsx,h,true",
        "list.csv,min,false",
        "list.xlsx,min,false",
        "list.csv,h,false",
        "list.xlsx,h,false"
    })
    void anExportedListReadsBackToTheSamePlan(String name, String unit, boolean dated) throws IOException {
        Path jobs = file("jobs.csv", "task,machine,time (" + unit + ")\nA,M,7.3333\nB,M,19.871\nC,M,11.49\n");
        Path shifts =
                file("shifts.csv", "machine,days,from,until\n," + (dated ? "Mon-Fri" : "Mon-Sun") + ",08:00,16:20\n");
        List<Object> day = new ArrayList<>(List.of(jobs, "--shifts", shifts, "--pause"));
        day.addAll(dated ? List.of("--start", "2026-03-27 06:30", "--zone", "Europe/Berlin") : List.of());
        Path list = folder.resolve(name);
        CommandResult solved = run("solve", day, "--dispatch", list);
        CommandResult repaired = run("replan", day, "--plan", list, "--now", dated ? "2026-04-20" : "500:00");

        assertEquals(timetable(solved), timetable(repaired));
        assertFalse(repaired.err().contains(name), repaired.err());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            08:00,480.4,490.4 | 0 | 480.4 |
            09:00,480,490     | 0 | 540   | is used: 09:00
            08:00,540,490     | 0 | 540   | is used: 09:00
            09:00,480,        | 2 | 0     | correct one of the two
            """)
    void aClashOfTheTwoStartsIsTold(String cells, int status, double start, String words) throws IOException {
        Path plan = file("plan.csv", "machine,task,starts at,start,end\nM,A," + cells + "\n");
        CommandResult repair = run("replan", file("jobs.csv", THREE_TASKS), "--plan", plan, "--now", "10:00");

        assertEquals(status, repair.status());
        assertTrue(
                words == null
                        ? !repair.err().contains("starts at")
                        : repair.err().contains(words),
                repair.err());
        if (status == 0) {
            JsonElement first = timetable(repair).getAsJsonArray("M").get(0);
            assertEquals(start, first.getAsJsonObject().get("start").getAsDouble());
        }
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static CommandResult run(Object... arguments) {
        return CommandResult.of(Stream.concat(Stream.of(arguments), Stream.of("--json"))
                .flatMap(argument -> argument instanceof List<?> several ? several.stream() : Stream.of(argument))
                .toArray());
    }

    private static JsonObject timetable(CommandResult result) {
        return result.json()
                .getAsJsonArray("schedules")
                .get(0)
                .getAsJsonObject()
                .getAsJsonObject("timetable");
    }

    private static List<String> ends(JsonObject timetable, String machine) {
        return timetable.getAsJsonArray(machine).asList().stream()
                .map(slot -> slot.getAsJsonObject().get("endsAt").getAsString())
                .toList();
    }
}
