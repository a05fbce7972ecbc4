package org.outrank.io.table;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outrank.base.DurationUnit;
import org.outrank.base.InputException;
import org.outrank.base.Notice;
import org.outrank.base.Remedy;
import org.outrank.base.Texts;
import org.outrank.io.table.ReadSettings.DateOrder;
import org.outrank.io.table.ReadSettings.DecimalMark;
import org.outrank.io.text.ClockText;
import org.outrank.io.text.DateNumbers;
import org.outrank.io.text.DateText;
import org.outrank.io.text.DirectionText;
import org.outrank.io.text.LengthText;
import org.outrank.io.text.Moment;
import org.outrank.io.text.NumberText;
import org.outrank.io.text.PriorityText;
import org.outrank.io.text.YesNoText;

/**
 * One column of a {@link Table}; rows count from 0 below the header. A method whose name starts with "try" gives
 * nothing for a bad cell, where the others name its row and column. Both refuse a column that is ambiguous as a whole.
 */
public final class Column {
    private static final double SECONDS_PER_MINUTE = 60;
    private static final Pattern UTC_HEADING = Pattern.compile("(?i).*(utc|gmt)[)\\]]?");
    private static final int SAMPLE = 200;
    /** Only for the order that a hint proposes. */
    private static final List<String> GRADES =
            List.of(("no,none,very bad,very poor,very low,bad,poor,low,small,fair,ok,average,medium,"
                            + "moderate,good,high,large,very good,very high,excellent,yes")
                    .split(","));

    private static final int MOST_WORDS = 9;
    private static final int LONGEST_WORD = 24;

    private final Table table;
    private final Grid grid;
    private final int index;
    private final String name;
    private final List<String> scale;
    private final List<String> foldedScale;
    private @Nullable DecimalMark mark;
    private @Nullable DateOrder order;
    private @Nullable DurationUnit unitOfWords;
    private @Nullable Boolean datesAsNumbers;

    Column(Table table, Grid grid, int index, String name) {
        this.table = table;
        this.grid = grid;
        this.index = index;
        this.name = name;
        Shape shape = table.settings().shape();
        scale = shape.scale(name).or(() -> shape.scale(table.name())).orElse(List.of());
        foldedScale = scale.stream().map(Labels::folded).toList();
    }

    /** The heading, which may be empty. */
    public String name() {
        return name;
    }

    /** The column's letters in a spreadsheet, or in a turned table the row's number. */
    public String letters() {
        return grid.letters(index);
    }

    /** "column B", or in a turned table "row 2". */
    public String title() {
        return (grid.isTurned() ? "row " : "column ") + letters();
    }

    /** The title, with the heading behind it. */
    public String fullTitle() {
        return title() + (name.isEmpty() || !table.hasHeader() ? "" : " (" + this + ")");
    }

    /** What the column is called in an option: its heading, or else its letters. */
    public String key() {
        return name.isEmpty() ? letters() : name;
    }

    /** The role that the user has given it, by its heading or its letters. */
    public Optional<Role> role() {
        Shape shape = table.settings().shape();
        return shape.role(name).or(() -> table.hasLabel(letters()) ? Optional.empty() : shape.role(letters()));
    }

    /** The words that the user has ordered for this column, or for its whole matrix. They count from 1. */
    public List<String> scale() {
        return scale;
    }

    /** The notice with advice on how to order the column's words, if it has only a few. */
    public Notice withScaleHint(Notice notice) {
        List<String> words = texts().stream()
                .filter(text -> !text.isEmpty())
                .distinct()
                .sorted(
                        HeadingTerm.PRIORITY.heads(name)
                                ? PriorityText.LIKELY_ORDER
                                : Comparator.comparing(word -> GRADES.indexOf(Labels.folded(word))))
                .toList();
        return hasNumber()
                        || isDates()
                        || words.size() < 2
                        || words.size() > MOST_WORDS
                        || words.stream().anyMatch(word -> word.length() > LONGEST_WORD)
                ? notice
                : notice.and(
                        "If its words are grades, put them in order from least to most.",
                        new Remedy(
                                "its words are grades: " + String.join(" < ", words),
                                "scale",
                                Labels.withoutUnit(name) + "=" + String.join("<", words)));
    }

    /** The number of rows. */
    public int size() {
        return table.rowCount();
    }

    /** Adds the cell to the open row of another grid. */
    void copy(int row, Grid other) {
        other.add(grid, table.gridRow(row), index);
    }

    /** The cell without stray spaces. */
    public String text(int row) {
        return row < 0 ? name : grid.text(table.gridRow(row), index);
    }

    /** The cell as a {@link TableBuilder} takes it: a Double for a fraction whose decimal mark is certain, else its text. */
    public Object cell(int row) {
        String text = text(row);
        return isTyped(row) && text.matches("-?\\d+\\.\\d+") ? Double.valueOf(text) : text;
    }

    public boolean isEmpty(int row) {
        return row < 0 ? name.isEmpty() : grid.isEmpty(table.gridRow(row), index);
    }

