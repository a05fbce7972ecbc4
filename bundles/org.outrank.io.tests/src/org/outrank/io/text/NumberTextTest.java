package org.outrank.io.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.outrank.io.table.ReadSettings.DecimalMark;

class NumberTextTest {
    @Property(seed = "1")
    void agreesWithTheJdkOnEveryDecimal(@ForAll long digits, @ForAll @IntRange(max = 18) int scale) {
        String text = BigDecimal.valueOf(digits, scale).toPlainString();
        assertEquals(Double.parseDouble(text), NumberText.parse(text, DecimalMark.POINT));
        assertEquals(Double.parseDouble(text), NumberText.parse(text.replace('.', ','), DecimalMark.COMMA));
    }

    @Property(seed = "1")
    void readsWhatEachCountryPrints(@ForAll int cents) {
        BigDecimal value = BigDecimal.valueOf(cents, 2);
        Map.of(
                        "en-US",
                        DecimalMark.POINT,
                        "de-CH",
                        DecimalMark.POINT,
                        "de-DE",
                        DecimalMark.COMMA,
                        "fr-FR",
                        DecimalMark.COMMA)
                .forEach((country, mark) -> assertEquals(
                        value.doubleValue(),
                        NumberText.parse(String.format(Locale.forLanguageTag(country), "%,.2f", value), mark)));
    }

    @Property(seed = "1")
    void noTextMakesItFail(@ForAll String text) {
        assertFalse(Double.isInfinite(NumberText.parse("1" + text, DecimalMark.POINT)));
        assertTrue(
                DateText.of("1/" + text).stream().allMatch(date -> date.fields().size() == 3));
    }
}
