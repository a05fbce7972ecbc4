package org.outrank.ui.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.outrank.base.InputException;
import org.outrank.base.Texts;
import org.outrank.io.day.TypedTimes;
import org.outrank.io.shape.ForbiddenMarks;
import org.outrank.io.table.Labels;
import org.outrank.scheduling.Clock;
import org.outrank.study.editing.CellBlock;

/**
 * Puts a block of cells into a table. A block that starts with the table's headings goes by them and, if it holds the
 * rows' names, by those too; any other goes where the cursor is. It belongs in one edit, which a refusal takes back.
 */
final class Paste<T> {
    /** Adds so many rows, or the columns of these headings, to the study. */
    record Growth<T>(
            @Nullable IntFunction<List<T>> rows, @Nullable Function<List<String>, List<EntryColumn<T>>> columns) {}

    private final CellBlock block;
    private final List<EntryColumn<T>> columns;
    private final List<T> rows;
    private final Growth<T> growth;
    private final Consumer<List<String>> timeSurvey;
    private Optional<String> guess = Optional.empty();

    /** The rows are in the order shown. The survey is given all texts for columns of times, before any is entered. */
    Paste(
            CellBlock block,
            List<EntryColumn<T>> columns,
            List<T> rows,
            Growth<T> growth,
            Consumer<List<String>> timeSurvey) {
        this.block = block;
        this.columns = new ArrayList<>(columns);
        this.rows = new ArrayList<>(rows);
        this.growth = growth;
        this.timeSurvey = timeSurvey;
    }

    /** How the first number that could be read in two ways was read. */
    Optional<String> guess() {
        return guess;
    }

    /** Puts the block's only cell into each cell of a range. */
    void fill(List<EntryColumn<T>> across, List<T> down) {
        down.forEach(row -> across.forEach(column -> enter(row, column, 0, 0)));
    }

    void at(int left, int top) {
        if (!hasHeadings()) {
            refuseUnknownHeading();
            addColumns(Collections.nCopies(Math.max(0, left + block.width() - columns.size()), ""));
            addRows(top + block.height() - rows.size());
            put(columns.subList(left, left + block.width()), rows.subList(top, top + block.height()), 0);
            return;
        }
        List<String> headings = IntStream.range(0, block.width())
                .mapToObj(c -> block.cell(0, c))
                .toList();
        addColumns(headings.stream()
                .skip(1)
                .filter(heading -> called(heading).isEmpty())
                .distinct()
                .toList());
        List<EntryColumn<T>> targets = headings.stream()
                .map(heading -> called(heading).orElse(columns.get(0)))
                .toList();
        int names = columns.get(0).kind() == EntryColumn.Kind.NAME ? targets.indexOf(columns.get(0)) : -1;
        int count = block.height() - 1;
        if (names < 0) {
            addRows(top + count - rows.size());
        }
        put(targets, names < 0 ? rows.subList(top, top + count) : rowsNamedIn(names), 1);
    }

    /** The corner may hold any word. Where columns of numbers can be added, words name new ones. */
    private boolean hasHeadings() {
        boolean open =
                growth.columns() != null && columns.get(columns.size() - 1).kind() != EntryColumn.Kind.TEXT;
        IntPredicate word = c -> block.number(0, c).isEmpty()
                && TypedTimes.tryDuration(block.cell(0, c), Clock.MINUTES).isEmpty();
        IntPredicate heading = c -> called(block.cell(0, c)).isPresent()
                || (open && c > 0 && word.test(c) && !ForbiddenMarks.isUsual(block.cell(0, c)));
        return block.height() > 1
                && (heading.test(0) || (block.width() > 1 && word.test(0)))
                && IntStream.range(1, block.width()).allMatch(heading);
    }

    private void refuseUnknownHeading() {
        List<String> unknown = IntStream.range(0, block.width())
                .mapToObj(c -> block.cell(0, c))
                .filter(heading -> called(heading).isEmpty())
                .toList();
        if (block.height() > 1 && block.width() - unknown.size() > 1) {
            throw new InputException("The table has no column "
                    + Texts.list(unknown.stream().map(Labels::quote).toList())
                    + "; rename it in the block, or leave it out.");
        }
    }

    private Optional<EntryColumn<T>> called(String heading) {
        return columns.stream()
                .filter(column -> column.heading().equals(heading))
                .findFirst()
                .or(() -> columns.stream()
                        .filter(column -> column.isCalled(heading))
                        .findFirst());
    }

    private List<T> rowsNamedIn(int column) {
        Map<Object, T> known = new HashMap<>();
        rows.forEach(row -> known.putIfAbsent(columns.get(0).value(row), row));
        List<String> names = IntStream.range(1, block.height())
                .mapToObj(row -> block.cell(row, column))
                .toList();
        Set<String> seen = new HashSet<>();
        names.stream().filter(name -> !seen.add(name)).findFirst().ifPresent(name -> {
            throw new InputException("The block has two rows named \"" + name + "\"; rename or remove one.");
        });
        int next = rows.size();
        addRows((int) names.stream().filter(name -> !known.containsKey(name)).count());
        Iterator<T> added = rows.listIterator(next);
        return names.stream()
                .map(name -> known.computeIfAbsent(name, unknown -> added.next()))
                .toList();
    }

    private void put(List<EntryColumn<T>> across, List<T> down, int firstRow) {
        timeSurvey.accept(IntStream.range(0, across.size())
                .filter(c -> across.get(c).kind() == EntryColumn.Kind.TIME)
                .boxed()
                .flatMap(c -> IntStream.range(firstRow, block.height()).mapToObj(r -> block.dated(r, c)))
                .toList());
        for (int c = 0; c < across.size(); c++) {
            EntryColumn<T> column = across.get(c);
            // Names that change places would otherwise be refused as taken.
            for (int r = 0; column.kind() == EntryColumn.Kind.NAME && r < down.size(); r++) {
                if (!column.value(down.get(r)).equals(block.cell(firstRow + r, c))) {
                    column.enter(down.get(r), "(pasting " + r + ")");
                }
            }
            for (int r = 0; r < down.size(); r++) {
                enter(down.get(r), column, firstRow + r, c);
            }
        }
    }

    private void enter(T row, EntryColumn<T> column, int blockRow, int blockColumn) {
        boolean time = column.kind() == EntryColumn.Kind.TIME;
        String text = time ? block.dated(blockRow, blockColumn) : block.cell(blockRow, blockColumn);
        // What 1:30 stands for is the column's to say.
        if ((time || column.kind() == EntryColumn.Kind.NUMBER) && !text.contains(":")) {
            text = block.number(blockRow, blockColumn).orElse(text);
            guess = guess.or(() -> block.guess(blockRow, blockColumn));
        }
        try {
            column.enter(row, text);
        } catch (InputException e) {
            throw e.at("Row " + (blockRow + 1) + " of the block, under " + column.heading());
        }
    }

    private void addRows(int count) {
        if (count > 0) {
            if (growth.rows() == null) {
                throw new InputException("The block reaches " + Texts.count(count, "row")
                        + " beyond the table; paste it higher up, or copy less.");
            }
            rows.addAll(growth.rows().apply(count));
        }
    }

    private void addColumns(List<String> headings) {
        if (!headings.isEmpty()) {
            if (growth.columns() == null) {
                throw new InputException("The block reaches " + Texts.count(headings.size(), "column")
                        + " beyond the table; paste it further left, or copy less.");
            }
            columns.addAll(growth.columns().apply(headings));
        }
    }
}
