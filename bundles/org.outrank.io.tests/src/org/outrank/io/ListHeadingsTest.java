package org.outrank.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outrank.io.list.ListHeadings;
import org.outrank.io.table.Role;

class ListHeadingsTest {
    @ParameterizedTest
    @CsvSource({
        "Turning min/pc,TIME_PER_PIECE",
        "Minuten/Stk,TIME_PER_PIECE",
        "Cycle time,TIME_PER_PIECE",
        "Rate EUR/h,HOURLY_RATE",
        "Kosten/Stunde,HOURLY_RATE",
        "cases per hour,OUTPUT_RATE",
        "UPH,OUTPUT_RATE",
        "Est. run time (h),DURATION",
        "Dauer,DURATION",
        "Order qty,QUANTITY",
        "Pages,QUANTITY",
        "Speed factor,SPEED",
        "Day,",
        "Unit,",
        "EUR/m,",
        "Due time,"
    })
    void aHeadingIsMadeOfTheWordsOfTheOneVocabulary(String heading, @Nullable Role role) {
        assertEquals(Optional.ofNullable(role), ListHeadings.ofNumbers(heading));
    }
}
