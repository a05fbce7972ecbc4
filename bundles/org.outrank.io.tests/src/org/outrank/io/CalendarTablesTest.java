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
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outrank.base.InputException;
import org.outrank.base.Notices;
import org.outrank.io.day.TimeSettings;
import org.outrank.io.table.TableReader;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.MachineCalendar;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.RegularHours;
import org.outrank.scheduling.Setups;
import org.outrank.scheduling.TaskRule;

/** Shifts, holidays, dates and units in a day's tables. A file is written "name: row/row", and "+" parts files. */
class CalendarTablesTest {
    private static final String TIMES = "time: task,M,N/A,10,20/B,30,40 + ";
    /** A Friday. */
    private static final TimeSettings START = TimeSettings.parse("2026-03-06", "", "", false, null);

    @TempDir
    Path folder;

    private final List<String> notices = new ArrayList<>();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            shifts: machine,days,from,until/,Mon-Fri,08:00,16:00/M,Sat,08:00,12:00/N,Sun,08:00,12:00 | 8-16 32-36
            shifts: days,from,until/Fri,22:00,06:00 | 22-30
            shifts: from,until/08:00,16:00 | 8-16 32-40 56-64
            shifts: shift,days,start,end/Early,Fri,06:00,14:00/Late,Fri,14:00,22:00 | 6-22
            shifts: machine,days,from,until,break/M,Fri,22:00,06:00,02:00-03:00 | 22-26 27-30
            shifts: machine,days,from,until/all,2026-03-07,22:00,06:00/M,Fri,, | 0-24 46-54
            shifts: machine,days,from,until/M,8 Mar,00:00,24:00 | 48-72
            shifts: machine,from,until/M,08:00,16:00 | 8-16
            shifts: machine,from,until/M,08:00,16:00 + machines: machine,max_tasks/M,1 | 8-16 32-40 56-64
            machines: machine,from,until/M,08:00,11:00/M,22:00,02:00 | 8-11 22-26
            machines: machine,from,until,lunch/M,08:00,16:00,12:00 - 13:00 | 8-12 13-16
            machines: machine,from,until,break start,break end/M,08:00,16:00,12:00,13:00 | 8-12 13-16
            machines: machine,from,until,break/M,08:00,16:00,30 | 8-16
            machines: machine,days,from,until/M,Sat-Sun,08:00,09:00 | 32-33 56-57
            machines: machine,start date,start time,end date,end time/M,2026-03-07,08:00,2026-03-08,09:00 | 32-57
            machines: machine,from,until/M,2026-03-07,2026-03-07 | 24-48
            holidays: date,name/2026-03-07,Feast | 0-24 48-72
            holidays: date/46088 | 0-24 48-72
            machines: machine,date,from,until/M,46088,08:00,09:00 | 32-33
            holidays: holiday,when/Feast,2026-03-07 | 0-24 48-72
            holidays: 2026-03-06/2026-03-08 | 24-48
            downtimes: machine,from,until/,2026-03-07,/all,2026-03-08 01:00,02:00 | 0-24 48-49 50-72
            downtimes: machine,date,from,until/M,2026-03-06,23:00,01:00/N,2026-03-07,, | 0-23 25-72
            """)
    void theMachineWorksInTheseHours(String files, String hours) throws IOException {
        MachineCalendar calendar =
                new MachineCalendar(read(TIMES + files, START).day(), 0);
        assertEquals(
                hours,
                calendar.workingPeriods(0, Math.min(72 * 60, calendar.closing())).stream()
                        .map(period -> Math.round(period.from() / 60) + "-" + Math.round(period.until() / 60))
                        .collect(Collectors.joining(" ")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            time: task,M/A,10 + tasks: task,due/A,2026-03-07 | 2880
            time: task,M/A,10 + tasks: task,due date,due time/A,2026-03-07,10:00 | 2040
            time: task,M/A,10 + tasks: task,date,due/A,2026-03-07,10:00 | 2040
            time: task,M/A,10 + tasks: task,due/A,Sat 7 Mar 10:00 | 2040
            time: task,M/A,10 + tasks: task,due_h/A,2 | 120
            time: task,M/A,10 + tasks: task,due/A,1 d 2 h | 1560
            time: task,M/A,10 + tasks: task,due/A,72:30 | 4350
            time: task,M/A,10 + tasks: task,release,due/A,2026-03-06 22:00,06:00 | 1800
            time: task,M/A,10 + tasks: task,release,due/A,2026-03-07 08:00,10:00 | 2040
            time: task,M,due time,due date/A,10,10:00,46088 | 2040
            time: task,M/A,10 + tasks: task,due/A,46088.4166666667 | 2040
            time: task,M/A,10 + tasks: task,due/A,46088 | 2880
            time: task,M/A,10 + tasks: task,due/A,20260307 | 2880
            time: task,M/A,10 + tasks: task,due date,due time/A,46088,10:00 | 2040
            time: task,M/A,10 + tasks: task,due (min)/A,46088.5 | 46088.5
            time: task,M/A,10 + tasks: task,due/A,54000 | 54000
            time: task,M,due time,due date/A,10,10:00,2026-03-07 | 2040
            time: task,M,date,due/A,10,2026-03-07,10:00 | 2040
            pairs: task,machine,time,due date,due time/A,M,10,2026-03-07,10:00 | 2040
            pairs: task,machine,time (h),due (min)/A,M,10,90 | 1.5
            """)
    void theTaskIsDueThen(String files, double due) throws IOException {
        assertEquals(due, read(files, START).day().task(0).due());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pairs: task,machine,time/A,M,2 h/B,M,30 min | | 120 30 | minutes
            pairs: task,machine,time (h)/A,M,2/B,M,30 min | | 2 0.5 | hours
            pairs: task,machine,time (h)/A,M,1:30/B,M,0:30/C,M,2 | | 90 30 120 | minutes
            pairs: task,machine,time,UoM/A,M,2,hrs/B,M,30,min | | 120 30 | minutes
            pairs: task,machine,time,UoM/A,M,2,hrs/B,M,3, | | 2 3 | hours
            pairs: task,machine,time,UoM/A,M,2,m/B,M,3,pcs | hours | 2 3 | hours
            pairs: task,machine,time (min)/A,M,2/B,M,3 | hours | 2 3 | minutes
            time: task,M,N/A,2 h,30 min/B,1,1 d | hours | 2 0.5 1 24 | hours
            time: task,M (h),N (min)/A,2,30 | | 120 30 | minutes
            time: task,M,unit/A,2,days | | 2 | days
            time_h: task,M/A,2 | | 2 | hours
            pairs: task,machine,time (mm:ss)/A,M,2:30 | | 2.5 | minutes
            pairs: task,machine,time (hh:mm:ss)/A,M,2:30 | | 150 | minutes
            """)
    void durationsComeInOneUnit(String files, String unnamed, String values, String unit) throws IOException {
        Instance instance = read(files, TimeSettings.parse("", "", unnamed == null ? "" : unnamed, false, null));
        assertEquals(values, Shapes.numbers(instance.matrix("time")));
        assertEquals(unit, instance.day().clock().unit().orElseThrow().toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            shifts: machine,days,from,until/M,Mon-Fri,08:00,16:00 | row 2: A shift on certain weekdays needs the date
            shifts: machine,days,from,until/M,Mondy,08:00,16:00 | "Mondy" names no days
            shifts: machine,days,from,until/M,daily,8,16 | "8" is no time of day
            shifts: machine,days,from,until/O,daily,08:00,16:00 | no machine "O"
            machines: machine,from,until,break/M,08:00,16:00,17:00-18:00 | does not lie within its shift
            machines: machine,from,until,max_tasks/M,08:00,09:00,1/M,10:00,11:00,2 | differs from row 2
            downtimes: machine,days,from,until/M,Mon,08:00,09:00 | a downtime happens once
            tasks: task,pause/A,perhaps | neither yes nor no
            """)
    void whatCannotBeMeantIsRefused(String files, String words) {
        String message = assertThrows(InputException.class, () -> read(TIMES + files, TimeSettings.NONE))
                .getMessage();
        assertTrue(message.contains(words), message);
    }

    @Test
    void pausesAreTheDefaultUnlessARowSaysNo() throws IOException {
        Day day = read(
                        "time: task,M,pause,required/A,10,no,x/B,20,,/C,30,TRUE,0",
                        TimeSettings.parse("", "", "", true, null))
                .day();
        assertEquals(
                List.of(false, true, true),
                day.tasks().stream().map(TaskRule::pauses).toList());
        assertEquals(
                List.of(true, false, false),
                day.tasks().stream().map(TaskRule::required).toList());
    }

    @Test
    void regularHoursRepeatWithTheShifts() throws IOException {
        Day day = read(
                        TIMES + "shifts: machine,days,from,until/M,Mon-Fri,08:00,18:00"
                                + " + machines: machine,from,until,regular_until/M,,,16:00/N,08:00,18:00,16:00",
                        START)
                .day();
        assertEquals(new RegularHours.Daily(LocalTime.of(16, 0)), day.machine(0).regularHours());
        assertEquals(new RegularHours.Until(960), day.machine(1).regularHours());
        assertTrue(notices.toString().contains("the hours of N hold on the first only"), notices.toString());
    }

    @Test
    void aMarkForbidsAChangeoverButNotOnTheDiagonal() throws IOException {
        assertEquals(
                new Setups.Builder().add("A", "B", -1, Setups.FORBIDDEN).build(),
                read(TIMES + "setups: from,A,B/A,x,inf/B,,x", TimeSettings.NONE)
                        .day()
                        .setups());
    }

    @Test
    void ordersWithTheirDurationsKeepTheShiftsBesideThem() throws IOException {
        Day day = read(
                        "orders: task,machine,time (h),due/A,M,2,2026-03-09 + shifts: days,from,until/Mon-Fri,08:00,16:00"
                                + " + holidays: date/2026-03-10",
                        START)
                .day();
        assertEquals(
                List.of(1, 1),
                List.of(day.hours().shifts().size(), day.hours().holidays().size()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            labour (min) | max_labour (h)/M,3 | 180 | false
            labour (h) | max_labour (min)/M,90 | 1.5 | false
            labour (h) | max_labour/M,1:30 | 1.5 | false
            labour (h) | max_labour/M,3 | 3 | false
            labour (m) | max_labour (m)/M,3 | 3 | false
            labour | max_labour (h)/M,3 | 3 | true
            """)
    void aCapIsInTheUnitOfItsMeasure(String measure, String caps, double cap, boolean told) throws IOException {
        Day day = read("pairs: task,machine,time," + measure + "/A,M,10,1 + machines: machine," + caps, START)
                .day();
        assertEquals(cap, day.machine(0).caps().get("labour"));
        assertEquals(told, notices.toString().contains("is not known"), notices.toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            time: task,M/A,10/B,10 + tasks: task,release,due/A,46088.375,46088/B,,46089 | 1440 | is read as the date 2026-03-07
            time: task,M,due date/A,10,46088 | 1440 | is read as the date 2026-03-07
            time: task,M/A,10/B,10 + tasks: task,due/A,46088.5/B,30000 | 46088.5 | is read as a plain time
            time: task,M/A,10 + tasks: task,due/A,46088 | 46088 | is read as a plain time
            """)
    void aNumberIsADateOnlyIfMoreThanItsSizeSaysSo(String files, double due, String words) throws IOException {
        assertEquals(due, read(files, TimeSettings.NONE).day().task(0).due());
        assertTrue(notices.toString().contains(words), notices.toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            time: task,M/A,10 + tasks: task,due (UTC)/A,2026-03-06 09:00
            time: task,M,due (UTC)/A,10,2026-03-06 09:00
            """)
    void aHeadingMayNameUtc(String files) throws IOException {
        TimeSettings berlin = TimeSettings.parse("2026-03-06", "Europe/Berlin", "", false, null);
        assertEquals(600, read(files, berlin).day().task(0).due());
    }

    @ParameterizedTest
    @CsvSource({"2026-03-08 00:00:00, true", "2026-03-08 10:00, false", "2026-03-08, false"})
    void endsThatAreAllAtMidnightAreTold(String second, boolean told) throws IOException {
        read(TIMES + "tasks: task,due/A,2026-03-07 00:00:00/B," + second, START);
        assertEquals(told, notices.toString().contains("every date has the time 00:00"), notices.toString());
    }

    @Test
    void notesBesideAMatrixOfJobsAreNotTakenForTheInstance() throws IOException {
        Instance instance = read("jobs: task,M,due/A,2,2026-03-09 + notes: remember/to call", START);
        assertEquals(List.of("A"), instance.tasks());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Calendar: days,from,until/Mon-Fri,08:00,16:00 | 1 | 0
            Hours: machine,day,start,end/M,Mon,08:00,16:00 | 1 | 0
            Calendar: date,holiday/2026-03-10,Founders | 0 | 1
            """)
    void theColumnsOfACalendarSayWhatItHolds(String calendar, int shifts, int holidays) throws IOException {
        Day day = read(TIMES + calendar, START).day();
        assertEquals(
                List.of(shifts, holidays),
                List.of(day.hours().shifts().size(), day.hours().holidays().size()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ,A,B/A,0,30/B,,0 | 0 | an empty cell takes no time, such as that from "B" to "A"
            ,A,B,C/A,-,30,6/B,-,-,7/C,-,-,- | 0 | takes no time. To forbid it
            predecessor,successor,minutes/A,B,30/B,A,20 | 20 | ''
            from,to,km/A,B,30/B,A,20 | 20 | ("km") was read as the times
            """)
    void whatIsAssumedOfSetupsIsTold(String setups, double back, String words) throws IOException {
        Instance instance = read("time: task,M/A,10/B,10/C,10 + setups: " + setups, START);
        assertEquals(
                back,
                new Problem(instance, List.of(Objective.parse("time=makespan(time)")))
                        .timing()
                        .changeover(0, 1, 0));
        assertTrue(notices.toString().contains(words), notices.toString());
    }

    @ParameterizedTest
    @CsvSource({"P1,P2,P2<P1", "A,B,B<A", "Rush,Stock,Stock<Rush"})
    void theProposedOrderOfPrioritiesEndsWithTheLikelyTop(String first, String second, String order)
            throws IOException {
        read(TIMES + "tasks: task,priority/A," + first + "/B," + second, START);
        assertTrue(notices.toString().contains("priority=" + order), notices.toString());
    }

    private Instance read(String files, TimeSettings settings) throws IOException {
        for (String file : files.split(" \\+ ")) {
            String[] parts = file.split(": ", 2);
            Files.writeString(folder.resolve(parts[0] + ".csv"), parts[1].replace('/', '\n'));
        }
        return InstanceFiles.draft(List.of(folder), new TableReader(Notices.asText(notices::add)))
                .read(List.of(), settings, Notices.asText(notices::add))
                .instance();
    }
}
