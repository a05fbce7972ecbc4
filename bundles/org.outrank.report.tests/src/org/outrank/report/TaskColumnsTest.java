package org.outrank.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.outrank.base.Handout;
import org.outrank.base.Sheet;
import org.outrank.drawing.Ink;
import org.outrank.io.SheetFiles;
import org.outrank.io.day.DispatchFile;
import org.outrank.io.table.TableReader;
import org.outrank.report.gantt.GanttContent;
import org.outrank.report.gantt.GanttTips;
import org.outrank.report.gantt.TaskColours;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Downtime;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.Precedence;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;
import org.outrank.scheduling.Shift;
import org.outrank.scheduling.Slot;
import org.outrank.scheduling.TaskColumns;
import org.outrank.scheduling.replan.Change;
import org.outrank.study.Vocabulary;

/** The tasks' own columns in the dispatch list and the Gantt chart. */
class TaskColumnsTest {
    private static final TaskColumns ORDERS = TaskColumns.NONE
            .with("Customer", List.of("Acme", "=1+1", "", "Acme"))
            .with("Qty", List.of("20", "1.5", "n/a", "7"));

    @TempDir
    Path folder;

    @Test
    void theListHasThemBehindItsOtherColumnsEvenIfTheTaskIsLeftOut() {
        Sheet plain = DispatchList.of(timeline(TaskColumns.NONE, List.of("A", "B"), 1, 0, 0, Schedule.LEFT_OUT));
        Sheet list = DispatchList.of(timeline(ORDERS, List.of("A", "B"), 1, 0, 0, Schedule.LEFT_OUT));
        int width = plain.header().size();

        assertEquals(plain.header(), list.header().subList(0, width));
        assertEquals(
                plain.rows(),
                list.rows().stream().map(row -> row.subList(0, width)).toList());
        assertEquals(List.of("Customer", "Qty"), list.header().subList(width, width + 2));
        assertEquals(List.of("=1+1", new BigDecimal("1.5")), list.rows().get(0).subList(width, width + 2));
        assertEquals(List.of("Acme", new BigDecimal("7")), list.rows().get(3).subList(width, width + 2));
    }

