package org.outrank.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outrank.base.InputException;
import org.outrank.base.Notice;
import org.outrank.base.Remedy;
import org.outrank.base.Sheet;
import org.outrank.base.Texts;
import org.outrank.io.text.NumberText;

/**
 * A header and the rows below it that are not empty. A table that is derived from another, by turning it or by leaving
 * something out, still names the file's own rows and columns in its messages. It is for one thread at a time.
 */
public final class Table {
    /** The separator of a table that never was text. */
    static final char NO_SEPARATOR = 0;

    private static final int NO_HEADER = -1;
    private static final int ANY_WIDTH = Integer.MAX_VALUE;

    private final Origin origin;
    private String name;
    private final Frame frame;
    private final List<Column> columns;
    private final Conventions conventions;

    /** What the tables that are derived from one sheet have in common. */
    private record Origin(
            String source,
            char separator,
            TableReader reader,
            Set<String> noticed,
            List<String> names,
            ReadSettings settings) {
        Origin(String source, char separator, TableReader reader, Set<String> noticed, List<String> names) {
            this(
                    source,
                    separator,
                    reader,
                    noticed,
                    names,
                    reader.settings().withShape(reader.settings().shape().within(names)));
        }
    }

    /**
     * Which of a grid's rows make the table.
     *
     * @param width past which a cell has no heading
     * @param titled whether rows above the header were passed over
     */
    private record Frame(Grid grid, int headerRow, int[] rows, int width, boolean titled) {
        static Frame below(Grid grid, int headerRow) {
            return new Frame(
                    grid,
                    headerRow,
                    IntStream.range(headerRow + 1, grid.rowCount()).toArray(),
                    headerRow < 0 ? ANY_WIDTH : grid.width(headerRow),
                    headerRow > 0);
        }

        /** The rows with the header first. */
        int[] all() {
            return IntStream.concat(IntStream.of(headerRow).filter(row -> row >= 0), Arrays.stream(rows))
                    .toArray();
        }

        /** The columns that have a heading or a value. Without a header, their letters are their headings. */
        Map<Integer, String> headings() {
            int[] all = all();
            Map<Integer, String> headings = new LinkedHashMap<>();
            int widest = Arrays.stream(all).map(grid::width).max().orElse(0);
            IntStream.range(0, Math.min(width, widest))
                    .filter(column -> Arrays.stream(all).anyMatch(row -> !grid.isEmpty(row, column)))
                    .forEach(column ->
                            headings.put(column, headerRow < 0 ? grid.letters(column) : grid.text(headerRow, column)));
            return headings;
        }
    }

    /** The header's row is -1 if there is none. */
    Table(String source, String name, Grid grid, int headerRow, char separator, TableReader reader) {
        this(new Origin(source, separator, reader, new HashSet<>(), List.of(name)), name, Frame.below(grid, headerRow));
    }

    private Table(Origin origin, String name, Frame frame) {
        this(origin, name, frame, frame.headings());
    }

    private Table(Origin origin, String name, Frame frame, Map<Integer, String> headings) {
        this.origin = origin;
        this.name = name;
        this.frame = frame;
        conventions = new Conventions(this, settings(), origin.separator());
        columns = headings.entrySet().stream()
                .map(heading -> new Column(this, frame.grid(), heading.getKey(), heading.getValue()))
                .toList();
    }

    /** The file, and in a workbook the sheet, for messages. */
    public String source() {
        return origin.source();
    }

    /** The name of the sheet, or of the file without its extension. */
    public String name() {
        return name;
    }

    /** What the user has settled about the file. */
    public ReadSettings settings() {
        return origin.settings();
    }

    /** The shape as it was given, with the roles for all tables. */
    public Shape givenShape() {
        return origin.reader().settings().shape();
    }

    public boolean hasHeader() {
        return frame.headerRow() != NO_HEADER;
    }

    /** Whether its rows are the file's columns. */
    public boolean isTurned() {
        return frame.grid().isTurned();
    }

    /** The column that is this one of a table with other rows or columns. */
    public Column same(Column other) {
        return columns.stream()
                .filter(column -> column.index() == other.index())
                .findFirst()
                .orElseThrow();
    }

    public int rowCount() {
        return frame.rows().length;
    }

    /** The number that a spreadsheet shows for the row. The header is row -1. */
    public int line(int row) {
        return frame.grid().line(gridRow(row));
    }

    /** "row 3", or in a turned table "column C". */
    public String rowTitle(int row) {
        return frame.grid().rowTitle(gridRow(row));
    }

    /** Whether an empty row of the file lies just above this one. */
    public boolean followsGap(int row) {
        int at = gridRow(row);
        return at > 0 && frame.grid().line(at) > frame.grid().line(at - 1) + 1;
    }

    /** Whether the row stands above the header, which only one {@link #withRowsAbove} can. */
    public boolean isAbove(int row) {
        return gridRow(row) < frame.headerRow();
    }

