package org.outrank.io.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.outrank.io.FileSamples.assertRefused;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.outrank.io.FileSamples;
import org.outrank.io.table.ReadSettings.DateOrder;
import org.outrank.io.table.ReadSettings.DecimalMark;

class TableReaderTest {
    private static final String CLEAN = "id,time,risk\nZoë,1388.5,7\nb,332,12.25\n";

    private FileSamples files;

    @BeforeEach
    void start(@TempDir Path folder) {
        files = new FileSamples(folder);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                CLEAN,
                "id;time;risk\r\nZoë;1388,5;7\r\nb;332;12,25",
                "id;time;risk\rZoë;1.388,5;7 %\rb;5:32;12,25%\r",
                "id\ttime\trisk\nZoë\t1 388,5\t7\nb\t332\t1,225E+1\n",
                "id,time,risk\nZoë,\"1,388.5\",7\nb,332,12.25\n",
                "sep=|\nid|time|risk\nZoë|1'388.5|7\nb|332|12.25\n",
                "Days, May, 2024\n\nid;time;risk\nZoë;1388,5;7,0\nb;332,0;12,25\n",
                "Days, May, 2024\n\nid,time,risk\nZoë,1388.5,7\nb,332,12.25\n",
                ",Days,,\n,Printed:,today,\n,,,\n,id,time,risk\n,Zoë,1388.5,7\n,,,\n,b,332,12.25\n",
                " ID , \"Time (min)\" ,RISK,\n\u00A0Zoe\u0308 , 1388.5 , +7 ,\n\n b,332,12.25,\n"
            })
    void everySpellingGivesTheCleanTable(String text) {
        assertClean(files.table(text));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "UTF-16BE,false", "windows-1252,false"
    })
    void everyEncodingGivesTheCleanTable(String encoding, boolean mark) {
        assertClean(files.reader()
                .read(files.write("t.csv", ((mark ? "\uFEFF" : "") + CLEAN).getBytes(Charset.forName(encoding)))));
        assertEquals(encoding.startsWith("windows"), files.notices().toString().contains("--encoding"));
    }

    @ParameterizedTest
    @CsvSource({"windows-1251,Иванов", "windows-1250,Michał Wałęsa", "GBK,司机", "Shift_JIS,運転手"})
    void anotherCodePageNeedsItsName(String encoding, String name) {
        Path file = files.write("t.csv", ("id,x\n" + name + ",1\n").getBytes(Charset.forName(encoding)));
        assertRefused(() -> files.reader().read(file), "row 2", "--encoding");
        ReadSettings settings = new ReadSettings(Charset.forName(encoding), null, null, null, null, null);
        assertEquals(name, files.reader(settings).read(file).column("id").text(0));
    }

    @Test
    void aCleanFileWithThreeDecimalsIsNotAmbiguous() {
        assertEquals(
                1.234, files.table("id,x\na;b,1.234\nc;d,5.678\n").column("x").number(0));
        assertEquals(List.of(), files.notices());
    }

    @Test
    void aMarkThatMayGroupThousandsIsSettledByOtherCellsOrTheUser() {
        Path file = files.write("open.csv", "id;x\na;1.234\nb;987\n");
        assertRefused(
                () -> files.reader().read(file).column("x").number(0), "row 2, column B", "1.234 or 1234", "--decimal");
        ReadSettings comma = new ReadSettings(null, null, DecimalMark.COMMA, null, null, null);
        assertEquals(1234, files.reader(comma).read(file).column("x").number(0));
        assertEquals(1.234, files.table("id;x\na;1.234\nb;9.5\n").column("x").number(0));
        assertEquals(1234, files.table("id;x;y\na;1.234;0,5\n").column("x").number(0));
        files.assertNoticed("\"1.234\" was read as 1234");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "NaN",
                "Infinity",
                "1e999",
                "12abc",
                "1d",
                "0x10",
                "1.2.3",
                "6:61",
                "-",
                "%",
                "1 2",
                "2²",
                "2024-01-31"
            })
    void aWordAmongNumbersNamesItsRowAndColumn(String word) {
        Column column = files.table("Title\n\nid,x\na,1\n\nb," + word + "\n").column("x");
        assertTrue(column.tryNumber(1).isEmpty());
        assertRefused(() -> column.number(1), "t.csv: row 6, column B (\"x\")", word);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "6:28|388",
                "26:00:30|1560.5",
                "−4.5|-4.5",
                "(12)|-12",
                "$1,200.50|1200.5",
                "12,34,567|1234567",
                ".5|0.5",
                "１２|12"
            })
    void readsNumbersAsPeopleWriteThem(String text, double value) {
        assertEquals(value, files.table("id\tx\na\t" + text).column("x").number(0));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2024-01-31T14:30:00",
                "2024-01-31 14:30",
                "2024/1/31 14:30:00.000Z",
                "31/01/2024 14:30",
                "1/31/24 2:30 PM",
                "31.01.2024 14:30",
                "31-Jan-24 14:30",
                "Wednesday, January 31st, 2024 at 2:30 p.m.",
                "31 de enero de 2024 14:30",
                "20240131T143000",
                "45322.6041666667"
            })
    void readsDatesAsPeopleWriteThem(String text) {
        assertEquals(
                LocalDateTime.of(2024, 1, 31, 14, 30),
                files.table("id\twhen\na\t" + text)
                        .column("when")
                        .tryDateTime(0)
                        .orElseThrow());
    }

    @Test
    void theOrderOfDayAndMonthIsNeverGuessed() {
        Path file = files.write("d.csv", "id,when\na,01/02/2024\nb,31/02/2024\n");
        assertRefused(() -> files.reader().read(file).column("when").tryDateTime(0), "row 2", "--dates");
        Column settled = files.reader(new ReadSettings(null, null, null, DateOrder.MDY, null, null))
                .read(file)
                .column("when");
        assertEquals(Month.JANUARY, settled.tryDateTime(0).orElseThrow().getMonth());
        assertTrue(settled.tryDateTime(1).isEmpty());
        assertEquals(
                Month.FEBRUARY,
                files.table("from,to\n01/02/2024,13/02/2024\n")
                        .column("from")
                        .tryDateTime(0)
                        .orElseThrow()
                        .getMonth());
    }

    @Test
    void aShortHeaderDoesNotPassForATitle() {
        assertRefused(
                () -> files.table("id,x\na,1,5\nb,2,5\nc,3,5\n").requireRegular(), "row 2, column C", "no heading");
    }

    @Test
    void brokenStructureNamesItsRow() {
        assertRefused(() -> files.table("id,x\na,1\n\"b,2\nc,3\n"), "row 3", "quote");
        assertRefused(
                () -> files.table("id,x\na,1\na,2\n").column("id").distinctIds(),
                "row 3, column A",
                "duplicate of row 2");
        assertRefused(() -> files.table("id,x,X \na,1,2\n").column("x (min)"), "column C", "duplicate");
        assertRefused(() -> files.table(" \n,,\n"), "no header");
    }

    @Test
    void refusesWhatIsPastTheLimits() throws IOException {
        Path file = files.write("huge.csv", CLEAN);
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(SizeLimits.FILE_BYTES + 1);
        }
        assertRefused(() -> files.reader().read(file), "huge.csv", "200 MB");
        assertRefused(() -> files.table("x,".repeat(SizeLimits.COLUMNS + 1)), "16,384 columns");
        assertRefused(() -> files.table("x".repeat(3_000_000)), "characters in a row");
    }

    @Test
    void rowsOfADatabaseKeepTheirTypes() {
        TableBuilder builder = new TableBuilder("query", List.of("x", "when"), files.reader());
        builder.add(List.of(new BigDecimal("1.234"), LocalDate.of(2024, 2, 1)));
        builder.add(Arrays.asList("2,5", null));
        Table table = builder.build();
        assertEquals(1.234, table.column("x").number(0));
        assertEquals(2.5, table.column("x").number(1));
        assertEquals(
                LocalDateTime.of(2024, 2, 1, 0, 0),
                table.column("when").tryDateTime(0).orElseThrow());
        assertTrue(table.column("when").isEmpty(1));
    }

    private static void assertClean(Table table) {
        table.requireRegular();
        assertEquals(3, table.columns().size());
        assertEquals(List.of("Zoë", "b"), table.column("id").distinctIds());
        Column time = table.column("time");
        Column risk = table.column("risk");
        assertEquals(
                List.of(1388.5, 332.0, 7.0, 12.25),
                List.of(time.number(0), time.number(1), risk.number(0), risk.number(1)));
    }
}