    @Test
    void aNumberIsOneOnlyIfNothingIsLost() {
        for (List<String> codes : List.of(List.of("007", "120"), List.of("4006381333931", "1e5", "+49", "1,5"))) {
            assertEquals(codes, ColumnCells.of(codes));
        }
        assertEquals(List.of(new BigDecimal("1.9"), "1.10"), ColumnCells.of(List.of("1.9", "1.10")));
        assertEquals(
                List.of(new BigDecimal("-1.95"), new BigDecimal("1.10")), ColumnCells.of(List.of("-1.95", "1.10")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"list.csv", "list.xlsx"})
    void theListIsReadBackInSilenceWhateverTheHeadingsAndMachinesAreCalled(String name) {
        TaskColumns clashing = TaskColumns.NONE;
        for (String heading :
                List.of("Machine", "task", "Start (planned)", "starts_at", "End", "Time", "Remarks", "task's End")) {
            clashing = clashing.with(heading, List.of("1", "2", "3", "done"));
        }
        clashing = clashing.with("Date", List.of("2026-03-02", "2026-03-03", "2026-03-04", "2026-03-05"));
        Timeline timeline = timeline(clashing, List.of("Dispatch list", "a/b & <c>", "A:B & <C>"), 0, 1, 2, 2);
        SheetFiles.write(folder.resolve(name), DispatchList.handout(timeline));

        List<Object> notices = new ArrayList<>();
        DispatchFile.Read read = DispatchFile.read(
                DispatchFile.table(folder.resolve(name), new TableReader(notices::add)), timeline.problem(), List.of());

        assertEquals(List.of(), notices);
        assertFalse(read.problem().instance().day().clock().isDated());
        assertEquals(
                timeline.timetable().slots().stream()
                        .map(slot -> List.of(timeline.task(slot), timeline.machine(slot), slot.start()))
                        .toList(),
                read.plan().entries().stream()
                        .map(entry -> List.of(entry.task(), entry.machine(), entry.start()))
                        .toList());
    }

    @Test
    void eachMachineWithWorkGetsASheetToPrint() throws IOException {
        Handout handout = DispatchList.handout(
                timeline(ORDERS, List.of("Lathe", "Idle", "Five-axis machining centre in hall 2"), 0, 0, 2, 0));
        SheetFiles.write(folder.resolve("list.xlsx"), handout);

        assertEquals(
                List.of(
                        "Lathe: 3 tasks, 00:00 to 01:30",
                        "Five-axis machining centre in hall 2: 1 task, 00:00 to 00:30"),
                handout.parts().stream().map(Handout.Part::title).toList());
        assertEquals(
                List.of("No.", "Task", "Qty", "Start", "End"),
                handout.parts().get(1).table().header());
        try (ZipFile zip = new ZipFile(folder.resolve("list.xlsx").toFile())) {
            assertTrue(part(zip, "xl/worksheets/sheet3.xml").contains("orientation=\"landscape\""));
            assertTrue(part(zip, "xl/workbook.xml").contains("Print_Titles"));
            assertTrue(part(zip, "xl/workbook.xml").contains("in hall 2"));
        }
    }

    @Test
    void theMostFrequentValuesGetAColourEachAndTheKeyCountsTheRest() {
        List<String> parts = IntStream.range(0, 40)
                .mapToObj(task -> task < 30 ? "P" + task : "Z")
                .toList();
        Timeline timeline = timeline(TaskColumns.NONE.with("Part", parts), List.of("A"), new int[40]);
        TaskColours colours = new TaskColours("Part", List.of(timeline.instance()));

        assertEquals(
                11, colours.key().stream().map(Map.Entry::getValue).distinct().count());
        assertEquals(Map.entry("Z", colours.of("T35")), colours.key().get(9));
        assertEquals(Map.entry("21 others", Ink.PAPER), colours.key().get(10));
    }

    @Test
    void aStepSaysWhatItWaitsForAndWhereItGoesNext() {
        Timeline timeline = withSteps(new int[][] {{0}, {1, 2}});

        assertEquals(
                List.of(
                        List.of("then goes to B for T1 at 00:40"),
                        List.of("waits for T0 on A and 10 min more, until 00:40", "then stays here for T2 at 01:10"),
                        List.of("waits for T1 on B until 01:10")),
                timeline.timetable().slots().stream().map(timeline::remarks).toList());
        assertFalse(timeline.timetable().slots().stream().anyMatch(timeline::isAlarming));
        assertTrue(DispatchList.of(timeline).rows().get(2).contains("waits for T1 on B until 01:10"));
    }

    @Test
    void aStepOutOfOrderBreaksARule() {
        Timeline wrong = withSteps(new int[][] {{0}, {2, 1}});
        Slot early = wrong.slotOf(2).orElseThrow();

        assertTrue(wrong.isAlarming(early));
        assertTrue(wrong.remarks(early).contains("BREAKS A RULE: T2 would go before T1, which must end first"));
    }

    @Test
    void anEarlierStepTellsThatItsOrderIsLate() {
        Timeline open = withSteps(new int[][] {{0}, {1, 2}});
        Day day = open.day().with(2, open.day().task(2).withWindow(0, 90, Day.NEVER));
        Problem problem = open.problem().with(open.instance().with(day));
        Timeline timeline = new Timeline("", problem, open.schedule(), "", Vocabulary.USUAL);

        String remarks = timeline.remarks(timeline.slotOf(0).orElseThrow()).toString();
        assertTrue(remarks.matches(".*its order is due at 01:30 and ends 10( min)? late.*"), remarks);
        List<Object> row = MachineLists.of(timeline).get(0).table().rows().get(0);
        assertTrue(row.contains("01:30") && row.toString().contains("its order ends 10"), row.toString());
        assertEquals(
                1,
                timeline.timetable().slots().stream()
                        .filter(timeline::isAlarming)
                        .count());
    }

    private static Timeline withSteps(int[][] sequences) {
        Timeline open = timeline(TaskColumns.NONE, List.of("A", "B"), 0, 0, 0);
        Precedence steps =
                new Precedence(List.of(new Precedence.Step(1, List.of(0), 10), new Precedence.Step(2, List.of(1), 0)));
        Problem problem = open.problem().with(open.instance().with(open.day().with(steps)));
        return new Timeline("", problem, problem.schedule(sequences), "", Vocabulary.USUAL);
    }

    @Test
    void aMachinesSheetMarksANewTask() {
        Timeline timeline = timeline(TaskColumns.NONE, List.of("A"), 0, 0)
                .marking(List.of(new Change("A", "T1", Change.Kind.NEW, "", Double.NaN, 30, 0)));

        assertEquals(
                List.of(List.of(1, "T0", "00:00", "00:30", ""), List.of(2, "T1", "00:30", "01:00", "NEW")),
                MachineLists.of(timeline).get(0).table().rows());
    }

    @Test
    void aMachinesSheetNamesOnlyAPauseThatIsNotDaily() {
        Timeline open = timeline(TaskColumns.NONE, List.of("A"), 0, 0, 0);
        LocalTime end = LocalTime.of(7, 40);
        Day day = open.day()
                .withTasks(open.day().tasks().stream()
                        .map(rule -> rule.withPauses(true))
                        .toList())
                .with(new Clock(1, true, ZonedDateTime.parse("2026-03-02T00:00Z")))
                .with(open.day()
                        .hours()
                        .with(new Shift.Weekly(
                                0, EnumSet.complementOf(EnumSet.of(DayOfWeek.WEDNESDAY)), LocalTime.of(7, 0), end))
                        .with(new Shift.Weekly(0, EnumSet.of(DayOfWeek.WEDNESDAY), LocalTime.of(7, 20), end)));

        assertEquals(
                List.of("", "", "30 min of work, pauses Tue 3 Mar 07:40 to Wed 4 Mar 07:20"),
                MachineLists.of(on(open, day)).get(0).table().rows().stream()
                        .map(row -> row.get(4))
                        .toList());
    }

    @Test
    void aMachinesSheetLeavesOutAColumnThatRepeatsTheName() {
        TaskColumns columns =
                TaskColumns.NONE.with("Order", List.of("T0", "T1")).with("Part", List.of("T", "T1"));

        assertEquals(
                List.of("No.", "Task", "Part", "Start", "End"),
                MachineLists.of(timeline(columns, List.of("A"), 0, 0))
                        .get(0)
                        .table()
                        .header());
    }

    @Test
    void aRestIsTheFirstRemarkInBothLists() {
        Timeline whole = timeline(ORDERS, List.of("A"), 0, 0, 0, 0);
        Day day = whole.day()
                .with(0, whole.day().task(0).withWindow(0, 10, Day.NEVER).withDoneShare(2.0 / 3));
        Handout handout = DispatchList.handout(on(whole, day));

        for (Sheet list : List.of(handout.whole(), handout.parts().get(0).table())) {
            assertTrue(
                    list.rows().get(0).stream()
                            .anyMatch(cell -> cell.toString()
                                    .startsWith("REST ONLY: 30 min of work left, the last 33% of the task")),
                    list.rows()::toString);
        }
    }

    @Test
    void aMachinesSheetListsItsOutagesWithinThePlanEvenWithoutWork() {
        Timeline open = timeline(TaskColumns.NONE, List.of("A", "B"), 0, 0);
        Day day = open.day()
                .with(1, open.day().machine(1).with(new Downtime(10, Day.NEVER)))
                .with(open.day().hours().withHoliday(new Downtime(30, 60)).withHoliday(new Downtime(600, 660)));
        List<Handout.Part> parts = MachineLists.of(on(open, day));
        List<Object> holiday = List.of("", "HOLIDAY", "00:30", "01:00");

        assertEquals(
                List.of(List.of(1, "T0", "00:00", "00:30"), holiday, List.of(2, "T1", "01:00", "01:30")),
                parts.get(0).table().rows());
        assertEquals("B: no work", parts.get(1).title());
        assertEquals(
                List.of(List.of("", "DOWNTIME", "00:10", "until further notice")),
                parts.get(1).table().rows());
    }

    private static Timeline on(Timeline timeline, Day day) {
        Problem problem = timeline.problem().with(timeline.instance().with(day));
        return new Timeline("", problem, problem.schedule(new int[day.tasks().size()]), "", Vocabulary.USUAL);
    }

    @Test
    void theToolTipNamesThem() {
        Timeline timeline = timeline(ORDERS, List.of("A"), 0, 0, 0, 0);

        String tip = GanttTips.ofSlot(
                new GanttContent(List.of(timeline), ""),
                0,
                timeline.timetable().slots().get(0));

        assertTrue(tip.contains("\nCustomer: Acme\nQty: 20\n"), tip);
    }

    private static String part(ZipFile zip, String name) throws IOException {
        return new String(zip.getInputStream(zip.getEntry(name)).readAllBytes(), StandardCharsets.UTF_8);
    }

    private static Timeline timeline(TaskColumns columns, List<String> machines, int... machineOf) {
        double[] time = new double[machineOf.length * machines.size()];
        Arrays.fill(time, 30);
        Instance instance = new Instance(
                IntStream.range(0, machineOf.length)
                        .mapToObj(task -> "T" + task)
                        .toList(),
                machines,
                Map.of("time", time));
        Problem problem = new Problem(
                instance.with(instance.day().with(Clock.MINUTES)).with(columns),
                List.of(Objective.parse("time=makespan(time)")));
        return new Timeline("", problem, problem.schedule(machineOf), "", Vocabulary.USUAL);
    }
}
