package org.outrank.study.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.outrank.base.InputException;
import org.outrank.base.Texts;

class TypedValuesTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"12.5|12.5", "12,5|12.5", "' 7 '|7", ".5|0.5", "0,125|0.125", "1e3|1000", "−2|-2", "-0|0"})
    void numbersAreReadAsPeopleTypeThem(String typed, double value) {
        assertEquals(value, TypedValues.number(typed));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "abc", "NaN", "Infinity", "1e999", "1d", "0x10", "1.2.3", "1,234", "1,234.5", "5 min"})
    void whatCouldBeMisreadIsRefused(String typed) {
        assertThrows(InputException.class, () -> TypedValues.number(typed));
    }

    @Property(seed = "1", tries = 200)
    void aNumberAsAFieldShowsItCanBeEnteredAgain(@ForAll double value) {
        double shown = TypedValues.number(Texts.number(value / 2));
        assertEquals(value / 2, shown, Math.abs(value) * 1e-12);
    }

    @Test
    void aNameIsNeitherEmptyNorThatOfASibling() {
        List<String> taken = List.of("time", "risk");
        assertEquals("time", TypedValues.name(" time ", "time", taken));
        assertThrows(InputException.class, () -> TypedValues.name("risk", "time", taken));
        assertThrows(InputException.class, () -> TypedValues.name(" ", "time", taken));
    }
}
