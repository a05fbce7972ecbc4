package org.outrank.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outrank.base.Sheet;
import org.outrank.io.SheetFiles.Dialect;
import org.outrank.io.table.Table;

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
