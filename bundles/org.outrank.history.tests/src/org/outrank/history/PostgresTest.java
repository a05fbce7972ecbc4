package org.outrank.history;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import java.util.logging.StreamHandler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.outrank.base.InputException;
import org.outrank.base.Progress;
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
    Source source() {
        return new Source(url, user, password);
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
                shown.append(
                        new Source(address, "", "").trips(ALL, haulier.reader).source());
                InputException refusal = assertThrows(
                        InputException.class,
                        () -> new Source(address.replace(password, password + "x"), "", "").trips(ALL, haulier.reader));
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
    void readsMomentsWithAZoneAndIntervals() {
        Table table = source().trips(
                        "SELECT 'Ana' AS driver, TIMESTAMPTZ '2024-05-01 08:00+02' AS start, INTERVAL '26 hours' AS duration, true AS ok"
                                + " UNION ALL SELECT 'Ana', TIMESTAMPTZ '2024-05-02 08:00+02', INTERVAL '1 day 2 hours', false",
                        haulier.reader);

        assertEquals(
                List.of(1560.0, 1560.0),
                new TripLog(table, Mapping.suggestedBy(table), Progress.NONE)
                        .kept().stream().map(row -> row.trip().minutes()).toList());
    }

    private static String setting(String name) {
        return Objects.requireNonNullElse(System.getenv("OUTRANK_TEST_POSTGRES_" + name), "");
    }
}
