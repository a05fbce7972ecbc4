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
        write(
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
                        "task,release,due,deadline,weight,family,machine,pause,required,after,wait (min)",
                        "Task 1,,12:00,,2,light,,,,,",
                        "Task 2,10:00,,14:00,,dark,,,yes,,",
                        "Task 3,,,,,dark,,yes,,,",
                        "Task 4,,,,,light,Machine B,,,,"),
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

    /** A list of orders with its machines and changeovers, for a week. */
    public static void writeLists(Path file) {
        write(
                file,
                sheet(
                        "Orders",
                        "Order,Customer,Material,Qty,min/pc,Due,Priority",
                        "WO-1,Acme,Steel,20,6,2027-01-05,High",
                        "WO-2,Acme,Brass,50,3,2027-01-04,Normal",
                        "WO-3,Bolt,Titanium,10,18,2027-01-06,Normal",
                        "WO-4,Crane,Steel,40,4,2027-01-04,Low",
                        "WO-5,Bolt,Brass,30,5,2027-01-05,Normal"),
                sheet(
                        "Machines",
                        "Machine,Speed,Rate EUR/h,Materials,Days,Start,End,Lunch,Maintenance",
                        "Lathe 1,1,75,Steel; Brass; Titanium,Mon-Fri,07:00,15:30,12:00-12:30,",
                        "Lathe 2,0.8,50,Steel; Brass,Mon-Fri,07:00,15:30,12:00-12:30,Wed 07:00-11:00"),
                sheet(
                        "Changeovers",
                        "from \\ to (min),Steel,Brass,Titanium",
                        "Steel,0,30,40",
                        "Brass,25,0,45",
                        "Titanium,35,45,0"));
    }

    private static void write(Path file, Sheet... sheets) {
        if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx")) {
            throw new InputException(file + ": the template is a workbook; end its name in .xlsx.");
        }
        SheetFiles.write(file, sheets);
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
        return text.matches("[\\d.]+") ? Double.valueOf(text) : text;
    }
}