    /** The table with its rows as columns, and its first column as the header. */
    public Table turned() {
        requireRegular();
        Grid grid = frame.grid()
                .turned(frame.all(), columns.stream().mapToInt(Column::index).toArray());
        return new Table(
                origin,
                name,
                new Frame(grid, 0, IntStream.range(1, grid.rowCount()).toArray(), ANY_WIDTH, false));
    }

    /** The table with its header as the first row of data. */
    public Table withoutHeader() {
        int width = frame.width() == ANY_WIDTH ? columns.get(columns.size() - 1).index() + 1 : ANY_WIDTH;
        Frame whole = new Frame(frame.grid(), NO_HEADER, frame.all(), width, false);
        return new Table(
                origin, name, new Frame(frame.grid(), NO_HEADER, frame.all(), ANY_WIDTH, false), whole.headings());
    }

    /** The table with what stands above its header as its first rows. */
    public Table withRowsAbove() {
        IntStream above = IntStream.range(0, frame.titled() ? frame.headerRow() : 0);
        return with(
                IntStream.concat(above, Arrays.stream(frame.rows())).toArray(),
                frame.width(),
                false,
                columns,
                header());
    }

    /** The table with these rows only. */
    public Table withRows(IntPredicate kept) {
        int[] rows =
                IntStream.range(0, rowCount()).filter(kept).map(this::gridRow).toArray();
        return with(rows, frame.width(), frame.titled(), columns, header());
    }

    /** The table with these rows in this order. One may stand several times. */
    public Table withRowsAt(int[] rows) {
        return with(Arrays.stream(rows).map(this::gridRow).toArray(), frame.width(), frame.titled(), columns, header());
    }

    /** The same cells with these roles in place of those that were settled. */
    public Table withRoles(Map<String, Role> roles) {
        Shape old = settings().shape();
        Shape shape = new Shape(old.range(), old.transposed(), roles, old.scales(), old.forbidden());
        return readBy(new TableReader(
                settings().withShape(shape),
                origin.reader().notices(),
                origin.reader().progress()));
    }

    /** The same cells under another reader's settings and notices. */
    public Table readBy(TableReader reader) {
        Map<Integer, String> headings = new LinkedHashMap<>();
        columns.forEach(column -> headings.put(column.index(), column.name()));
        return new Table(
                new Origin(source(), origin.separator(), reader, new HashSet<>(), origin.names()),
                name,
                frame,
                headings);
    }

    /** The table with these columns only, under these headings. */
    public Table withColumns(List<Column> kept, List<String> headings) {
        return with(frame.rows(), frame.width(), frame.titled(), kept, headings);
    }

    /** The same cells, as if their sheet had this name. */
    public Table named(String other) {
        Table copy = withColumns(columns, header());
        copy.name = other;
        return copy;
    }

    /** The same cells, which a role for TABLE:COLUMN also reaches by these names, such as "tasks" or "plan". */
    public Table alsoCalled(String... others) {
        Map<Integer, String> headings = new LinkedHashMap<>();
        columns.forEach(column -> headings.put(column.index(), column.name()));
        List<String> names =
                Stream.concat(origin.names().stream(), Stream.of(others)).toList();
        return new Table(
                new Origin(source(), origin.separator(), origin.reader(), origin.noticed(), names),
                name,
                frame,
                headings);
    }

    /** The COLUMN of a role's TABLE:COLUMN if that means this table, and else the whole. */
    String labelOfRole(String key) {
        return Shape.labelWithin(key, origin.names()).orElse(key);
    }

    /** The columns left of each empty column, and those right of the last one, each as a table of its own. */
    public List<Table> sideBySide() {
        Frame open = new Frame(frame.grid(), frame.headerRow(), frame.rows(), ANY_WIDTH, frame.titled());
        List<Map<Integer, String>> blocks = new ArrayList<>();
        open.headings().forEach((index, heading) -> {
            if (blocks.isEmpty() || !blocks.get(blocks.size() - 1).containsKey(index - 1)) {
                blocks.add(new LinkedHashMap<>());
            }
            blocks.get(blocks.size() - 1).put(index, heading);
        });
        return blocks.stream()
                .map(block -> new Table(origin, name, open, block))
                .toList();
    }

    /** The table without this block of {@link #sideBySide} and what is right of it, and without the rows of only those. */
    public Table leftOf(Table block) {
        int edge = block.columns.get(0).index();
        List<Column> kept =
                columns.stream().filter(column -> column.index() < edge).toList();
        int[] rows = Arrays.stream(frame.rows())
                .filter(row -> kept.stream().anyMatch(column -> !frame.grid().isEmpty(row, column.index())))
                .toArray();
        return with(
                rows,
                ANY_WIDTH,
                frame.titled(),
                kept,
                kept.stream().map(Column::name).toList());
    }

