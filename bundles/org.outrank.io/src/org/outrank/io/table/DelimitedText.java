package org.outrank.io.table;

import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.CharBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.outrank.base.InputException;
import org.outrank.base.Progress;
import org.outrank.io.text.NumberText;

/** Splits CSV and TSV into cells, after finding what separates them. */
final class DelimitedText {
    private static final String SEPARATORS = "\t;,|";
    private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=([^\\r\\n])\"?[,;\\t ]*(\\R|$)");
    /** The apostrophe by which an export keeps a spreadsheet from taking text for a formula. */
    private static final Pattern GUARDED = Pattern.compile("'+[=+@-].*", Pattern.DOTALL);

    /** A cell between tabs that only begins with a quotation, as a spreadsheet copies it: "Big" poster. */
    private static final Pattern QUOTATION = Pattern.compile("(?<![^\\t])\"[^\"\\t]++\" *+[^\"\\t][^\\t]*");

    private static final int SAMPLE_CHARACTERS = 1 << 18;
    private static final int SAMPLE_ROWS = 60;
    private static final int ROWS_BETWEEN_CHECKS = 4096;

    private final BufferedReader in;
    private final boolean declared;
    private final char separator;
    private final boolean straySemicolons;

    DelimitedText(BufferedReader in, @Nullable Character settled) throws IOException {
        this.in = in;
        CharBuffer buffer = CharBuffer.allocate(SAMPLE_CHARACTERS);
        in.mark(SAMPLE_CHARACTERS + 1);
        boolean more = true;
        while (more) {
            more = in.read(buffer) > 0;
        }
        in.reset();
        String sample = buffer.flip().toString();
        Matcher declaration = DECLARATION.matcher(sample);
        declared = declaration.lookingAt();
        separator = settled != null ? settled : declared ? declaration.group(1).charAt(0) : detect(sample);
        straySemicolons = separator != ';'
                && sample.lines().limit(SAMPLE_ROWS).allMatch(line -> line.isBlank() || line.endsWith(";"));
        if (separator == '"' || separator == '\n' || separator == '\r') {
            throw new InputException(
                    "a quote or a line break cannot separate cells; name another separator.", ReadRemedies.SEPARATOR);
        }
    }

    char separator() {
        return separator;
    }

    Grid read(long size, Progress progress) throws IOException {
        Grid grid = new Grid();
        int line = 0;
        if (declared) {
            in.readLine();
            line++;
        }
        try (CSVParser parser = format(separator).parse(mended(new BoundedLines(in)))) {
            for (CSVRecord row : parser) {
                // A table that was copied from Markdown still has its code fence.
                for (String cell : row.size() == 1 && row.get(0).startsWith("```") ? new String[0] : row.values()) {
                    grid.add(cell.startsWith("'") && GUARDED.matcher(cell).matches() ? cell.substring(1) : cell, false);
                }
                grid.endRow(++line);
                if (line % ROWS_BETWEEN_CHECKS == 0) {
                    SizeLimits.check(line, SizeLimits.CELLS, "rows");
                    progress.throwIfCancelled();
                    progress.report((double) row.getCharacterPosition() / size, "Reading row " + line);
                }
            }
        } catch (UncheckedIOException e) {
            if (e.getCause() instanceof CSVException) {
                throw new InputException(
                        "row " + (line + 1) + ": a quote is not closed, or text follows the closing"
                                + " quote. Put the whole cell in quotes, and double each quote within it.",
                        e);
            }
            throw e.getCause();
        }
        return grid;
    }

    /** A spreadsheet that expects semicolons takes each line for one cell, and saves it with semicolons behind. */
    private Reader mended(Reader text) {
        Reader cut = straySemicolons ? new MendedLines(text, line -> line.replaceFirst("(?<!;);++$", "")) : text;
        return separator != '\t'
                ? cut
                : new MendedLines(
                        cut,
                        line -> line.indexOf('"') < 0
                                ? line
                                : QUOTATION
                                        .matcher(line)
                                        .replaceAll(cell -> Matcher.quoteReplacement(
                                                '"' + cell.group().replace("\"", "\"\"") + '"')));
    }

    private static CSVFormat format(char separator) {
        return CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .get();
    }

    private static char detect(String sample) throws IOException {
        char best = ',';
        double bestScore = 0;
        for (char candidate : SEPARATORS.toCharArray()) {
            double score = sample.indexOf(candidate) < 0 ? 0 : score(sample, candidate);
            if (score > bestScore) {
                best = candidate;
                bestScore = score;
            }
        }
        return best;
    }

    /** How many rows the separator cuts into the same number of cells. A row with another separator left counts half. */
    private static double score(String sample, char separator) throws IOException {
        Map<Integer, Double> byWidth = new HashMap<>();
        try (CSVParser parser = format(separator)
                .builder()
                .setIgnoreEmptyLines(true)
                .setLenientEof(true)
                .setTrailingData(true)
                .get()
                .parse(new StringReader(sample))) {
            parser.stream()
                    .limit(SAMPLE_ROWS)
                    .filter(row -> row.size() > 1 && !endsUncutLine(row, separator))
                    .forEach(row -> byWidth.merge(
                            row.size(), row.stream().anyMatch(DelimitedText::looksUncut) ? 0.5 : 1, Double::sum));
        }
        return byWidth.values().stream().max(Double::compare).orElse(0.0);
    }

    /** Whether the separator only stands behind a line that another one cuts. */
    private static boolean endsUncutLine(CSVRecord row, char separator) {
        return separator == ';'
                && looksUncut(row.get(0))
                && row.stream().skip(1).allMatch(String::isEmpty);
    }

    private static boolean looksUncut(String cell) {
        return cell.chars().anyMatch(c -> SEPARATORS.indexOf(c) >= 0) && !NumberText.isNumber(Labels.clean(cell));
    }

    /** Stops at a line of absurd length, which the parser would first gather in memory. */
    private static final class BoundedLines extends FilterReader {
        private static final int LONGEST = 1 << 21;
        private int length;

        BoundedLines(Reader in) {
            super(in);
        }

        @Override
        public int read(char[] buffer, int from, int most) throws IOException {
            int count = super.read(buffer, from, most);
            for (int at = from; at < from + count; at++) {
                length = buffer[at] == '\n' || buffer[at] == '\r' ? 0 : length + 1;
            }
            SizeLimits.check(length, LONGEST, "characters in a row");
            return count;
        }
    }
}