    /** The cells below the header. */
    public List<String> texts() {
        return IntStream.range(0, table.rowCount()).mapToObj(this::text).toList();
    }

    /** The cell's likeliest number, or NaN, for judging a table's shape. It neither tells nor refuses anything. */
    public double peek(int row) {
        if (grade(row) > 0) {
            return grade(row);
        }
        DecimalMark usual =
                isTyped(row) ? DecimalMark.POINT : table.conventions().usualMark();
        double value = NumberText.parseEither(text(row), usual);
        return Double.isNaN(value) ? length(row) : value;
    }

    /** The text of a cell that must not be empty. */
    public String id(int row) {
        if (isEmpty(row)) {
            throw fault(row, "the cell is empty; enter a name, or remove the row.");
        }
        return text(row);
    }

    /** Every row's id, none of which may stand twice. */
    public List<String> distinctIds() {
        Map<String, Integer> rows = new LinkedHashMap<>();
        for (int row = 0; row < table.rowCount(); row++) {
            Integer earlier = rows.putIfAbsent(id(row), row);
            if (earlier != null) {
                throw fault(
                        row,
                        Labels.quote(text(row)) + " is a duplicate of " + table.rowTitle(earlier)
                                + "; rename or remove one.");
            }
        }
        return List.copyOf(rows.keySet());
    }

    /** A finite number. "5%" is 5, the duration 6:28 is 388 minutes, and "2 h" is in the {@link #unitOfCell}. */
    public double number(int row) {
        double value = value(row);
        if (!Double.isNaN(value)) {
            return value;
        }
        if (isEmpty(row)) {
            throw fault(row, "the cell is empty; enter a number.");
        }
        String cell = Labels.quote(text(row));
        if (NumberText.isNumber(text(row))) {
            throw fault(
                    row,
                    cell + " does not fit the decimal " + mark().name().toLowerCase(Locale.ROOT)
                            + " of this column; correct it, or name the decimal mark.",
                    ReadRemedies.DECIMAL_POINT,
                    ReadRemedies.DECIMAL_COMMA);
        }
        if (!scale.isEmpty()) {
            throw fault(
                    row,
                    cell + " is not on the scale " + String.join(" < ", scale)
                            + "; correct it, or add it to the scale.",
                    Remedy.toFillIn("change the scale", "scale", ""));
        }
        throw new InputException(
                withScaleHint(new Notice(cell + " is not a number; correct it."))
                        .at(place(row)),
                null);
    }

