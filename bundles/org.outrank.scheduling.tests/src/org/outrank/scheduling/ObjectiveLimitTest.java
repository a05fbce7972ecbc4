package org.outrank.scheduling;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.outrank.base.InputException;

class ObjectiveLimitTest {
    @Test
    void wordsMayStandForTheSigns() {
        assertEquals(parse("time<=480"), parse("time at most 480"));
        assertEquals(parse("on time>=3"), parse(" on time  At Least 3 "));
    }

    @Test
    void aNameMayHoldTheWords() {
        assertEquals(new ObjectiveLimit("late at most 1 h", false, 3), parse("late at most 1 h>=3"));
        assertEquals(new ObjectiveLimit("late at most 1 h", false, 3), parse("late at most 1 h at least 3"));
    }

    @Test
    void whatAShellLeftOfALimitIsAnsweredWithTheWords() {
        String message = assertThrows(InputException.class, () -> parse("time")).getMessage();

        assertTrue(message.contains("time at most 480"), message);
    }

    private static ObjectiveLimit parse(String formula) {
        return ObjectiveLimit.parse(formula, (name, value) -> Double.parseDouble(value));
    }
}
