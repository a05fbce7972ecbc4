package org.outrank.io.formula;

import java.util.Arrays;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.outrank.base.InputException;
import org.outrank.io.table.Labels;

/** Allows a pair only if what the task's cell names is among what the machine's does, as in [Material] in [Materials]. */
public record Requirement(String taskColumn, String machineColumn) {
    private static final Pattern SECOND = Pattern.compile("(?is)\\s*in\\s*\\[(.+)]");

    public static Requirement parse(String typed) {
        String text = Labels.clean(typed);
        int end = text.startsWith("[") ? Formula.closingBracket(text, 0) : -1;
        Matcher second = SECOND.matcher(text.substring(end + 1));
        if (end < 2 || !second.matches()) {
            throw new InputException(
                    Labels.quote(text)
                            + " is no requirement; write the task's column and then the machine's, as in [Material] in [Materials].");
        }
        return new Requirement(Labels.clean(text.substring(1, end)), Labels.clean(second.group(1)));
    }

    /** What a cell lists between commas, semicolons or bars, without regard to letter case. */
    public static Set<String> items(String cell) {
        return Arrays.stream(cell.split("[,;|]"))
                .map(Requirement::compared)
                .filter(item -> !item.isEmpty())
                .collect(Collectors.toSet());
    }

    /** What is compared of a cell. Some programs write the whole number 3 as 3.0. */
    public static String compared(String cell) {
        String folded = Labels.folded(cell);
        return folded.endsWith("0") ? folded.replaceFirst("^(\\d+)\\.00?$", "$1") : folded;
    }

    /** In a planner's words. */
    public String sentence() {
        return "A task goes only to machines that list its " + Labels.quote(taskColumn) + " under "
                + Labels.quote(machineColumn) + ".";
    }

    /** The form that {@link #parse} reads. */
    @Override
    public String toString() {
        return "[" + taskColumn + "] in [" + machineColumn + "]";
    }
}
