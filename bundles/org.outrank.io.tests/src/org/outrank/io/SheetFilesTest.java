package org.outrank.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outrank.base.Sheet;
import org.outrank.io.SheetFiles.Dialect;
import org.outrank.io.day.TypedTimes;
import org.outrank.io.day.TypedTimes.Edge;
import org.outrank.io.table.Table;
import org.outrank.scheduling.Clock;

class SheetFilesTest {
    private static final List<String> NAMES =
            List.of("=A1", "+1", "-x", "@SUM(1)", "'=kept", "a,\"b\";\nc", "<Zoë & 司机>", "007");
    private static final Sheet SHEET = new Sheet(
            "a/b: a name that is too long for any sheet",
            List.of("=id", "value"),
            NAMES.stream().map(name -> List.<Object>of(name, -1234.5)).toList());

    @ParameterizedTest
    @CsvSource({"t.csv,COMMA", "t.csv,SEMICOLON", "t.tsv,COMMA", "t.xlsx,COMMA"})
    void anExportReadsBackAsItWas(String name, Dialect dialect, @TempDir Path folder) {
        SheetFiles.write(folder.resolve(name), dialect, SHEET);
        Table table = new FileSamples(folder).reader().read(folder.resolve(name));
        assertEquals(NAMES, table.column("=id").distinctIds());
        assertEquals(-1234.5, table.column("value").number(0));
    }

    @ParameterizedTest
    @CsvSource({"t.csv,COMMA", "t.csv,SEMICOLON", "t.xlsx,COMMA"})
    void datesAndTimesReadBackWithTheirYear(String name, Dialect dialect, @TempDir Path folder) {
        Clock clock = Clock.MINUTES.startingAt(ZonedDateTime.parse("2026-12-22T00:00+01:00[Europe/Berlin]"));
        List<Object> row = List.of(
                clock.cell(600.5), clock.endCell(11 * 1440), clock.durationCell(3060.5), Clock.MINUTES.cell(510));
        assertEquals("[Tue 22 Dec 10:01, Fri 1 Jan, 2 d 3 h, 08:30]", row.toString());
        SheetFiles.write(
                folder.resolve(name), dialect, new Sheet("t", List.of("start", "due", "late", "break"), List.of(row)));
        Table table = new FileSamples(folder).reader().read(folder.resolve(name));
        assertEquals(600.5, TypedTimes.time(table.column("start").text(0), clock, Edge.START));
        assertEquals(11 * 1440, TypedTimes.time(table.column("due").text(0), clock, Edge.END));
        assertEquals(3060.5, table.column("late (min)").number(0));
        assertEquals(510, TypedTimes.time(table.column("break").text(0), Clock.MINUTES, Edge.START));
    }

    @Test
    void csvHasAByteOrderMarkAndNoFormula(@TempDir Path folder) throws IOException {
        SheetFiles.write(folder.resolve("t.csv"), SHEET);
        assertTrue(Files.readString(folder.resolve("t.csv")).startsWith("\uFEFF'=id,value\r\n'=A1,-1234.5\r\n'+1,"));
    }

    @Test
    void aWorkbookHasLegalSheetNamesAndNoFormula(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("t.xlsx");
        SheetFiles.write(file, SHEET, SHEET);
        assertEquals(
                List.of("a b a name that is too lo", "a b a name that is too lo (2)"),
                new FileSamples(folder)
                        .reader().readAll(file).stream().map(Table::name).toList());
        try (ZipFile zip = new ZipFile(file.toFile());
                InputStream in = zip.getInputStream(zip.getEntry("xl/worksheets/sheet1.xml"))) {
            assertFalse(new String(in.readAllBytes(), StandardCharsets.UTF_8).contains("<f>"));
        }
    }
}
