package org.outrank.io.day;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.DayOfWeek;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.NotEmpty;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outrank.base.InputException;
import org.outrank.io.day.TypedTimes.Edge;
import org.outrank.scheduling.Clock;

class TypedTimesTest {
    private static final Clock HOURS =
            new Clock(60).startingAt(TypedTimes.start("2026-12-21 07:00", TypedTimes.zone("europe/berlin"), null));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            8                   | START | 2026-12-21T15:00:00
            90 min              | START | 2026-12-21T08:30:00
            4 pm                | START | 2026-12-21T16:00:00
            50:00               | START | 2026-12-23T02:00:00
            Fri 15:30           | END   | 2026-12-25T15:30:00
            Friday              | END   | 2026-12-26T00:00:00
            4 Jan               | START | 2027-01-04T00:00:00
            Mar 4 10:00         | START | 2027-03-04T10:00:00
            22.12. 10:00        | START | 2026-12-22T10:00:00
            2026-12-22          | END   | 2026-12-23T00:00:00
            2026-12-22 00:00    | END   | 2026-12-22T00:00:00
            2026-12-22T10:00Z   | END   | 2026-12-22T11:00:00
            """)
    void aTimeIsReadInEverySpelling(String typed, Edge edge, String moment) {
        assertEquals(moment, HOURS.iso(TypedTimes.time(typed, HOURS, edge)));
    }

    @ParameterizedTest
    @CsvSource({"01/02/2027, ambiguous", "Mon 22 Dec 10:00, is a Tue", "soon, no time"})
    void whatCannotBeMeantIsRefused(String typed, String words) {
        assertTrue(assertThrows(InputException.class, () -> TypedTimes.time(typed, HOURS, Edge.END))
                .getMessage()
                .contains(words));
    }

    @Test
    void aDateNeedsAStart() {
        assertTrue(assertThrows(InputException.class, () -> TypedTimes.time("2026-12-22", Clock.MINUTES, Edge.END))
                .getMessage()
                .contains("--start"));
    }

    @Property(tries = 300, seed = "1")
    void whatAClockWritesIsReadBack(@ForAll @IntRange(min = -500, max = 6000) int hours) {
        assertEquals(hours, TypedTimes.time(HOURS.format(hours), HOURS, Edge.START));
        assertEquals(hours, TypedTimes.time(HOURS.formatEnd(hours), HOURS, Edge.END));
        assertEquals(Math.abs(hours), TypedTimes.duration(HOURS.formatDuration(Math.abs(hours)), HOURS));
    }

    @Property(tries = 100, seed = "1")
    void weekdaysAreReadBack(@ForAll @NotEmpty Set<DayOfWeek> days) {
        assertEquals(days, Weekdays.parse(Weekdays.format(days)).orElseThrow());
    }
}
