package org.outrank.io.shape;

import java.util.Optional;
import org.outrank.io.table.Role;
import org.outrank.io.table.StepHeadings;

/** One row or column, and what its label suggests. */
record MarginLine(Lines lines, TableAxis axis, int index) {
    String label() {
        return lines.label(index);
    }

    /** The role that its words suggest, as those of "due date" do. */
    Optional<Role> word() {
        return axis == TableAxis.MACHINES && !lines.areRows()
                ? StepHeadings.amongValues(lines.table(), lines.values().get(index))
                        .or(() -> axis.byWord(label()))
                : axis.byWord(label());
    }

    /** The role that it suggests as a symbol of the field, as "q" does. */
    Optional<Role> symbol() {
        return axis.byLetter(label());
    }

    Optional<Statistic> statistic() {
        return Statistic.suggestedBy(label());
    }

    boolean isRowOfWords() {
        return lines.areRows() && !lines.hasNumber(index);
    }

    boolean isAboveHeader() {
        return lines.isAbove(index);
    }

    /** Whether anything about its label suggests that it is no data. */
    boolean isSuspect() {
        return (label().isEmpty() && lines.areRows() && lines.ids().isPresent())
                || isNote()
                || word().isPresent()
                || symbol().isPresent()
                || statistic().isPresent();
    }

    /** A remark below the table: a sentence, or words after a gap. A task that has no times is none. */
    boolean isNote() {
        if (index == 0 || !isRowOfWords()) {
            return false;
        }
        int top = index;
        while (top > 0 && !lines.followsGap(top) && !lines.hasNumber(top - 1)) {
            top--;
        }
        boolean sentence = label().matches("[*#].*|.*\\p{L}:.*") || label().split(" ").length >= 4;
        return !Noun.stem(label()).equals(Noun.stem(lines.label(0))) && (lines.followsGap(top) || sentence);
    }
}