    /** A list anywhere in the sheet with these names down a column, below a header. It is turned: they are its headings. */
    public Optional<Table> listOf(List<String> names) {
        Grid grid = frame.grid();
        Set<String> keys = names.stream().map(Labels::key).collect(Collectors.toSet());
        for (int top = 1; top + names.size() <= grid.rowCount(); top++) {
            for (int left = 0; left + 1 < grid.width(top - 1); left++) {
                int column = left;
                if (IntStream.range(top, top + names.size())
                        .allMatch(row -> !NumberText.isNumber(grid.text(row, column))
                                && keys.contains(Labels.key(Labels.withoutUnit(grid.text(row, column)))))) {
                    int right = left + 1;
                    while (!grid.isEmpty(top - 1, right)) {
                        right++;
                    }
                    Grid list = grid.turned(
                            IntStream.range(top - 1, top + names.size()).toArray(),
                            IntStream.range(left, right).toArray());
                    return Optional.of(new Table(origin, name, Frame.below(list, 0)));
                }
            }
        }
        return Optional.empty();
    }

    /** All columns but those without either a heading or a value. */
    public List<Column> columns() {
        return columns;
    }

    public List<String> header() {
        return columns.stream().map(Column::name).toList();
    }

    /** The column of that name in any letter case, with or without a unit. Two such columns are refused. */
    public Optional<Column> find(String wanted) {
        List<Column> found =
                Labels.matches(header(), wanted).stream().map(columns::get).toList();
        if (found.size() > 1) {
            throw found.get(1)
                    .fault(-1, "the heading is a duplicate of " + found.get(0).title() + "; rename or remove one.");
        }
        return found.stream().findFirst();
    }

    public Column column(String wanted) {
        return find(wanted)
                .orElseThrow(() -> fault(
                        -1,
                        "there is no column " + Labels.quote(wanted) + ", only " + Texts.list(columns)
                                + ". Rename one; or, if this is not the header, name its row.",
                        ReadRemedies.HEADER_ROW));
    }

    /** The first column that the user has given this role. */
    public Optional<Column> withRole(Role role) {
        return columns.stream()
                .filter(column -> column.role().equals(Optional.of(role)))
                .findFirst();
    }

    public boolean has(String wanted) {
        return !Labels.matches(header(), wanted).isEmpty();
    }

    /** Whether the row has cells beyond the header, as when a separator in a cell has shifted the rest. */
    public boolean isOverlong(int row) {
        return frame.grid().width(gridRow(row)) > frame.width();
    }

    /** Refuses the first row that {@link #isOverlong}, and tells of a title that was passed over. */
    public void requireRegular() {
        for (int row = 0; row < rowCount(); row++) {
            if (isOverlong(row)) {
                throw new Column(this, frame.grid(), frame.grid().width(gridRow(row)) - 1, "")
                        .fault(
                                row,
                                "the cell has no heading in row " + line(-1)
                                        + ". Add one, or put a value that holds the separator"
                                        + " in quotes; or name the separator or the header's row.",
                                ReadRemedies.SEPARATOR,
                                ReadRemedies.HEADER_ROW);
            }
        }
        if (frame.titled()) {
            noticeOnce(
                    "title",
                    () -> source() + ": the header is row " + line(-1) + "; what stands above it was left out.");
        }
    }

    /** An error that names the file and the row. */
    public InputException fault(int row, String causeAndRemedy, Remedy... remedies) {
        return new InputException(source() + ": " + rowTitle(row) + ": " + causeAndRemedy, remedies);
    }

    /** Tells the user of something that was assumed or left out. */
    public void notice(String text, Remedy... remedies) {
        notice(new Notice(text, remedies));
    }

    public void notice(Notice notice) {
        origin.reader().notices().tell(notice);
    }

    /** The first rows as text, each led by its number. */
    public Sheet preview(int rows) {
        List<String> header = new ArrayList<>(List.of("Row"));
        header.addAll(header());
        return new Sheet(
                name,
                header,
                IntStream.range(0, Math.min(rows, rowCount()))
                        .mapToObj(row -> Stream.<Object>concat(
                                        Stream.of(line(row)), columns.stream().map(column -> column.text(row)))
                                .toList())
                        .toList());
    }

    public void noticeOnce(String topic, Supplier<String> text, Remedy... remedies) {
        if (origin.noticed().add(topic)) {
            notice(text.get(), remedies);
        }
    }

    /** Whether a heading or a row's label is this text, which then names that and not a column by its letters. */
    boolean hasLabel(String text) {
        return settings().shape().roles().containsKey(text)
                && hasHeader()
                && (header().contains(text) || columns.get(0).texts().contains(text));
    }

    Table withCells(Grid grid) {
        return new Table(origin, name, Frame.below(grid, 0));
    }

    int gridRow(int row) {
        return row >= 0 ? frame.rows()[row] : Math.max(0, frame.headerRow());
    }

    Conventions conventions() {
        return conventions;
    }

    private Table with(int[] rows, int width, boolean titled, List<Column> kept, List<String> names) {
        Map<Integer, String> headings = new LinkedHashMap<>();
        kept.forEach(column -> headings.put(column.index(), names.get(headings.size())));
        return new Table(origin, name, new Frame(frame.grid(), frame.headerRow(), rows, width, titled), headings);
    }
}