    public OptionalDouble tryNumber(int row) {
        double value = value(row);
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    /** The unit of the cell's {@link #number}, if the cell is spelled as a duration. A column has one for all its words. */
    public Optional<DurationUnit> unitOfCell(int row) {
        if (grid.isBareNumber(table.gridRow(row), index)) {
            return Optional.empty();
        }
        return text(row).indexOf(':') >= 0
                ? Optional.of(DurationUnit.MINUTES)
                : lengthText(row).map(length -> unitOfWords());
    }

    public Optional<LocalDateTime> tryDateTime(int row) {
        return tryMoment(row).map(Moment::local);
    }

    /** The same with the zone that the cell names. Unix time is in UTC. */
    public Optional<Moment> tryMoment(int row) {
        return DateText.of(text(row)).flatMap(date -> date.moment(date.order() == null ? order() : DateOrder.YMD));
    }

    /** The orders of day and month that some of its dates prove, as 13/03/2026 does. */
    public Stream<DateOrder> provenOrders() {
        return texts().stream()
                .limit(SAMPLE)
                .flatMap(text -> DateText.of(text).stream())
                .filter(date -> date.order() == null
                        && date.in(DateOrder.DMY).isPresent()
                                != date.in(DateOrder.MDY).isPresent())
                .map(date -> date.in(DateOrder.DMY).isPresent() ? DateOrder.DMY : DateOrder.MDY);
    }

    /** Whether most of the first cells that are filled hold numbers. */
    public boolean isNumeric() {
        return mostly(this::isNumber);
    }

    /** Whether most of the first cells that are filled hold dates. */
    public boolean isDates() {
        return !isNumeric() && mostly(text -> DateText.of(text).isPresent());
    }

    /** Whether its numbers are dates that have lost their format, by more than their size. */
    public boolean hasDatesAsNumbers() {
        if (datesAsNumbers == null) {
            datesAsNumbers = DateNumbers.fill(this);
        }
        return datesAsNumbers;
    }

    /** The moment in UTC, if the heading says so and the cell names no zone. */
    public Moment zoned(Moment moment) {
        return moment.zone() == null && isInUtc()
                ? new Moment(moment.local(), ZoneOffset.UTC, moment.hasTime())
                : moment;
    }

    public boolean isInUtc() {
        return UTC_HEADING.matcher(name).matches();
    }

    /** Whether the cell holds a date, and no number. */
    public boolean isDate(int row) {
        return !isNumber(text(row)) && DateText.of(text(row)).isPresent();
    }

    /** Whether one of the two columns holds dates, and the other their times of day. */
    public boolean makesMomentsWith(Column other) {
        return ((isDates() || hasDatesAsNumbers()) && other.isClockTimes())
                || (isClockTimes() && (other.isDates() || other.hasDatesAsNumbers()));
    }

    /** Whether most of the first cells that are filled hold times of day. */
    public boolean isClockTimes() {
        return mostly(text -> ClockText.of(text).isPresent());
    }

    /** Whether most of the first cells that are filled say yes or no. */
    public boolean isYesOrNo() {
        return mostly(text -> YesNoText.of(text).isPresent());
    }

    /** Whether any cell holds a number, which tells a column with faults from one of remarks. */
    public boolean hasNumber() {
        return IntStream.range(0, table.rowCount()).anyMatch(row -> isNumber(text(row)));
    }

    /** The unit that the cells show, else the one in the heading, else the empty string. */
    public String unit() {
        String spelled = spelledUnit();
        return !spelled.isEmpty() || DirectionText.inHeading(name).isPresent() ? spelled : Labels.unit(name);
    }

    /** "%" or a unit of time if the numbers are percentages or durations, else the empty string. */
    public String spelledUnit() {
        if (mostly(Column::isLength)) {
            return unitOfWords().symbol();
        }
        return mostly(text -> text.endsWith("%")) ? "%" : mostly(text -> text.contains(":")) ? "min" : "";
    }

    /** An error that names the file, the row and this column. */
    public InputException fault(int row, String causeAndRemedy, Remedy... remedies) {
        return new InputException(place(row) + ": " + causeAndRemedy, remedies);
    }

    /** The same for a fault that was found in the cell's text. */
    public InputException fault(int row, InputException cause) {
        return cause.at(place(row));
    }

    /** The heading in quotes, or the letters of a column without one. */
    @Override
    public String toString() {
        return name().isEmpty() ? letters() : Labels.quote(name());
    }

    String place(int row) {
        return table.source() + ": " + table.rowTitle(row) + ", " + fullTitle();
    }

    boolean isTyped(int row) {
        return grid.isTyped(table.gridRow(row), index);
    }

    boolean isValues() {
        return isNumeric() || isDates();
    }

    int index() {
        return index;
    }

    /** The place of the cell's word on the scale, or 0. */
    private int grade(int row) {
        return scale.isEmpty() ? 0 : foldedScale.indexOf(Labels.folded(text(row))) + 1;
    }

    private boolean isNumber(String text) {
        return NumberText.isNumber(text)
                || isLength(text)
                || (!scale.isEmpty() && foldedScale.contains(Labels.folded(text)));
    }

    private double value(int row) {
        if (grade(row) > 0) {
            return grade(row);
        }
        String text = text(row);
        double value = NumberText.parse(text, isTyped(row) || !NumberText.hasMark(text) ? DecimalMark.POINT : mark());
        if (text.indexOf(':') > 0
                && name.matches("(?i)(.*[^:\\p{L}])?(mm?|min):(ss?|sec)\\W?")
                && text.matches("\\d+:\\d\\d")) {
            return value / SECONDS_PER_MINUTE;
        }
        if (!Double.isNaN(value) && (text.endsWith("%") || text.indexOf(':') >= 0)) {
            String rule = text.endsWith("%")
                    ? "percentages are read without their sign"
                    : "a time with a colon is hours and minutes";
            table.noticeOnce(
                    rule,
                    () -> place(row) + ": " + rule + ", so " + text + " is " + Texts.number(value)
                            + (text.endsWith("%") ? "." : " min."));
        }
        return Double.isNaN(value) ? length(row) : value;
    }

    private static boolean isLength(String text) {
        return LengthText.ofAnyCell(text, DecimalMark.POINT).isPresent();
    }

    private Optional<LengthText> lengthText(int row) {
        return LengthText.ofAnyCell(text(row), table.conventions().usualMark());
    }

    private double length(int row) {
        return lengthText(row)
                .map(length -> length.minutes() / unitOfWords().toMinutes(1))
                .orElse(Double.NaN);
    }

    /** That of the heading, or else the least that a cell names. */
    private DurationUnit unitOfWords() {
        if (unitOfWords == null) {
            unitOfWords = UnitHeadings.unit(name)
                    .or(() -> IntStream.range(0, size())
                            .mapToObj(this::lengthText)
                            .flatMap(Optional::stream)
                            .map(LengthText::unit)
                            .min(Comparator.naturalOrder()))
                    .orElse(DurationUnit.MINUTES);
        }
        return unitOfWords;
    }

    private DecimalMark mark() {
        if (mark == null) {
            mark = table.conventions().mark(this);
        }
        return mark;
    }

    private DateOrder order() {
        if (order == null) {
            order = table.conventions().order(this);
        }
        return order;
    }

    private boolean mostly(Predicate<String> test) {
        return IntStream.range(0, table.rowCount())
                        .filter(row -> !isEmpty(row))
                        .limit(SAMPLE)
                        .map(row -> test.test(text(row)) ? 1 : -1)
                        .sum()
                > 0;
    }
}
