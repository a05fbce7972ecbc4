package org.outrank.history.source;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.outrank.base.InputException;

class DatabaseAddressTest {
    @Test
    void thePasswordIsKeptApartHoweverItIsWritten() {
        for (String typed : List.of(
                "jdbc:postgresql://db:5432/fleet?user=ana&password=s3+cr@t",
                "postgres://ana:s3+cr@t@db:5432/fleet",
                "postgresql://ana:s3%2Bcr%40t@db:5432/fleet")) {
            DatabaseAddress address = new DatabaseAddress(typed, "", "");

            assertEquals("jdbc:postgresql://db:5432/fleet?user=ana", address.toString());
            assertEquals("s3+cr@t", address.settings().get("password"));
            assertEquals("bad *** given", address.conceal("bad s3+cr@t given"));
        }
    }

    @Test
    void anAddressThatCannotBeReadIsNotQuoted() {
        for (String typed : List.of("jdbc:mysql://db/fleet?password=hush", "host=db password=hush")) {
            assertFalse(assertThrows(InputException.class, () -> new HistorySource(typed, "", ""))
                    .getMessage()
                    .contains("hush"));
        }
    }
}
