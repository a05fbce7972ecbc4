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
    private static final double SMALLEST_LETTERS = 9;

    private record Fit(TextStyle style, List<String> lines, boolean upright) {}

    private BarLabel() {}

    /**
     * Writes the first of the names that fits whole, across the bar or upright; else the last name's number, or its
     * beginning. A ground keeps it clear of pauses.
     */
    static void paint(
            Surface surface, TextStyle style, String marks, List<String> names, Box bar, Optional<Ink> ground) {
        Fit fit = fit(surface, style, marks, names, bar);
        for (int line = 0; line < fit.lines.size(); line++) {
            String text = fit.lines.get(line);
            double aside = LINE * (line - (fit.lines.size() - 1) / 2.0);
            double x = bar.centreX() + (fit.upright ? aside : 0);
            double y = bar.centreY() + (fit.upright ? 0 : aside);
            double length = surface.textWidth(fit.style, text);
            double width = fit.upright ? Math.min(fit.style.size(), bar.width() - 2) : length;
            double height = fit.upright ? length : fit.style.size();
            ground.ifPresent(ink -> surface.fill(ink, new Box(x - width / 2, y - height / 2, width, height), 0));
            if (fit.upright) {
                surface.uprightText(fit.style, text, x, y);
            } else {
                surface.text(fit.style, text, x, y);
            }
        }
    }

    /** Whether nothing of the name is cut when it is written across the bar. */
    static boolean fitsWhole(Surface surface, TextStyle style, String marks, String name, Box bar) {
        return !whole(surface, style, marks, name, bar).isEmpty();
    }

    private static Fit fit(Surface surface, TextStyle style, String marks, List<String> names, Box bar) {
        boolean tall = bar.width() >= style.size() - 2 && bar.height() > bar.width() + LINE;
        // Turned, a line needs no more room than its letters' height.
        Box turned = new Box(0, 0, bar.height() - 4, bar.width());
        for (String name : names) {
            List<String> across = whole(surface, style, marks, name, bar);
            List<String> lines = across.isEmpty() && tall ? whole(surface, style, marks, name, turned) : across;
            if (!lines.isEmpty()) {
                return new Fit(style, lines, across.isEmpty());
            }
        }
        String name = names.get(names.size() - 1);
        return number(surface, style, marks, name, bar)
                .orElseGet(() -> new Fit(style, beginning(surface, style, marks, name, tall ? turned : bar), tall));
    }

    /** On one line or two; none if it does not fit. */
    private static List<String> whole(Surface surface, TextStyle style, String marks, String name, Box bar) {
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
        return List.of();
    }

    /** Orders such as WO-1017 differ at their end, which is worth smaller letters. */
    private static Optional<Fit> number(Surface surface, TextStyle usual, String marks, String name, Box bar) {
        Matcher numbered = NUMBERED.matcher(name);
        if (!numbered.matches()) {
            return Optional.empty();
        }
        String number = numbered.group(1);
        for (TextStyle style : List.of(usual, usual.sized(SMALLEST_LETTERS))) {
            for (String text : List.of(marks + "…" + number, marks + number)) {
                double length = surface.textWidth(style, text) + 2;
                if (length <= bar.width() || (length <= bar.height() && bar.width() >= style.size())) {
                    return Optional.of(new Fit(style, List.of(text), length > bar.width()));
                }
            }
        }
        return Optional.empty();
    }

    /** A stump of a name tells nothing, and is left out; the tool tip has it whole. */
    private static List<String> beginning(Surface surface, TextStyle style, String marks, String name, Box bar) {
        String label = surface.fitted(style, (marks + " " + name).strip(), bar.width() - 4);
        boolean stump = NUMBERED.matcher(name).matches() || label.length() < marks.length() + 5;
        if (bar.width() <= style.size() || (stump && marks.isEmpty())) {
            return List.of();
        }
        return List.of(stump ? marks : label);
    }
}
