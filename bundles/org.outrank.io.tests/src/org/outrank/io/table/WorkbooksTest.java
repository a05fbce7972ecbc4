package org.outrank.io.table;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.outrank.io.FileSamples.assertRefused;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outrank.io.FileSamples;
import org.outrank.io.InstanceFiles;
import org.outrank.scheduling.Instance;

class WorkbooksTest {
    /** Where a zip's directory entry states the unpacked size. */
    private static final int SIZE_OFFSET = 24;

    private FileSamples files;

    @BeforeEach
    void start(@TempDir Path folder) {
        files = new FileSamples(folder);
    }

    @Test
    void cellsMeanWhatTheyShow() throws IOException {
        Table table = files.reader().read(workbook(book -> {
            Worksheet sheet = book.newWorksheet("Days");
            List<String> formats = List.of("0.0%", "[h]:mm", "dd/mm/yyyy hh:mm", "#,##0.000 \"days\"", "General");
            double[] values = {0.07, 388.0 / 1440, 45322.5, 1.234, 17};
            for (int column = 0; column < values.length; column++) {
                sheet.value(2, column, "c" + column);
                sheet.value(3, column, values[column]);
                sheet.style(3, column).format(formats.get(column)).set();
            }
            sheet.value(2, 5, "sum");
            sheet.formula(3, 5, "A4+B4");
        }));
        assertEquals(7, table.column("c0").number(0));
        assertEquals(388, table.column("c1").number(0));
        assertEquals(
                LocalDateTime.of(2024, 1, 31, 12, 0),
                table.column("c2").tryDateTime(0).orElseThrow());
        assertEquals(1.234, table.column("c3").number(0));
        assertEquals("17", table.column("c4").text(0));
        assertRefused(() -> table.column("sum").number(0), "sheet \"Days\": row 4, column F", "=A4+B4");
    }

    @Test
    void oneOfSeveralSheetsIsChosenByItsColumnsOrByName() throws IOException {
        Path file = workbook(book -> List.of("x", "y")
                .forEach(name -> book.newWorksheet("Of " + name).value(0, 0, name)));
        assertRefused(() -> files.reader().read(file), "Of x, Of y", "--sheet");
        assertEquals("Of y", files.reader().read(file, "y").name());
        assertEquals(
                "Of x",
                files.reader(new ReadSettings(null, null, null, null, "of X", null))
                        .read(file)
                        .name());
    }

