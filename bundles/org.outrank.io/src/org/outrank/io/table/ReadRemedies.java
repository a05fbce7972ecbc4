package org.outrank.io.table;

import org.outrank.base.Remedy;

/** The remedies that several notices and faults offer. Those that give a role come from {@link Role#remedy}. */
public final class ReadRemedies {
    public static final Remedy ENCODING = Remedy.toFillIn("choose the encoding", "encoding", "");
    public static final Remedy SEPARATOR = Remedy.toFillIn("choose the separator", "separator", "");
    public static final Remedy DECIMAL_POINT = new Remedy("the decimal mark is a point", "decimal", "point");
    public static final Remedy DECIMAL_COMMA = new Remedy("the decimal mark is a comma", "decimal", "comma");
    public static final Remedy SHEET = Remedy.toFillIn("choose the sheet", "sheet", "NAME");
    public static final Remedy HIDDEN = new Remedy("read what is hidden too", "hidden", "read");
    public static final Remedy RANGE = Remedy.toFillIn("choose the table's cells", "range", "B3:F20");
    public static final Remedy HEADER_ROW = Remedy.toFillIn("choose the row of the headings", "header-row", "");
    public static final Remedy NO_HEADER = new Remedy("there are no headings", "header-row", "0");
    public static final Remedy TRANSPOSE = new Remedy("turn the table", "transpose", "");
    public static final Remedy TASK_COLUMN = Remedy.toFillIn("choose the tasks' column", "role", "NAME=task");
    public static final Remedy MACHINE_COLUMN = Remedy.toFillIn("choose the machines' column", "role", "NAME=machine");
    public static final Remedy TIME_UNIT = Remedy.toFillIn("choose the unit of the durations", "time-unit", "");
    public static final Remedy START = Remedy.toFillIn("say when the plan starts", "start", "");

    private ReadRemedies() {}

    public static Remedy headerRow(int line) {
        return new Remedy("row " + line + " holds the headings", "header-row", String.valueOf(line));
    }
}
