package org.outrank.study.editing;

import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.outrank.base.Texts;
import org.outrank.base.TimeCell;
import org.outrank.io.table.ReadSettings.DateOrder;
import org.outrank.io.table.ReadSettings.DecimalMark;
import org.outrank.io.text.Moment;
import org.outrank.io.text.NumberText;

/** A rectangle of cells as spreadsheets put it on the clipboard: tabs between the cells, and a line for each row. */
public final class CellBlock {
    /** Spreadsheets quote a cell only if it holds a tab or a line break; other quotes are part of the text. */
    private static final Pattern CELL =
            Pattern.compile("\\G(?:\"((?:[^\"\\t\\n]|\"\")*+[\\t\\n](?:[^\"]|\"\")*+)\"|([^\\t\\n]*+))([\\t\\n])");

    private static final Pattern FORMULA = Pattern.compile("'*[=+\\-@\"].*");
    private static final Pattern LIKE_THOUSANDS = Pattern.compile("-?[1-9]\\d{0,2},\\d{3}");
    private static final Pattern STARTS_WITH_DAY_OR_MONTH = Pattern.compile("\\d\\d?[./-]\\d\\d?[./-]");

    private final List<List<String>> rows = new ArrayList<>();
    private final int width;
    private final DecimalMark mark;
    private final boolean markIsGuessed;
    private final @Nullable DateOrder order;

    /** The locale's decimal mark counts only if no cell shows which one the block has. */
    public CellBlock(String text, Locale locale) {
        Matcher cell = CELL.matcher(text.replaceAll("\\r\\n?", "\n").replaceFirst("\\n?\\z", "\n"));
        List<String> row = new ArrayList<>();
        while (cell.find()) {
            String content =
                    (cell.group(1) == null ? cell.group(2) : cell.group(1).replace("\"\"", "\"")).strip();
            row.add(content.startsWith("'") && FORMULA.matcher(content).matches() ? content.substring(1) : content);
            if (cell.group(3).equals("\n")) {
                rows.add(row);
                row = new ArrayList<>();
            }
        }
        width = rows.stream().mapToInt(List::size).max().orElse(0);
        int forPoint = rows.stream()
                .flatMap(List::stream)
                .mapToInt(each -> Boolean.compare(reads(each, DecimalMark.POINT), reads(each, DecimalMark.COMMA)))
                .sum();
        mark = forPoint < 0 || (forPoint == 0 && hasDecimalComma(locale)) ? DecimalMark.COMMA : DecimalMark.POINT;
        markIsGuessed = forPoint == 0;
        order = rows.stream()
                .flatMap(List::stream)
                .filter(each -> STARTS_WITH_DAY_OR_MONTH.matcher(each).lookingAt())
                .filter(each -> reads(each, DateOrder.DMY) != reads(each, DateOrder.MDY))
                .findFirst()
                .map(each -> reads(each, DateOrder.DMY) ? DateOrder.DMY : DateOrder.MDY)
                .orElse(null);
    }

    /** Numbers keep all their digits, and a spreadsheet takes no text for a formula. */
    public static String text(List<? extends List<?>> rows, Locale locale) {
        boolean comma = hasDecimalComma(locale);
        return rows.stream()
                .map(row -> row.stream().map(cell -> spelled(cell, comma)).collect(Collectors.joining("\t")))
                .collect(Collectors.joining(System.lineSeparator(), "", System.lineSeparator()));
    }

    public int height() {
        return rows.size();
    }

    public int width() {
        return width;
    }

    public String cell(int row, int column) {
        return column < rows.get(row).size() ? rows.get(row).get(column) : "";
    }

    /** The cell as one would type it, if it shows a number such as "1.234,5 €" or "12%". */
    public Optional<String> number(int row, int column) {
        double value = NumberText.parse(cell(row, column), mark);
        return Double.isNaN(value) ? Optional.empty() : Optional.of(Double.toString(value));
    }

    /** How the cell was read, if it shows a number such as 1.250 and no other cell says what the mark means. */
    public Optional<String> guess(int row, int column) {
        String cell = cell(row, column);
        double point = NumberText.parse(cell, DecimalMark.POINT);
        double comma = NumberText.parse(cell, DecimalMark.COMMA);
        if (!markIsGuessed || Double.isNaN(point + comma) || point == comma) {
            return Optional.empty();
        }
        boolean byPoint = mark == DecimalMark.POINT;
        return Optional.of(cell + " was read as " + Texts.number(byPoint ? point : comma) + ". If "
                + Texts.number(byPoint ? comma : point) + " is meant, undo, and paste the numbers written so.");
    }

    /** The cell, but a date such as 3/4/2026 year first, if another cell shows whether the day or the month leads. */
    public String dated(int row, int column) {
        String cell = cell(row, column);
        if (order == null || !STARTS_WITH_DAY_OR_MONTH.matcher(cell).lookingAt()) {
            return cell;
        }
        return Moment.parse(cell, order)
                .map(moment -> moment.hasTime()
                        ? moment.local().toString().replace('T', ' ') + " " + Objects.toString(moment.zone(), "")
                        : moment.local().toLocalDate().toString())
                .orElse(cell)
                .strip();
    }

    private static boolean reads(String cell, DateOrder order) {
        return Moment.parse(cell, order).isPresent();
    }

    private static String spelled(Object cell, boolean comma) {
        if (cell instanceof TimeCell time) {
            return spelled(time.exported(), comma);
        }
        if (cell instanceof Number number) {
            String digits = Texts.number(number.doubleValue()).replace('.', comma ? ',' : '.');
            return LIKE_THOUSANDS.matcher(digits).matches() ? digits + "0" : digits;
        }
        String text = cell.toString().replaceAll("\\s+", " ").strip();
        return FORMULA.matcher(text).matches() ? "'" + text : text;
    }

    private static boolean reads(String cell, DecimalMark mark) {
        return !Double.isNaN(NumberText.parse(cell, mark));
    }

    private static boolean hasDecimalComma(Locale locale) {
        return DecimalFormatSymbols.getInstance(locale).getDecimalSeparator() == ',';
    }
}
