package org.outrank.history.source;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.outrank.history.Haulier.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.outrank.base.InputException;
import org.outrank.base.Progress;
import org.outrank.history.Estimation;
import org.outrank.history.ExampleHistory;
import org.outrank.history.Haulier;
import org.outrank.io.table.ReadSettings;
import org.outrank.io.table.TableReader;

/** What holds for every kind of database. It is filled with the example's trips. */
abstract class DatabaseContract {
    static final String ALL = "SELECT * FROM outrank_trips";

    final Haulier haulier;
    private final ExampleHistory example;

    DatabaseContract(Path folder) {
        haulier = new Haulier(folder);
        example = ExampleHistory.writeTo(folder);
    }

    abstract Connection openForWriting() throws SQLException;

    abstract HistorySource source();

    @BeforeEach
    void fill() throws IOException, SQLException {
        String rows = Files.readAllLines(example.trips()).stream()
                .skip(1)
                .map(line -> Arrays.stream(line.split(",", -1))
                        .map(cell -> cell.isEmpty()
                                ? "NULL"
                                : cell.matches("yes|no") ? String.valueOf(cell.equals("yes")) : "'" + cell + "'")
                        .collect(Collectors.joining(",", "(", ")")))
                .collect(Collectors.joining(","));
        change(
                "CREATE TABLE outrank_trips (trip TEXT, driver TEXT, client TEXT, truck_type TEXT, volume_m3 NUMERIC(6,3),"
                        + " distance_km DOUBLE PRECISION, start TIMESTAMP, \"end\" TIMESTAMP, satisfactory BOOLEAN)");
        change("INSERT INTO outrank_trips VALUES " + rows);
    }

    @AfterEach
    void drop() throws SQLException {
        change("DROP TABLE outrank_trips");
    }

    @Test
    void givesTheSameEstimatesAsTheFile() {
        String deliveries = example.deliveries().toString();
        Estimation fromFile = haulier.estimate(
                new HistorySource(example.trips().toString(), "", ""),
                "",
                deliveries,
                example.drivers().toString());

        Estimation fromDatabase = haulier.estimate(
                source(),
                ALL + ";\n",
                deliveries,
                "SELECT DISTINCT driver FROM outrank_trips WHERE driver > '' ORDER BY 1");

        assertEquals(fromFile.estimateSheet(), fromDatabase.estimateSheet());
        assertEquals(
                fromFile.experience().log().flawCounts(),
                fromDatabase.experience().log().flawCounts());
    }

    @Test
    void changesNothing() {
        for (String sql : List.of(
                "DELETE FROM outrank_trips",
                "DELETE FROM outrank_trips RETURNING *",
                "DROP TABLE outrank_trips",
                "COMMIT; DELETE FROM outrank_trips; SELECT 1",
                "WITH gone AS (DELETE FROM outrank_trips RETURNING *) SELECT * FROM gone")) {
            assertRefused(() -> source().trips(sql, haulier.reader));
            assertEquals(780, source().trips(ALL, haulier.reader).rowCount(), sql);
        }
    }

    @Test
    void aSemicolonInTextOrBeforeARemarkStartsNoSecondStatement() {
        for (String tail : List.of("", "; -- it's; none", "; /* it's;\n none */ ;", " /* ; */", " -- ;\n;")) {
            String sql = "/* a; */ " + ALL + " WHERE client = 'a;''b'" + tail;
            assertEquals(0, source().trips(sql, haulier.reader).rowCount(), sql);
        }
        assertRefused(() -> source().trips(ALL + "; /* and */ SELECT 1", haulier.reader), "2 statements");
    }

    @Test
    void aMissingOrWrongQueryGetsHelp() {
        assertRefused(() -> source().trips("", haulier.reader), "--query", "outrank_trips");
        assertRefused(() -> source().trips("SELECT * FROM nowhere", haulier.reader), "nowhere", "outrank_trips");
        for (String sql : List.of("SELECT nothing_such FROM outrank_trips", "SELECT FROM WHERE", "SELECT * FROM x")) {
            String message = assertThrows(InputException.class, () -> source().trips(sql, haulier.reader))
                    .getMessage();
            assertFalse(message.contains("password") || message.contains("missing database"), message);
        }
        assertRefused(() -> source().trips("DELETE FROM outrank_trips", haulier.reader), "may only read");
    }

    @Test
    void anEndlessQueryCanBeCancelled() {
        Progress cancelled = new Progress() {
            @Override
            public void report(double fraction, String message) {}

            @Override
            public boolean isCancelled() {
                return true;
            }
        };
        String endless = "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i FROM n) SELECT count(*) FROM n";

        assertThrows(
                CancellationException.class,
                () -> source().trips(endless, new TableReader(ReadSettings.DETECT, notice -> {}, cancelled)));
    }

    void change(String sql) throws SQLException {
        try (Connection connection = openForWriting();
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }
}
