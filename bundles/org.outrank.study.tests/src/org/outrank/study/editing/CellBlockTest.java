package org.outrank.study.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class CellBlockTest {
    @Test
    void aGuessedDecimalMarkIsToldAndOneDateSettlesTheOrderOfAll() {
        assertTrue(
                new CellBlock("1.250\t980", Locale.UK).guess(0, 0).orElseThrow().startsWith("1.250 was read as 1.25."));
        assertEquals(Optional.empty(), new CellBlock("1.250\t1,5", Locale.UK).guess(0, 0));

        CellBlock dates = new CellBlock("3/4/2026\t3/4/2026 2:30 PM\t3/25/2026", Locale.UK);
        assertEquals("2026-03-04", dates.dated(0, 0));
        assertEquals("2026-03-04 14:30", dates.dated(0, 1));
        assertEquals("3/4/2026", new CellBlock("3/4/2026", Locale.UK).dated(0, 0));
    }

    @Test
    void readsWhatASpreadsheetCopies() {
        CellBlock block =
                new CellBlock("job\t\"Press\nA \"\"new\"\"\"\t\r\n\"Big\" one\t\t7\r\n5\" pipe\r\n", Locale.US);
        assertEquals(List.of(3, 3), List.of(block.height(), block.width()));
        assertEquals("Press\nA \"new\"", block.cell(0, 1));
        assertEquals(List.of("\"Big\" one", "", "7"), List.of(block.cell(1, 0), block.cell(1, 1), block.cell(1, 2)));
        assertEquals(List.of("5\" pipe", ""), List.of(block.cell(2, 0), block.cell(2, 2)));
    }

    @Test
    void emptyRowsKeepTheirPlace() {
        assertEquals(3, new CellBlock("1\n\n\n", Locale.US).height());
    }

    @Test
    void otherCellsSettleTheDecimalMarkBeforeTheLocaleDoes() {
        assertEquals(Optional.of("1234.0"), new CellBlock("1,234", Locale.US).number(0, 0));
        assertEquals(Optional.of("1.234"), new CellBlock("1,234", Locale.GERMANY).number(0, 0));
        assertEquals(Optional.of("1.234"), new CellBlock("1,234\t2,5 €", Locale.US).number(0, 0));
        assertEquals(Optional.of("1234.0"), new CellBlock("1,234\t12.5%", Locale.GERMANY).number(0, 0));
    }

    @Test
    void textIsNoFormula() {
        assertEquals(
                "'=A1\t-3\t'@x",
                CellBlock.text(List.of(List.of("=A1", -3, "@x")), Locale.US).strip());
    }

    @Property(seed = "1", tries = 300)
    void whatIsCopiedPastesBack(
            @ForAll @Size(min = 1, max = 6) List<@IntRange(min = -9_999_999, max = 9_999_999) Integer> thousandths,
            @ForAll("names") String name,
            @ForAll boolean german) {
        Locale locale = german ? Locale.GERMANY : Locale.US;
        CellBlock block = new CellBlock(
                CellBlock.text(
                        thousandths.stream().map(n -> List.of(name, n / 1000.0)).toList(), locale),
                locale);
        assertEquals(thousandths.size(), block.height());
        for (int row = 0; row < block.height(); row++) {
            assertEquals(name, block.cell(row, 0));
            assertEquals(
                    thousandths.get(row) / 1000.0,
                    Double.parseDouble(block.number(row, 1).orElseThrow()));
        }
    }

    @Provide
    Arbitrary<String> names() {
        return Arbitraries.strings().withChars("ab'\"=+-@ü").ofMaxLength(4);
    }
}
