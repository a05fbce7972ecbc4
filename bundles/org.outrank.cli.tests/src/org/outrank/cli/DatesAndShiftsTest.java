package org.outrank.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outrank.model.InstanceEntry;
import org.outrank.model.OutrankFactory;
import org.outrank.model.ScheduleEntry;
import org.outrank.model.Study;
import org.outrank.model.storage.StudyFiles;
import org.outrank.study.mapping.Schedules;

/** Ordinary files with dates, units and shifts, and their right results. All are synthetic. */
class DatesAndShiftsTest {
    @TempDir
    Path scratch;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            date-only-means-midnight | orders.csv --tasks tasks.csv --machines machines.csv | 960 | 0
            date-only-means-midnight | orders.csv --tasks due.csv --machines machines.csv --objective late=tardiness(time) | 0 | 0
            past-48h | pairs.csv --tasks tasks.csv | 97 | 0
            units-not-converted | jobs.csv --setups setups.csv | 210 | 0
            units-not-converted | due.csv --objective late=tardiness(time) | 0 | 0
            units-not-converted | jobs.csv --machines cap.csv | 120 | 0
            hours-read-as-minutes | control.csv --objective late=tardiness(time) | 16 | 0
            hours-read-as-minutes | orders.csv --objective late=tardiness(processing~time) | 16 | 0
            hours-read-as-minutes | orders2.csv --objective late=tardiness(run_time_hr) | 16 | 0
            zones-dst | time.csv --tasks tasks.csv | 0 | 1
            zones-dst | time.csv --tasks utc.csv | 630 | 0
            dates-origin-per-file | times.csv --downtimes lasting.csv --start 2026-03-05T08:00 --limit time>=500 | 540 | 0
            almost-minute | pairs.csv --tasks tasks.xlsx | 630 | 0
            several-shifts-a-machine | jobs.csv --machines split.csv | 1160 | 0
            forbidden-changeover | jobs.csv --setups setups.csv | 100 | 0
            forbidden-changeover | jobs.csv --setups full.csv --machines state.csv | 130 | 0
            """)
    void theValueIsRight(String folder, String arguments, double value, int leftOut) throws URISyntaxException {
        JsonObject best = solve(folder, arguments);
        assertEquals(
                value,
                best.getAsJsonObject("objectives")
                        .asMap()
                        .values()
                        .iterator()
                        .next()
                        .getAsDouble());
        assertEquals(leftOut, best.getAsJsonArray("unassigned").size());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            dates-origin-per-file | orders.csv --downtimes maintenance.csv | Press 2 | 2026-03-05T10:30
            dates-origin-per-file | week.xlsx | Press 2 | 2026-03-05T10:30
            dates-lost-in-output | orders.csv --tasks tasks.csv --machines machines.csv | Press | 2026-03-09T12:00
            dates-origin-per-file | orders.csv --downtimes lasting.csv | Press 2 | 2026-03-05T10:30
            hours-read-as-minutes | orders2.csv | Press | 2026-03-04T12:00
            hours-read-as-minutes | orders2.csv --start 2026-03-01T06:00 | Press | 2026-03-03T18:00
            several-shifts-a-machine | rooms.csv --machines sessions.csv --tasks windows.csv | S1 | 2026-03-02T10:00
            job-longer-than-shift | jobs.csv --machines machines.csv --downtimes nights.csv --pause | Press | 2026-03-03T16:00
            zones-dst | time.csv --start 2026-03-29T01:00 --zone Europe/Berlin | A | 2026-03-29T04:30
            zones-dst | time.csv --start 2026-03-29T01:00 --time-unit hours | A | 2026-04-04T07:00
            """)
    void theLastEndIsDated(String folder, String arguments, String machine, String end) throws URISyntaxException {
        assertEquals(end + ":00", lastEnd(solve(folder, arguments), machine));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            dates-origin-per-file | week.xlsx | midnight on Wed 4 Mar 2026
            dates-origin-per-file | week.xlsx | read as minutes
            dates-origin-per-file | week.xlsx --limit time<=2026-03-04 | no schedule meets the limit
            dates-lost-in-output | orders.csv --tasks tasks.csv --machines machines.csv | Mon 9 Mar 08:00
            past-48h | pairs.csv --tasks t2.csv --limit time<=50:00 | no schedule meets the limit
            hours-read-as-minutes | control.csv --objective late=tardiness(time) --limit late<=900~min | limit of late at most 15 h
            zones-dst | time.csv --tasks utc.csv | zone UTC+01:00
            job-longer-than-shift | jobs.csv --machines machines.csv --downtimes nights.csv | --pause
            pinned-task-dropped | jobs.csv --machines machines.csv --tasks tasks.csv | required
            """)
    void itIsTold(String folder, String arguments, String words) throws URISyntaxException {
        CommandResult result = run(folder, "solve " + arguments + " --evaluations 2000");
        assertEquals(0, result.status(), result.err());
        assertTrue((result.out() + result.err()).contains(words), result.out() + result.err());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            false-shift-notice | orders.csv --machines machines.csv | 00:00
            hours-read-as-minutes | orders2.csv | read as minutes
            dates-origin-per-file | week.xlsx --limit time<=2026-03-05 | no schedule meets
            dates-origin-per-file | week.xlsx --start 2026-03-04T08:00 | midnight
            """)
    void nothingFalseIsTold(String folder, String arguments, String words) throws URISyntaxException {
        CommandResult result = run(folder, "solve " + arguments + " --json --evaluations 2000");
        assertEquals(0, result.status(), result.err());
        assertFalse(result.err().contains(words), result.err());
    }

    @Test
    void aRequiredTaskKeepsItsPlace() throws IOException, URISyntaxException {
        Files.writeString(scratch.resolve("must.csv"), "task,required\nPromised,yes\n");
        JsonObject best = solve("pinned-task-dropped", "jobs.csv --machines machines.csv --tasks @must.csv");
        assertTrue(best.getAsJsonObject("assignment").has("Promised"));
    }

    @Test
    void aLaterTableCountsFromTheStudysStart() throws URISyntaxException {
        String folder = "dates-origin-per-file";
        run(folder, "import @s.outrank --instance times.csv --tasks tasks.csv --json")
                .json();
        run(folder, "solve @s.outrank --save --json --evaluations 2000").json();
        JsonObject repair = run(
                        folder, "replan @s.outrank --now 12:00 --downtimes maintenance.csv --dispatch @list.csv --json")
                .json();
        assertTrue(repair.toString().contains("2026-03-05T10:30:00"), repair.toString());
        assertTrue(repair.toString().contains("2026-03-04T11:00:00"), repair.toString());

        run(folder, "import @s.outrank --downtimes maintenance.csv --json").json();
        assertEquals("2026-03-05T10:30:00", lastEnd(solve(folder, "@s.outrank"), "Press 2"));
    }

    @Test
    void aDispatchListAndARepairKeepTheDates() throws IOException, URISyntaxException {
        String day = "orders.csv --tasks tasks.csv --machines machines.csv";
        solve("dates-lost-in-output", day + " --dispatch @list.csv");
        assertTrue(Files.readString(scratch.resolve("list.csv")).contains("2026-03-09 08:00"));

        JsonObject repair = run(
                        "dates-lost-in-output", "replan " + day + " --plan plan.csv --now 2026-03-04~13:00 --json")
                .json();
        assertTrue(repair.toString().contains("2026-03-09T08:00:00"), repair.toString());
    }

    @Test
    void aStudyTakesAnotherStartAndUnitAndKeepsItsDatesAndLimits() throws URISyntaxException {
        String folder = "date-only-means-midnight";
        run(
                        folder,
                        "import @s.outrank --instance orders.csv --machines machines.csv --limit time<=2026-03-04~08:08 --json")
                .json();
        String changes = " --start 2026-03-03 --time-unit seconds";
        CommandResult once = run(folder, "solve @s.outrank --json" + changes);
        assertEquals("2026-03-04T08:08:00", lastEnd(best(once), "Press"));
        assertFalse(once.err().contains("no schedule meets"), once.err());

        run(folder, "import @s.outrank --json" + changes).json();
        assertEquals("2026-03-04T08:08:00", lastEnd(solve(folder, "@s.outrank --time-unit hours"), "Press"));
        var instance =
                StudyFiles.load(scratch.resolve("s.outrank")).getInstances().get(0);
        assertEquals(32 * 3600 + 480, instance.getObjectives().get(0).getAtMost(), 1e-6);
        assertEquals("s", instance.getObjectives().get(0).getCriterion().getUnit());
    }

    @Test
    void aReleaseAtTheStartOutlivesAnEarlierStart() throws IOException, URISyntaxException {
        Files.writeString(scratch.resolve("one.csv"), "task,A,release\nT1,60,2026-03-04\n");
        run("zones-dst", "import @s.outrank --instance @one.csv --json").json();
        assertEquals("2026-03-04T01:00:00", lastEnd(solve("zones-dst", "@s.outrank --start 2026-03-02"), "A"));
    }

    @Test
    void aQuestionOnADatedStudyHasDates() throws IOException, URISyntaxException {
        Files.writeString(scratch.resolve("two.csv"), "task,machine,time,cost\nA,M,60,9\nA,N,180,1\n");
        run(
                        "zones-dst",
                        "import @s.outrank --instance @two.csv --start 2026-03-04 --json"
                                + " --objective time=makespan(time) --objective cost=sum(cost)")
                .json();
        Study study = StudyFiles.load(scratch.resolve("s.outrank"));
        InstanceEntry instance = study.getInstances().get(0);
        for (double[] values : new double[][] {{60, 9}, {180, 1}}) {
            ScheduleEntry schedule = OutrankFactory.eINSTANCE.createScheduleEntry();
            schedule.setName("S" + study.getArchive().size());
            schedule.setInstance(instance);
            for (int k = 0; k < values.length; k++) {
                Schedules.setValue(schedule.getValues(), study.getCriteria().get(k), values[k]);
            }
            study.getArchive().add(schedule);
        }
        StudyFiles.save(study, scratch.resolve("s.outrank"));

        CommandResult question = run("zones-dst", "ask @s.outrank");
        assertTrue(question.out().contains("Wed 4 Mar 03:00"), question.out() + question.err());
    }

    @Test
    void aPlanMayHaveSerialDates() throws IOException, URISyntaxException {
        Files.writeString(scratch.resolve("one.csv"), "task,M\nA,60\n");
        Files.writeString(scratch.resolve("plan.csv"), "machine,task,start\nM,A,46085.375\n");
        CommandResult repair = run("zones-dst", "replan @one.csv --plan @plan.csv --now 09:30 --json");
        assertEquals("2026-03-04T10:00:00", lastEnd(best(repair), "M"));
    }

    private static String lastEnd(JsonObject schedule, String machine) {
        List<JsonElement> slots =
                schedule.getAsJsonObject("timetable").getAsJsonArray(machine).asList();
        return slots.get(slots.size() - 1).getAsJsonObject().get("endsAt").getAsString();
    }

    private static JsonObject best(CommandResult result) {
        return result.json().getAsJsonArray("schedules").get(0).getAsJsonObject();
    }

    private JsonObject solve(String folder, String arguments) throws URISyntaxException {
        return best(run(folder, "solve " + arguments + " --evaluations 2000 --json"));
    }

    /** A word with an extension is a file of the case, or behind "@" one of the test. "~" is a space within a word. */
    private CommandResult run(String folder, String arguments) throws URISyntaxException {
        Path files =
                Path.of(DatesAndShiftsTest.class.getResource("times").toURI()).resolve(folder);
        return CommandResult.of(Arrays.stream(arguments.split(" "))
                .map(word -> word.startsWith("@")
                        ? scratch.resolve(word.substring(1))
                        : word.contains(".") ? files.resolve(word) : word.replace('~', ' '))
                .toArray());
    }
}
