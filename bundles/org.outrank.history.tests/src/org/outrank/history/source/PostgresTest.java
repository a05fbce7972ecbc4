package org.outrank.history.source;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.outrank.history.Haulier.assertRefused;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.TimeZone;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import java.util.logging.StreamHandler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.outrank.base.InputException;
import org.outrank.base.Progress;
import org.outrank.history.Haulier;
import org.outrank.history.trips.Mapping;
import org.outrank.history.trips.TimeColumns;
import org.outrank.history.trips.TripLog;
import org.outrank.io.table.Table;
import org.postgresql.ds.PGSimpleDataSource;

/** Runs beside the server that releng/scripts/with-postgres starts. */
@EnabledIfEnvironmentVariable(named = "OUTRANK_TEST_POSTGRES_URL", matches = ".+")
class PostgresTest extends DatabaseContract {
    private final String url = setting("URL");
    private final String user = setting("USER");
    private final String password = setting("PASSWORD");

    PostgresTest(@TempDir Path folder) {
        super(folder);
    }

    @Override
    Connection openForWriting() throws SQLException {
        PGSimpleDataSource server = new PGSimpleDataSource();
        server.setUrl(url);
        return server.getConnection(user, password);
    }

    @Override
    HistorySource source() {
        return new HistorySource(url, user, password);
    }

    @Test
    void noPasswordReachesASourceAMessageOrTheDriversLog() {
        Logger log = Logger.getLogger("org.postgresql");
        ByteArrayOutputStream logged = new ByteArrayOutputStream();
        StreamHandler handler = new StreamHandler(logged, new SimpleFormatter());
        handler.setLevel(Level.ALL);
        log.addHandler(handler);
        log.setLevel(Level.ALL);
        StringBuilder shown = new StringBuilder();
        try {
            for (String address : List.of(
                    url + "?user=" + user + "&password=" + password,
                    url.replace("//", "//" + user + ":" + password + "@"))) {
                shown.append(new HistorySource(address, "", "")
                        .trips(ALL, haulier.reader)
                        .source());
                InputException refusal = assertThrows(
                        InputException.class,
                        () -> new HistorySource(address.replace(password, password + "x"), "", "")
                                .trips(ALL, haulier.reader));
                assertNull(refusal.getCause());
                shown.append(refusal.getMessage());
            }
        } finally {
            log.setLevel(null);
            log.removeHandler(handler);
            handler.flush();
        }

        assertTrue(logged.size() > 0);
        assertTrue(shown.toString().contains("authentication failed"), shown.toString());
        assertFalse((shown + logged.toString(StandardCharsets.UTF_8)).contains(password));
    }

    @Test
    void theComputersZoneChangesNeitherTimesNorDays() {
        String trips = """
                SELECT 'A' AS driver, t AS start, CASE WHEN t < '2025-03-31' THEN t + interval '90 min' END AS "end"
                FROM unnest('{2025-03-31 06:00Z, 2025-03-30 00:30Z, 2025-03-27 23:30Z}'::timestamptz[]) t
                ORDER BY start DESC""";
        TimeZone own = TimeZone.getDefault();
        try {
            for (String zone : List.of("Europe/Berlin", "America/Los_Angeles", "UTC")) {
                TimeZone.setDefault(TimeZone.getTimeZone(zone));
                Table table = source().trips(trips, haulier.reader);
                assertEquals(List.of(Double.NaN, 90.0, 90.0), Haulier.minutes(table, TimeColumns.OPEN));
                assertEquals(
                        LocalDate.of(2025, 3, 27),
                        new TripLog(table, Mapping.suggestedBy(table), Progress.NONE)
                                .days()
                                .get(2));
            }
        } finally {
            TimeZone.setDefault(own);
        }
        for (String zone : List.of("Europe/Berlin", "+01:00")) {
            Table table = new HistorySource(url, user, password, TimeColumns.zone(zone)).trips(trips, haulier.reader);
            assertEquals("2025-03-28 00:30:00+01", table.column("start").text(2));
        }
    }

    @Test
    void readsIntervalsInEveryStyleWhateverTheHeadingSays() {
        for (String style : List.of("postgres", "sql_standard", "iso_8601", "postgres_verbose")) {
            Table table = new HistorySource(url + "?options=-c%20IntervalStyle%3D" + style, user, password)
                    .trips(
                            "SELECT 'A' AS driver, unnest('{26 hours, 1 day 02:00, 93600 s}'::interval[]) AS duration_sec",
                            haulier.reader);
            assertEquals(Collections.nCopies(3, 1560.0), Haulier.minutes(table, TimeColumns.OPEN), style);
        }
    }

    @Test
    void readsTimesOfDayAndUnixTime() {
        for (String ends : List.of(
                "time '08:00:00.25' AS start, time '09:30:00.25'",
                "timetz '08:00+01' AS start, timetz '08:30Z'",
                "time '22:30' AS start, time '24:00'",
                "extract(epoch FROM timestamptz '2025-03-28 07:00Z') AS start, 1743150600::float8")) {
            Table table = source().trips(
                            "SELECT 'A' AS driver, date '2025-03-28' AS date, " + ends + " AS \"end\"", haulier.reader);
            assertEquals(List.of(90.0), Haulier.minutes(table, TimeColumns.OPEN), ends);
        }
    }

    @Test
    void noTypeAndNoOperatorStopsAQuery() {
        Table table = source().trips("""
                SELECT 1250::money AS price, 'NaN'::numeric, 'Infinity'::float8, B'101', '{1,2}'::int[], point(1, 2),
                  'infinity'::timestamp, interval '1 mon', '\\x00'::bytea, gen_random_uuid(), $$a;?$$ AS note
                FROM (SELECT '{"cold":1}'::jsonb AS tags) t WHERE tags ? 'cold' AND tags ?| '{cold}'""", haulier.reader);

        assertEquals(1250, table.column("price").number(0));
        assertEquals("a;?", table.column("note").text(0));
    }

    @Test
    void eachFailureNamesItsOwnCause() throws SQLException {
        assertRefused(
                () -> new HistorySource(url + "x", user, password).trips(ALL, haulier.reader), "name of the database");
        assertRefused(() -> new HistorySource(url, user, "wrong").trips(ALL, haulier.reader), "user and the password");
        assertRefused(() -> new HistorySource(url, user, "").trips(ALL, haulier.reader), "Give the password");
        assertRefused(
                () -> new HistorySource(url + "?sslmode=require", user, password).trips(ALL, haulier.reader),
                "sslmode and");
        assertRefused(
                () -> new HistorySource(url + "?options=-c%20statement_timeout%3D300", user, password)
                        .trips("SELECT pg_sleep(20)", haulier.reader),
                "time limit");
        change("CREATE ROLE outrank_guest LOGIN PASSWORD 'guest-word'");
        try {
            assertRefused(
                    () -> new HistorySource(url, "outrank_guest", "guest-word").trips(ALL, haulier.reader), "granted");
        } finally {
            change("DROP ROLE outrank_guest");
        }
    }

    private static String setting(String name) {
        return Objects.requireNonNullElse(System.getenv("OUTRANK_TEST_POSTGRES_" + name), "");
    }
}
