package org.outrank.report;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.outrank.drawing.Box;
import org.outrank.drawing.Surface;
import org.outrank.drawing.TextStyle;

/** Fits a task's name and its marks into its bar. */
final class BarLabel {
    static final double LINE = 13;

    private static final String BREAKS = " -_/.";
    private static final Pattern NUMBERED = Pattern.compile(".*?\\D(\\d+)");

    private BarLabel() {}

    /** The whole on one line or two, or else the part that tells most; no line if the bar is too short for any. */
    static List<String> lines(Surface surface, TextStyle style, String marks, String name, Box bar) {
        Predicate<String> fits = text -> surface.textWidth(style, text) <= bar.width() - 4;
        String whole = (marks + " " + name).strip();
        if (bar.width() <= style.size()) {
            return List.of();
        }
        if (fits.test(whole)) {
            return List.of(whole);
        }
        for (int cut = whole.length() - 1; cut > 0 && bar.height() >= 2 * LINE; cut--) {
            List<String> two = List.of(
                    whole.substring(0, cut).strip(), whole.substring(cut).strip());
            if (BREAKS.indexOf(whole.charAt(cut - 1)) >= 0 && two.stream().allMatch(fits)) {
                return two;
            }
        }
        // Orders such as WO-1017 differ at their end.
        Matcher numbered = NUMBERED.matcher(name);
        String label =
                numbered.matches() ? marks + "…" + numbered.group(1) : surface.fitted(style, whole, bar.width() - 4);
        // A stump of a name tells nothing; the tool tip has it whole.
        boolean stump = !fits.test(label) || (label.endsWith("…") && label.length() < marks.length() + 5);
        return !stump ? List.of(label) : marks.isEmpty() ? List.of() : List.of(marks);
    }
}
