package org.outrank.io.day;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.outrank.base.InputException;
import org.outrank.base.Sheet;
import org.outrank.io.SheetFiles;

/** A workbook to fill in: a small synthetic day that uses every sheet, and can be solved as it is. */
public final class DayTemplate {
    private DayTemplate() {}

    public static void write(Path file) {
        if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx")) {
            throw new InputException(file + ": the template is a workbook; end its name in .xlsx.");
        }
        SheetFiles.write(
                file,
                sheet(
                        "time (min)",
                        "task,Machine A,Machine B",
                        "Task 1,90,120",
                        "Task 2,60,45",
                        "Task 3,300,",
                        "Task 4,80,70"),
                sheet("cost", "task,Machine A,Machine B", "Task 1,40,30", "Task 2,25,35", "Task 3,70,", "Task 4,30,45"),
                sheet(
                        DayTable.TASKS.title(),
                        "task,release,due,deadline,weight,family,machine,pause,required",
                        "Task 1,,12:00,,2,light,,,",
                        "Task 2,10:00,,14:00,,dark,,,yes",
                        "Task 3,,,,,dark,,yes,",
                        "Task 4,,,,,light,Machine B,,"),
                sheet(
                        DayTable.MACHINES.title(),
                        "machine,regular_until,family,max_tasks,max_cost",
                        "Machine A,15:00,light,5,",
                        "Machine B,,,,200"),
                sheet(
                        DayTable.SHIFTS.title(),
                        "machine,days,from,until,break",
                        "Machine A,daily,08:00,16:00,12:00-12:30",
                        "Machine B,daily,09:00,17:00,"),
                sheet(DayTable.DOWNTIMES.title(), "machine,from,until", "Machine B,14:00,14:30"),
                sheet(
                        DayTable.SETUPS.title(),
                        "from,to,time (min),machine",
                        "dark,light,20,",
                        "light,dark,5,Machine B"));
    }

    private static Sheet sheet(String name, String header, String... rows) {
        return new Sheet(
                name,
                List.of(header.split(",")),
                Arrays.stream(rows)
                        .map(row -> Arrays.stream(row.split(",", -1))
                                .map(DayTemplate::cell)
                                .toList())
                        .toList());
    }

    private static Object cell(String text) {
        return text.matches("\\d+") ? Integer.valueOf(text) : text;
    }
}
