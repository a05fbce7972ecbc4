package org.outrank.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A plan of appointments, with gaps between them. */
class ReplanStartsTest {
    @TempDir
    private Path folder;

    private Path jobs;
    private Path plan;

    @BeforeEach
    void writeFiles() throws IOException {
        jobs = write("jobs.csv", "task,A,B\nJ1,60,60\nJ2,40,45\nJ3,30,35\nJ4,50,50\nJ5,45,40\nJ6,20,25\n");
        plan = write("plan.csv", "machine,task,start\nA,J1,0\nA,J2,180\nA,J3,360\nB,J4,0\nB,J5,180\nB,J6,420\n");
    }

    @Test
    void aCancellationOnlyDropsItsTaskAndTheNextRungSaysWhatItPullsForward() {
        JsonObject answer = replan("--now", 70, "--cancel", "J6");

        assertEquals("{J1=0, J2=180, J3=360, J4=0, J5=180}", starts(answer, 0));
        assertEquals(List.of(0, 0), counts(answer, 0));
        assertEquals(390, value(answer, 0, "time"));
        assertEquals(List.of(0, 3), counts(answer, 1));
        assertTrue(summary(replan("--now", 70, "--cancel", "J6", "--rung", 2))
                .startsWith("Giving 3 tasks a new time on the same machine"));
    }

    @Test
    void withoutPreferencesNoWaitingTaskIsPulledForwardUnasked() {
        assertEquals(0, best(replan("--now", 70, "--cancel", "J6")));
        JsonObject later = replan("--now", 70, "--ends", "J4=430");
        assertTrue(starts(later, best(later)).contains("J2=180, J3=360"), starts(later, best(later)));
    }

    @Test
    void withoutPreferencesATightPlanChangesOnlyToMakeUpForTheEvents() throws IOException {
        write("plan.csv", "machine,task,start\nA,J1,0\nA,J2,60\nA,J3,100\nB,J4,0\nB,J5,50\nB,J6,90\n");
        JsonObject cancelled = replan("--now", 10, "--cancel", "J5");
        assertTrue(value(cancelled, 1, "time") < value(cancelled, 0, "time"));
        assertEquals(0, best(cancelled));

        JsonObject out = replan("--now", 10, "--downtimes", write("out.csv", "machine,from,until\nA,60,300\n"));
        assertEquals(195, value(out, best(out), "time"));
    }

    @Test
    void aWaitingTaskIsPulledForwardOnlyForAGainThatDecides() throws IOException {
        List<Object> day = List.of(
                "--objective", "time=makespan(time)", "--objective", "work=max(time)", "--now", 70, "--cancel", "J6");
        assertEquals(1, best(replan(day, "--preferences", preferences("time", "work"))));
        Path light = preferences("work", "time");
        Files.writeString(light, Files.readString(light).replace("0.6", "0.8").replace("0.4", "0.2"));
        assertEquals(0, best(replan(day, "--preferences", light)));
    }

    @Test
    void theStarGetsARushOrderOutInTime() throws IOException {
        write("jobs.csv", "task,machine,time\nJ1,A,60\nJ2,A,60\nJ3,A,60\nJ4,A,60\nRush,A,30\n");
        write("plan.csv", "machine,task,start\nA,J1,0\nA,J2,60\nA,J3,120\nA,J4,400\n");
        Path tasks = write("tasks.csv", "task,due\nRush,100\n");

        JsonObject answer = replan("--now", 30, "--tasks", tasks, "--objective", "late=tardiness(time)");
        assertEquals(List.of(0, 0), counts(answer, 0));
        assertEquals("{J1=0, J2=90, J3=150, J4=400, Rush=60}", starts(answer, best(answer)));
    }

    @Test
    void aDowntimeThatTheListMayNotHaveKnownIsToldWithoutBlame() throws IOException {
        Path out = write("out.csv", "machine,from,until\nA,200,260\nB,50,180\n");
        String remarks = replan("--now", 30, "--downtimes", out).get("remarks").toString();
        assertTrue(remarks.contains("The plan has work during a downtime: J2 on A at 180."), remarks);
        assertFalse(remarks.contains("already"), remarks);
    }

    @Test
    void aSecondRepairTellsItsChangesAgainstThePlanThatWasHandedOut() {
        Path study = folder.resolve("day.outrank");
        CommandResult.of("import", study, "--instance", jobs);
        Path unwritable = folder.resolve("absent/next.xlsx");
        CommandResult.of(
                "replan", study, "--plan", plan, "--now", 70, "--cancel", "J6", "--save", "--dispatch", unwritable);
        Path list = folder.resolve("next.xlsx");

        JsonObject second = CommandResult.of(
                        "replan", study, "--now", 70, "--cancel", "J5", "--json", "--save", "--dispatch", list)
                .json();
        String changes = second.get("changes").toString();
        assertTrue(changes.contains("Drop J5") && changes.contains("Drop J6"), changes);
        assertTrue(second.get("remarks").toString().contains("the plan that was handed out"));

        JsonObject third = CommandResult.of("replan", study, "--now", 70, "--cancel", "J3", "--json")
                .json();
        assertEquals(1, third.getAsJsonArray("changes").size());
    }

