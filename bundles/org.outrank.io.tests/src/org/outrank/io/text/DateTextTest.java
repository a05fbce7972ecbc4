package org.outrank.io.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.outrank.io.table.ReadSettings.DateOrder;

class DateTextTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "2025-03-28T08:00:00+01:00",
                "2025-03-28 07:00:00.000Z",
                "2025-03-28T07:00Z[UTC]",
                "2025-03-28 08:00:00+01",
                "2025-03-28 12:30 +0530",
                "2025-03-28 02:00:00 -0500 EST",
                "2025-03-28T08:00+01:00[Europe/Berlin]",
                "2025-03-28 08:00 Europe/Berlin",
                "2025-03-28 08:00 GMT+1",
                "28.03.2025 08:00 MEZ",
                "3/28/2025 3:00\u202fAM EDT",
                "3/28/2025 7 am",
                "2025-03-27 24:00 -07:00",
                "Fri Mar 28 08:00:00 CET 2025",
                "Fri, 28 Mar 2025 07:00:00 GMT",
                "Fri Mar 28 2025 08:00:00 GMT+0100 (Central European Standard Time)",
                "28/Mar/2025:08:00:00 +0100",
                "20250328T080000+0100",
                "202503280700",
                "1743145200",
                "1743145200.0",
                "1743145200000",
                "1743145200000000",
                "1743145200000000000",
                "1.7431452E9",
                "2460762.7916666665",
                "1097863:00:00"
            })
    void everySpellingGivesTheSameInstant(String text) {
        DateText date = DateText.of(text).orElseThrow();

        assertEquals(
                Instant.parse("2025-03-28T07:00:00Z"),
                date.moment(DateOrder.MDY)
                        .orElseThrow()
                        .assuming(ZoneOffset.UTC)
                        .toInstant());
    }

    @ParameterizedTest
    @CsvSource({
        "12:00 AM, PT0S",
        "12:30 pm, PT12H30M",
        "1:00:00 PM, PT13H",
        "1pm, PT13H",
        "8h30, PT8H30M",
        "8:30 Uhr, PT8H30M",
        "08:00:00.25, PT8H0.25S",
        "08:00:00+01, PT8H",
        "24:10, PT24H10M"
    })
    void readsTimesOfDay(String text, Duration sinceMidnight) {
        assertEquals(sinceMidnight, ClockText.of(text).orElseThrow().sinceMidnight());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"8", "8.30", "8:61", "48:00", "8:00 sharp", "8:00+25", "5551234567", "2025-03-28 8:00 or so"})
    void guessesAtNothingElse(String text) {
        assertTrue(ClockText.of(text).isEmpty() && DateText.of(text).isEmpty());
    }
}
