package org.outrank.model.values;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class NumbersTest {
    @Property(seed = "1", tries = 300)
    void theTextGivesEveryNumberBack(@ForAll long[] bits) {
        double[] values =
                Arrays.stream(bits).mapToDouble(Double::longBitsToDouble).toArray();
        assertArrayEquals(values, Numbers.valueOf(Numbers.of(values).toString()).array(), 0);
    }

    @Property(seed = "2")
    void theShortcutAgreesWithTheJdk(@ForAll int digits, @ForAll @IntRange(max = 12) int decimals) {
        String text = BigDecimal.valueOf(digits, decimals).toPlainString();
        assertEquals(Double.parseDouble(text), Numbers.valueOf(text).array()[0]);
    }

    @Test
    void wholeNumbersAndGapsAreShort() {
        assertEquals("12 NaN 0.5", Numbers.of(12, Double.NaN, 0.5).toString());
    }

    @Test
    void aWordIsRefused() {
        assertThrows(NumberFormatException.class, () -> Numbers.valueOf("1 two 3"));
    }
}
