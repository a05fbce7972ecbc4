package org.outrank.io.text;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.outrank.io.table.Labels;
import org.outrank.relations.Direction;

/** The ways in which a sheet says that less or more is better. */
public final class DirectionText {
    private static final String BETTER = "(is|the)?better";
    private static final Pattern MIN = Pattern.compile("min(imi[sz](e|ed|ation|ar|er|ieren)|imum)?|costs?|kosten"
            + "|non?benefi(t|cial)|negative|decreasing|(less|lower|smaller|fewer|low)" + BETTER + "|lower|less");
    private static final Pattern MAX =
            Pattern.compile("max(imi[sz](e|ed|ation|ar|er|ieren)|imum)?|benefi(ts?|cial)|nutzen"
                    + "|gain|profit|positive|increasing|(more|higher|larger|bigger|high)" + BETTER + "|higher|more");

    private DirectionText() {}

    /** Under a label that announces directions, "low" and "high", -1 or 0 and 1 serve as well. */
    public static Optional<Direction> of(String cell, boolean announced) {
        String word = String.join("", Labels.words(cell));
        if (MIN.matcher(word).matches()
                || cell.matches("[-−–↓▼]")
                || (announced && cell.matches("(?i)[-−]1|0|low|down"))) {
            return Optional.of(Direction.MIN);
        }
        return MAX.matcher(word).matches() || cell.matches("[+↑▲]") || (announced && cell.matches("(?i)\\+?1|high|up"))
                ? Optional.of(Direction.MAX)
                : Optional.empty();
    }

    /** The direction in "quality (max)" or "price (lower is better)". "(min)" is minutes as likely. */
    public static Optional<Direction> inHeading(String heading) {
        String note = Labels.unit(heading);
        return note.equalsIgnoreCase("min") || note.matches("[-–]") ? Optional.empty() : of(note, false);
    }

    /** Whether all cells that are filled are directions. Dashes alone are missing values. */
    public static boolean areAll(List<String> cells) {
        return cells.stream().anyMatch(cell -> !cell.matches("[-−–]?"))
                && cells.stream()
                        .allMatch(cell -> cell.isEmpty() || of(cell, false).isPresent());
    }
}
