package org.outrank.base;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NameListsTest {
    private static final Set<String> NAMES = Set.of("A", "B", "Saw, rough", "Saw, fine", "Cut|bend", "Turn shaft");

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '~', textBlock = """
            A,B;Turn shaft|A          # A/B/Turn shaft/A
            Saw, rough, Saw, fine, A  # Saw, rough/Saw, fine/A
            A|Cut|bend;               # A/Cut|bend
            "Saw, rough", "A"         # Saw, rough/A
            ['Turn shaft', 'B']       # Turn shaft/B
            A B, Turn it              # A/B/Turn it
            """)
    void aNameMayHoldASeparator(String text, String expected) {
        List<String> names = NameLists.split(text, NAMES::contains);

        assertEquals(List.of(expected.split("/")), names);
        assertEquals(names, NameLists.split(NameLists.join(names), NAMES::contains));
    }
}
