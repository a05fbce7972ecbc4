package org.outrank.report.gantt;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.outrank.drawing.Box;
import org.outrank.drawing.Ink;
import org.outrank.drawing.Surface;
import org.outrank.drawing.TextStyle;

/** Fits a task's name and its marks into its bar. */
final class BarLabel {
    static final double LINE = 13;

    private static final String BREAKS = " -_/.";
    private static final Pattern NUMBERED = Pattern.compile(".*?\\D(\\d+)");

    private BarLabel() {}

    /** Writes the name across the bar, or upright where more of it fits that way. A ground keeps it clear of pauses. */
    static void paint(Surface surface, TextStyle style, String marks, String name, Box bar, Optional<Ink> ground) {
        // Turned, a line needs no more room than its letters' height.
        Box turned = new Box(0, 0, bar.height() - 4, bar.width());
        boolean upright = !fitsWhole(surface, style, marks, name, bar)
                && bar.width() >= style.size() - 2
                && bar.height() > bar.width() + LINE;
        List<String> lines = lines(surface, style, marks, name, upright ? turned : bar);
        for (int line = 0; line < lines.size(); line++) {
            String text = lines.get(line);
            double aside = LINE * (line - (lines.size() - 1) / 2.0);
            double x = bar.centreX() + (upright ? aside : 0);
            double y = bar.centreY() + (upright ? 0 : aside);
            double width = upright ? Math.min(style.size(), bar.width() - 2) : surface.textWidth(style, text);
            double height = upright ? surface.textWidth(style, text) : style.size();
            ground.ifPresent(ink -> surface.fill(ink, new Box(x - width / 2, y - height / 2, width, height), 0));
            if (upright) {
                surface.uprightText(style, text, x, y);
            } else {
                surface.text(style, text, x, y);
            }
        }
    }

    /** Whether nothing of the name is cut when it is written across the bar. */
    static boolean fitsWhole(Surface surface, TextStyle style, String marks, String name, Box bar) {
        return String.join("", lines(surface, style, marks, name, bar))
                .replace(" ", "")
                .equals((marks + name).replace(" ", ""));
    }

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
