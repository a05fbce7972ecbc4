package org.outrank.io.shape;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.outrank.io.table.Column;
import org.outrank.io.table.Role;
import org.outrank.io.text.DirectionText;

/** The rules that propose a role for a row or column wherever it stands, without comparing its numbers with others. */
final class EvidentMargins {
    private static final Pattern NEVER_A_NAME =
            Pattern.compile("(?i).*(weight|importance|gewicht|poids|peso|veto|indiff|threshold).*");

    private EvidentMargins() {}

    /** The first rule that applies decides. */
    static Optional<Role> propose(MarginLine line, boolean beforeAllData) {
        if (repeatsHeader(line)) {
            return Optional.of(Role.IGNORE);
        }
        if (holdsDirections(line)) {
            return Optional.of(Role.DIRECTION);
        }
        if (holdsUnits(line, beforeAllData)) {
            return Optional.of(Role.UNIT);
        }
        if (hasTellingLabel(line)) {
            return line.word();
        }
        return isTitle(line) ? Optional.of(Role.IGNORE) : Optional.empty();
    }

    private static boolean repeatsHeader(MarginLine line) {
        return line.isRowOfWords()
                && cells(line)
                        .equals(line.lines().values().stream().map(Column::name).toList());
    }

    /** Cells such as "min" and "max". Under the label "direction", -1 and 1 will do too. */
    private static boolean holdsDirections(MarginLine line) {
        if (line.axis() != TableAxis.SCHEDULES) {
            return false;
        }
        boolean words = !line.lines().hasNumber(line.index());
        return line.word().equals(Optional.of(Role.DIRECTION))
                ? words
                        || cells(line).stream()
                                .allMatch(cell -> cell.isEmpty()
                                        || DirectionText.of(cell, true).isPresent())
                : words && DirectionText.areAll(cells(line));
    }

    /** Words under the label "unit", or without a label just below the header. */
    private static boolean holdsUnits(MarginLine line, boolean beforeAllData) {
        boolean belowHeader = beforeAllData
                && line.label().isEmpty()
                && !line.isAboveHeader()
                && (line.lines().ids().isPresent() || line.axis() == TableAxis.SCHEDULES);
        return line.isRowOfWords()
                && (line.word().equals(Optional.of(Role.UNIT))
                        || (belowHeader
                                && cells(line).stream().anyMatch(cell -> cell.matches(".*[\\p{L}%\\p{Sc}].*"))));
    }

    /** A schedule may be called "Priority", but not "Weights"; and no machine is called either. */
    private static boolean hasTellingLabel(MarginLine line) {
        return line.word().isPresent()
                && (line.axis() == TableAxis.MACHINES
                        || line.isAboveHeader()
                        || NEVER_A_NAME.matcher(line.label()).matches());
    }

    private static boolean isTitle(MarginLine line) {
        return line.isAboveHeader() && (line.isRowOfWords() || !line.isSuspect());
    }

    private static List<String> cells(MarginLine line) {
        return line.lines().texts(line.index());
    }
}