    @Test
    void aLaterRungKeepsTheStartsThatGainNothing() throws IOException {
        write("plan.csv", "machine,task,start\nA,J1,0\nA,J2,180\nA,J3,360\nB,J4,0\nB,J5,90\n");
        assertEquals("90", starts(replan("--now", 70, "--cancel", "J6"), 1).replaceAll(".*J5=|}", ""));
    }

    @Test
    void afterABreakdownOnlyWhatMustSlipSlips() {
        assertEquals("{J1=0, J2=220, J3=360, J4=0, J5=180, J6=420}", starts(replan("--now", 70, "--down", "A"), 0));
        assertEquals(
                "{J1=0, J2=200, J3=360, J4=0, J5=180, J6=420}", starts(replan("--now", 70, "--ends", "J1=200"), 0));
    }

    @Test
    void aCrewIsToldToStopThoughItsListHasNoEnds() {
        assertTrue(replan("--now", 30, "--down", "A").get("changes").toString().contains("Stop J1"));
        assertFalse(replan("--now", 70, "--down", "A").get("changes").toString().contains("Stop"));
    }

    @Test
    void aGainOnAClockHasItsUnit() throws IOException {
        write("plan.csv", "machine,task,start\nA,J1,08:00\nA,J2,14:00\n");
        write("jobs.csv", "task,machine,time\nJ1,A,60\nJ2,A,40\n");
        Path machines = write("machines.csv", "machine,from,until\nA,08:00,16:00\n");
        String summary = summary(replan("--machines", machines, "--now", "09:10"));
        assertTrue(summary.endsWith("1 new time would end it 4 h 50 min sooner."), summary);
    }

    @Test
    void aStartGivesWayToALimitAndNoOtherDoes() {
        JsonObject answer = replan("--now", 70, "--limit", "time<=400");
        assertEquals("{J1=0, J2=180, J3=360, J4=0, J5=180, J6=220}", starts(answer, 0));
    }

    @Test
    void keptStartsOutliveTheListAndTheStudyButBindNoNewSearch() {
        Path list = folder.resolve("next.xlsx");
        Path study = folder.resolve("day.outrank");
        CommandResult.of("import", study, "--instance", jobs);
        CommandResult saved = CommandResult.of(
                "replan",
                study,
                "--plan",
                plan,
                "--now",
                70,
                "--cancel",
                "J6",
                "--rung",
                1,
                "--save",
                "--dispatch",
                list);
        assertEquals(0, saved.status(), saved.err());

        String kept = "{J1=0, J2=180, J3=360, J4=0, J5=180}";
        JsonObject again =
                CommandResult.of("replan", study, "--now", 100, "--json").json();
        assertEquals(kept, starts(again, 0));
        assertEquals(170, value(again, 1, "time"));
        plan = list;
        assertEquals(kept, starts(replan("--now", 100, "--cancel", "J6"), 0));
        assertTrue(value(CommandResult.of("solve", study, "--json").json(), 0, "time") < 170);
    }

    @Test
    void aRungThatTheLadderLacksIsRefused() {
        CommandResult result = CommandResult.of("replan", jobs, "--plan", plan, "--now", 70, "--rung", 9);
        assertEquals(2, result.status());
        assertTrue(result.err().contains("--rung 9"), result.err());
    }

    @Test
    void theRulesThatThePlanBreaksAreTold() throws IOException {
        assertFalse(replan("--now", 10).get("remarks").toString().contains("already"));
        write("plan.csv", "machine,task,start\nA,J1,0\nA,J2,0\nA,J3,100\nB,J4,0\nB,J5,50\nB,J6,90\n");
        Path tasks = write("tasks.csv", "task,release,deadline\nJ3,120,\nJ6,,100\n");

        String remarks = replan("--now", 10, "--tasks", tasks).get("remarks").toString();
        Stream.of(
                        "already broke 3 rules",
                        "J2 starts on A at 0, but J1 runs until 60",
                        "J3 starts at 100, before its release at 120",
                        "J6 would end at 115, after its deadline of 100")
                .forEach(words -> assertTrue(remarks.contains(words), remarks));
    }

    @Test
    void neitherABreakdownNorARepairsOwnListCountsAsABrokenRule() throws IOException {
        Path out = write("out.csv", "machine,from,until\nA,190,400\n");
        Path list = folder.resolve("next.csv");
        assertFalse(replan("--now", 190, "--downtimes", out, "--pause", "--ends", "J5=230", "--dispatch", list)
                .get("remarks")
                .toString()
                .contains("already"));
        plan = list;
        assertFalse(replan("--now", 200, "--downtimes", out, "--pause")
                .get("remarks")
                .toString()
                .contains("already"));
    }

