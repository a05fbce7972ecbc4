package org.outrank.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outrank.base.InputException;
import org.outrank.base.Notices;
import org.outrank.io.day.DayReader;
import org.outrank.io.day.DayTable;
import org.outrank.io.day.DayTemplate;
import org.outrank.io.day.TimeSettings;
import org.outrank.io.table.TableReader;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Downtime;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.MachineCalendar;
import org.outrank.scheduling.MachineRule;
import org.outrank.scheduling.Period;
import org.outrank.scheduling.RegularHours;
import org.outrank.scheduling.Setups;
import org.outrank.scheduling.TaskRule;
import org.outrank.scheduling.Timing;

class DayTablesTest {
    private static final Instance TWO =
            new Instance(List.of("A", "B"), List.of("M", "N"), Map.of("time", new double[] {10, 20, 30, Double.NaN}));

    @TempDir
    Path folder;

    private final List<String> notices = new ArrayList<>();

    @Test
    void theTemplateIsReadWithAllItsSheets() {
        Path file = folder.resolve("day.xlsx");
        DayTemplate.write(file);
        Instance instance = InstanceFiles.read(file, new TableReader(Notices.asText(notices::add)))
                .instance();
        Day day = instance.day();

        assertEquals(List.of("time", "cost"), instance.measureNames());
        assertEquals(new TaskRule(600, Day.NEVER, 840, 1, "dark", -1, Double.NaN).withRequired(true), day.task(1));
        assertTrue(day.task(2).pauses());
        assertEquals(1, day.task(3).machine());
        assertEquals(
                MachineRule.NONE
                        .withCaps(5, Map.of())
                        .withFamily("light")
                        .with(new RegularHours.Daily(LocalTime.of(15, 0))),
                day.machine(0));
        assertEquals(
                List.of(new Period(480, 720), new Period(750, 960)),
                new MachineCalendar(day, 0).workingPeriods(0, 1440));
        assertEquals(List.of(new Downtime(840, 870)), day.machine(1).downtimes());
        assertEquals(Map.of("cost", 200.0), day.machine(1).caps());
        assertEquals(
                new Setups.Builder()
                        .add("dark", "light", -1, 20)
                        .add("light", "dark", 1, 5)
                        .build(),
                day.setups());
        assertEquals(Clock.MINUTES, day.clock());
    }

    @Test
    void datesCountFromTheFirstMidnight() throws IOException {
        Day day = read(DayTable.TASKS, "Job,Due date/a,2025-03-13 01:00/B,2025-03-12 14:30");
        assertEquals(
                List.of(1500.0, 870.0), day.tasks().stream().map(TaskRule::due).toList());
    }

    @Test
    void setUpsMayBeAMatrix() throws IOException {
        assertEquals(
                new Setups.Builder().add("A", "B", -1, 15).add("B", "A", -1, 4).build(),
                read(DayTable.SETUPS, "from,A,B/A,-,0:15/B,4,").setups());
    }

    @Test
    void whatIsNotUsedIsToldOf() throws IOException {
        read(DayTable.TASKS, "task,dedline,release,due/A,5,8:00,12");
        read(DayTable.SETUPS, "from,to,time/A,green,5");
        String all = String.join("\n", notices);
        assertTrue(
                all.contains("\"dedline\"") && all.contains("12 is read as 00:12") && all.contains("\"green\""), all);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            TASKS     | task,release,deadline/A,,/B,9:00,8:00 | row 3: The deadline of B (08:00) lies before its release
            TASKS     | task,machine/B,N                      | row 2: B is pinned to N, which may not take it
            TASKS     | task,due/A,5/C,5                      | row 3, column A ("task"): the instance has no task "C"
            TASKS     | task,due/A,5/a,6                      | duplicate of row 2
            TASKS     | task,due/A,noonish                    | is no time
            MACHINES  | machine,from,until/N,22:00,6:00       | row 2: The shift of N ends (06:00) before it starts
            MACHINES  | machine,max_tasks/M,2.5               | no number of tasks
            MACHINES  | machine,max_load/M,2                  | a cap is max_tasks
            DOWNTIMES | machine,from,until/M,1,2/M,9,5        | row 3: A downtime of M ends
            SETUPS    | from,to,time/A,B,1/A,B,2              | row 2 gives this set-up another time
            SETUPS    | from,to,time/A,B,-1                   | negative
            """)
    void aFaultIsNamedByItsRow(DayTable kind, String rows, String words) {
        String message =
                assertThrows(InputException.class, () -> read(kind, rows)).getMessage();
        assertTrue(message.contains(words), message);
    }

    @Test
    void theLayoutWithSetUpsHasAMatrixForEachMachine() throws IOException {
        Path file = Files.writeString(
                folder.resolve("i.txt"), "2 2 1\n2\n 0 5 1 6\n 0 7 1 8\nSSD\nM0\n0 1\n2 0\nM1\n0 3\n4 0\n");
        Timing timing = InstanceFiles.read(file, new TableReader(Notices.asText(notices::add)))
                .problem(List.of())
                .timing();
        assertEquals(
                List.of(1.0, 2.0, 3.0, 4.0),
                List.of(timing.setup(0, 0, 1), timing.setup(0, 1, 0), timing.setup(1, 0, 1), timing.setup(1, 1, 0)));
    }

    private Day read(DayTable kind, String rows) throws IOException {
        Path file = Files.writeString(folder.resolve("table.csv"), rows.replace('/', '\n'));
        return new DayReader(TWO, TimeSettings.NONE, Notices.asText(notices::add))
                .add(List.of(kind.read(file, new TableReader(Notices.asText(notices::add)))))
                .read(List.of())
                .day();
    }
}
