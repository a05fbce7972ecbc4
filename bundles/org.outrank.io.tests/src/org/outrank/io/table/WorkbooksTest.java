package org.outrank.io.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.outrank.io.Samples.assertRefused;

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
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.outrank.io.Samples;

class WorkbooksTest {
    /** Where a zip's directory entry states the unpacked size. */
    private static final int SIZE_OFFSET = 24;

    private Samples files;

    @BeforeEach
    void start(@TempDir Path folder) {
        files = new Samples(folder);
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
        assertEquals(LocalDateTime.of(2024, 1, 31, 12, 0), table.column("c2").dateTime(0));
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

    private Path workbook(Consumer<Workbook> content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "test", "1.0")) {
            content.accept(book);
        }
        return files.write("book.xlsx", bytes.toByteArray());
    }
}