    @Test
    void lostWorkIsPaidForWhetherItIsDoneAgainOrKeptOrCancelled() throws IOException {
        write("jobs.csv", "task,A,B\nJ1,60,60\nJ2,60,60\n");
        write("plan.csv", "machine,task,start\nA,J1,0\nB,J2,0\n");
        Path machines = write("machines.csv", "machine,hourly rate,regular_until\nA,60,10\nB,120,500\n");
        List<Object> day = List.of(
                "--preferences",
                preferences("cost", "over"),
                "--machines",
                machines,
                "--objective",
                "cost=cost(time)",
                "--objective",
                "over=overtime(time)",
                "--now",
                30);

        JsonObject again = replan(day, "--down", "A");
        assertEquals(30 + 120 + 120, value(again, 0, "cost"));
        assertEquals(20, value(again, 0, "over"));
        assertEquals(30 + 60 + 120, value(replan(day, "--down", "A", "--pause"), 0, "cost"));
        assertEquals(30 + 120, value(replan(day, "--cancel", "J1"), 0, "cost"));
        assertEquals(90 + 120, value(replan(day, "--ends", "J1=90"), 0, "cost"));
        assertTrue(replan(day, "--down", "A", "--limit", "cost<=260")
                .get("remarks")
                .toString()
                .contains("No repair was found"));
    }

    @Test
    void aTableOfCostsIsSaidNotToCountLostWork() throws IOException {
        write("jobs.csv", "task,machine,time,cost\nJ1,A,60,5\nJ1,B,60,4\n");
        write("plan.csv", "machine,task,start\nA,J1,0\n");
        List<Object> day = List.of(
                "--preferences",
                preferences("time", "cost"),
                "--objective",
                "time=makespan(time)",
                "--objective",
                "cost=sum(cost)",
                "--now",
                30);

        String sentence = "Lost and extra work does not count in cost";
        assertTrue(replan(day, "--down", "A").get("remarks").toString().contains(sentence));
        assertTrue(replan(day, "--ends", "J1=70").get("remarks").toString().contains(sentence));
        assertFalse(replan(day).get("remarks").toString().contains(sentence));
    }

    @Test
    void theSummaryLeadsWithWhatIsNewlyLate() throws IOException {
        write("jobs.csv", "task,machine,time\nJ1,A,60\nJ2,A,60\nJ3,A,60\n");
        write("plan.csv", "machine,task,start\nA,J1,0\nA,J2,60\nA,J3,120\n");
        Path tasks = write("tasks.csv", "task,due\nJ1,100\nJ2,150\nJ3,170\n");
        Path out = write("out.csv", "machine,from,until\nA,30,100\n");

        String summary = summary(replan("--now", 30, "--tasks", tasks, "--downtimes", out));
        assertTrue(
                summary.startsWith(
                        "2 tasks are newly late: J2 by 70 and J1 by 60. J1 was interrupted, and now ends at"
                                + " 160, 100 later than planned and 60 late. 1 task was late already: J3, which slips from 10 to 110 late."),
                summary);
    }

    private JsonObject replan(Object... options) {
        return replan(List.of(), options);
    }

    private JsonObject replan(List<Object> common, Object... options) {
        return CommandResult.of(Stream.of(List.of("replan", jobs, "--plan", plan, "--json"), common, List.of(options))
                        .flatMap(List::stream)
                        .toArray())
                .json();
    }

    private Path preferences(String first, String second) throws IOException {
        return write("preferences.json", """
                {"criteria": [{"name": "%s", "direction": "min", "weight": 0.6, "indifference": 1},
                 {"name": "%s", "direction": "min", "weight": 0.4, "indifference": 1}],
                 "lambda": 0.7, "beta": 0.2, "epsilon": 0.1}""".formatted(first, second));
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static JsonObject rung(JsonObject answer, int at) {
        return answer.getAsJsonArray("schedules").get(at).getAsJsonObject();
    }

    private static int best(JsonObject answer) {
        return Integer.parseInt(answer.get("best").getAsString().substring(1)) - 1;
    }

    private static String summary(JsonObject answer) {
        return answer.get("summary").getAsString();
    }

    private static double value(JsonObject answer, int at, String objective) {
        return rung(answer, at).getAsJsonObject("objectives").get(objective).getAsDouble();
    }

    private static List<Integer> counts(JsonObject answer, int at) {
        return Stream.of("moved", "retimed")
                .map(field -> rung(answer, at).get(field).getAsInt())
                .toList();
    }

    private static String starts(JsonObject answer, int at) {
        Map<String, Integer> starts = new TreeMap<>();
        for (JsonElement machine :
                rung(answer, at).getAsJsonObject("timetable").asMap().values()) {
            machine.getAsJsonArray()
                    .forEach(slot -> starts.put(
                            slot.getAsJsonObject().get("task").getAsString(),
                            slot.getAsJsonObject().get("start").getAsInt()));
        }
        return starts.toString();
    }
}