    @Test
    void aWorkbookThatSwellsIsRefusedWhateverSizeItStates() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            zip.write(new byte[24 << 20]);
        }
        byte[] packed = bytes.toByteArray();
        int entry = new String(packed, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2");
        Map.of(24 << 20, "200 times", Integer.MAX_VALUE, "500 MB when unpacked", 1000, "the size it states")
                .forEach((size, cause) -> {
                    ByteBuffer.wrap(packed).order(ByteOrder.LITTLE_ENDIAN).putInt(entry + SIZE_OFFSET, size);
                    assertRefused(() -> files.reader().read(files.write("big.xlsx", packed)), "big.xlsx", cause);
                });
    }

    @Test
    void aCutWorkbookIsRefused() throws IOException {
        byte[] whole =
                Files.readAllBytes(workbook(book -> book.newWorksheet("a").value(0, 0, "id")));
        assertRefused(
                () -> files.reader().read(files.write("cut.xlsx", Arrays.copyOf(whole, whole.length / 2))), "damaged");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            32 | | 0.26944444444444443 | 6:28:00
            20 | | 45717.5 | 2025-03-01T12:00
            46 | | 1.25 | 30:00:00
            47 | | 0.00001736111111 | 0:00:01.500
            31 | | 45717 | 2025-03-01
            55 | | 45717 | 2025-03-01T00:00
            67 | | 0.07 | 7%
            164 | d\\ h:mm | 1.2694444444444444 | 30:28:00
            164 | dd/mm hh:mm | 45717.5 | 2025-03-01T12:00
            164 | m/d h:mm | 45717.5 | 2025-03-01T12:00
            164 | [$-F400]h:mm:ss\\ AM/PM | 0.75 | 18:00:00
            164 | #,##0.00\\ [$€-407];[Red]\\-0\\ "days" | 7 | 7
            164 | 0.0;-0.0% | 7 | 7
            164 | 0"%" | 7 | 7
            164 | 0.0 | 388 | 388
            14 | 0.00 | 388 | 388
            """)
    void aFormatDecidesWhatANumberIs(int id, @Nullable String code, String value, String shown) throws IOException {
        String styles = "<styleSheet><numFmts>"
                + (code == null ? "" : "<numFmt numFmtId='" + id + "' formatCode='" + code + "'/>")
                + "</numFmts><cellStyleXfs><xf numFmtId='9'/></cellStyleXfs><cellXfs><xf/><xf numFmtId='" + id
                + "'/></cellXfs>"
                + "<dxfs><dxf><numFmt numFmtId='164' formatCode='0.0%'/></dxf></dxfs></styleSheet>";
        Path file = written(
                "<sheetData>" + row("", "x") + "<row><c s='1'><v>" + value + "</v></c></row></sheetData>", styles);
        assertEquals(shown, files.reader().read(file).column("x").text(0));
    }

    @Test
    void textIsUnescapedAndIsoDatesAreReadWithoutStyles() throws IOException {
        Path file = written(
                "<sheetData>" + row("", "x") + row("", "Mon_x000D_") + row("", "A_x005F_x0041_")
                        + "<row><c t='inlineStr'><is><r><t>Ru</t></r><r><t>ns</t></r><rPh><t>hint</t></rPh></is></c></row>"
                        + "<row><c t='d'><v>2025-03-03T00:00:00</v></c></row><row><c t='d'><v>1899-12-31T06:28:00</v></c></row>"
                        + "<row><c t='e'><v>#N/A</v></c></row><row><c t='b'><v>1</v></c></row></sheetData>",
                "");
        assertEquals(
                List.of("Mon", "A_x0041_", "Runs", "2025-03-03", "30:28:00", "#N/A", "true"),
                files.reader().read(file).column("x").texts());
    }

    @Test
    void aMergedValueStandsInEachOfItsCellsButATitleDoesNot() throws IOException {
        Path file = written(
                "<sheetData>" + row("", "Monday") + row("", "task", "A", "B", "", "C")
                        + row("", "t1", "10", "", "", "7")
                        + row("", "t2", "5", "6")
                        + "</sheetData><mergeCells><mergeCell ref='A1:E1'/><mergeCell ref='C2:D2'/>"
                        + "<mergeCell ref='B3:D3'/><mergeCell ref='E3:E4'/></mergeCells>",
                "");
        Instance instance = InstanceFiles.read(file, files.reader()).instance();
        assertEquals(List.of("A", "B", "C"), instance.machines());
        assertArrayEquals(new double[] {10, 10, 7, 5, 6, 7}, instance.matrix("time"));
    }

    @Test
    void whatIsHiddenIsLeftOutWithANoticeUnlessItIsWanted() throws IOException {
        Path file = written(
                "<cols><col min='2' max='2' hidden='1'/><col min='9' max='16384' hidden='1'/></cols><sheetData>"
                        + row("", "task", "Away", "Ana") + row(" hidden='1'", "Off", "1", "2")
                        + row("", "t1", "3", "x y") + "</sheetData>",
                "");
        Table shown = files.reader().read(file);
        assertEquals(List.of("task", "Ana"), shown.header());
        assertRefused(() -> shown.column("Ana").number(0), "row 3, column C");
        files.assertNoticed("left out: row 2, column B.", "--hidden read");
        assertEquals(
                List.of("1", "3"),
                files.reader(ReadSettings.DETECT.withHidden(true))
                        .read(file)
                        .column("Away")
                        .texts());
    }

    private static String row(String attributes, String... cells) {
        return Arrays.stream(cells)
                .map(cell -> cell.isEmpty() ? "<c/>" : "<c t='inlineStr'><is><t>" + cell + "</t></is></c>")
                .collect(Collectors.joining("", "<row" + attributes + ">", "</row>"));
    }

    /** A workbook in Strict OOXML, with its parts in unusual places. Without styles it has no such part. */
    private Path written(String sheet, String styles) throws IOException {
        String link =
                "<Relationship Id='%s' Type='http://purl.oclc.org/ooxml/officeDocument/relationships/%1$s' Target='%s'/>";
        String main = " xmlns='http://purl.oclc.org/ooxml/spreadsheetml/main'";
        Map<String, String> parts = Map.of(
                "_rels/.rels",
                "<Relationships>" + link.formatted("officeDocument", "/a/book.xml") + "</Relationships>",
                "a/book.xml",
                "<workbook" + main + " xmlns:r='r'><sheets><sheet name='time' r:id='worksheet'/></sheets></workbook>",
                "a/_rels/book.xml.rels",
                "<Relationships>" + link.formatted("worksheet", "../s.xml") + link.formatted("styles", "looks.xml")
                        + "</Relationships>",
                "s.xml",
                "<worksheet" + main + ">" + sheet + "</worksheet>",
                styles.isEmpty() ? "unused" : "a/looks.xml",
                styles);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return files.write("book.xlsx", bytes.toByteArray());
    }

    private Path workbook(Consumer<Workbook> content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "test", "1.0")) {
            content.accept(book);
        }
        return files.write("book.xlsx", bytes.toByteArray());
    }
}
