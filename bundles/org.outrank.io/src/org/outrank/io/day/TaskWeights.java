package org.outrank.io.day;

import java.util.Comparator;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outrank.base.Texts;
import org.outrank.io.table.Column;
import org.outrank.io.table.HeadingTerm;
import org.outrank.io.table.Labels;
import org.outrank.io.table.Role;
import org.outrank.io.table.Table;
import org.outrank.io.text.PriorityText;

/** Reads how much each task counts: from weights, from priorities in numbers or words, or from ranks. */
final class TaskWeights {
    private static final Pattern ONE_IS_HIGHEST =
            Pattern.compile("(?i)\\b1\\h*(=|:|is)\\h*(high|top|urgent|first|most)");

    private final Column column;
    private final boolean words;
    private final boolean ranks;
    private final double lastRank;

    private TaskWeights(Column column) {
        this.column = column;
        words = PriorityText.fills(column);
        ranks = !words
                && column.role()
                        .filter(role -> role != Role.DATA)
                        .or(() -> Optional.of(Role.RANK)
                                .filter(role ->
                                        ONE_IS_HIGHEST.matcher(column.name()).find()))
                        .or(() -> HeadingTerm.roleOfColumn(column.name()))
                        .equals(Optional.of(Role.RANK));
        lastRank = ranks ? filledRows().mapToDouble(column::number).max().orElse(0) : 0;
    }

    /** A column with a given role goes first. Priorities in unknown words are left out until the user orders them. */
    static Optional<TaskWeights> of(DayRows rows) {
        return Stream.of(HeadingTerm.WEIGHT, HeadingTerm.PRIORITY, HeadingTerm.PENALTY, HeadingTerm.RANK)
                .flatMap(rows::offered)
                .filter(column -> column.role().isPresent()
                        || column.isNumeric()
                        || PriorityText.fills(column)
                        || Labels.key(Labels.withoutUnit(column.name())).equals("weight"))
                .min(Comparator.comparing(column -> column.role().isEmpty()))
                .map(rows::use)
                .map(TaskWeights::new);
    }

    double weight(int row, double otherwise) {
        if (!DayRows.isFilled(column, row)) {
            return otherwise;
        }
        if (words) {
            return PriorityText.weight(column.text(row)).orElseThrow();
        }
        return ranks ? lastRank + 1 - column.number(row) : column.number(row);
    }

    /** Says which tasks count most, unless the heading has made that plain. A role may have been merely proposed. */
    void tellOfDirection(Table table) {
        String lead = table.source() + ": in " + column.fullTitle() + ", ";
        if (words) {
            table.notice(lead + "the words were read as weights: "
                    + filledRows()
                            .boxed()
                            .sorted(Comparator.comparing(row -> -weight(row, 0)))
                            .map(row -> column.text(row) + " " + Texts.number(weight(row, 0)))
                            .distinct()
                            .collect(Collectors.joining(", "))
                    + ". For other weights, write numbers.");
        } else if ((column.role().isPresent() && !HeadingTerm.PRIORITY.heads(column.name()))
                || !column.scale().isEmpty()
                || filledRows().mapToObj(column::text).distinct().count() < 2) {
            return;
        } else if (ranks) {
            table.notice(
                    lead + "the lowest number counts most. If the highest does, say so.",
                    Role.WEIGHT.remedy(column.key(), "the highest number counts most"));
        } else if (HeadingTerm.PRIORITY.heads(column.name())) {
            table.notice(
                    lead + "the highest number counts most. If the lowest does, as when 1 is the top priority, say so.",
                    Role.RANK.remedy(column.key(), "the lowest number counts most"));
        }
    }

    private IntStream filledRows() {
        return IntStream.range(0, column.size()).filter(row -> DayRows.isFilled(column, row));
    }
}
