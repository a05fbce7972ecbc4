package org.outrank.base;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TextsTest {
    @Test
    void theArticleGoesByTheSound() {
        assertEquals(
                List.of("an order", "a job", "a unit", "an hour", "an MRI scan"),
                List.of("order", "job", "unit", "hour", "MRI scan").stream()
                        .map(Texts::withArticle)
                        .toList());
    }

    @Test
    void numbersLoseTheirNoiseAndKeepTheirDigits() {
        assertEquals("0.3", Texts.number(0.1 + 0.2));
        assertEquals("1200000", Texts.number(1.2e6));
        assertEquals("0.0001235", Texts.rounded(0.00012345678));
        assertEquals("332 min", Texts.quantity(332.001, "min"));
        assertEquals("£2631.10", Texts.quantity(2631.1, "£"));
        assertEquals("-$5", Texts.quantity(-5, "$"));
        assertEquals("0.50 €", Texts.quantity(0.5, "€"));
    }

    @Test
    void aTakenNameGetsANumber() {
        assertEquals("a (3)", Texts.unique("a", List.of("a", "a (2)")));
    }

    @Property(seed = "1")
    void escapedTextHoldsNoMarkup(@ForAll String text) {
        assertTrue(Texts.escapeMarkup("<'\"" + text).chars().noneMatch(c -> "<>'\"\0".indexOf(c) >= 0));
    }
}
