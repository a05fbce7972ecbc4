package org.outrank.history.source;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.outrank.history.Haulier.assertRefused;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.outrank.history.Haulier;
import org.outrank.history.trips.TimeColumns;
import org.outrank.io.table.Table;
import org.sqlite.SQLiteConfig;

class SqliteTest extends DatabaseContract {
    private final Path file;

    SqliteTest(@TempDir Path folder) {
        super(folder);
        file = folder.resolve("fleet & co #1.db");
    }

    @Override
    Connection openForWriting() throws SQLException {
        return new SQLiteConfig().createConnection("jdbc:sqlite:" + file.toUri());
    }

    @Override
    HistorySource source() {
        return new HistorySource(file.toString(), "", "");
    }

    @Test
    void anAddressCannotAskForWritingOrMakeAFile() throws IOException {
        byte[] before = Files.readAllBytes(file);
        Path other = file.resolveSibling("other.db");
        HistorySource writable = new HistorySource("jdbc:sqlite:" + file.toUri() + "?mode=rwc", "", "");

        assertEquals(780, writable.trips(ALL, haulier.reader).rowCount());
        assertRefused(() -> writable.trips("DELETE FROM outrank_trips RETURNING *", haulier.reader));
        assertRefused(() -> writable.trips("VACUUM INTO '" + other + "'", haulier.reader));
        assertRefused(() -> new HistorySource("jdbc:sqlite:" + other, "", "").trips(ALL, haulier.reader), "no such");

        assertArrayEquals(before, Files.readAllBytes(file));
        assertFalse(Files.exists(other));
    }

    @Test
    void readsEachOfTheThreeWaysInWhichSqliteKeepsTime() {
        for (String function : List.of("datetime", "unixepoch", "julianday")) {
            Table table = source().trips(
                            "SELECT 'A' driver, %1$s('2025-03-28 08:00') start, %1$s('2025-03-28 09:30') [end]"
                                    .formatted(function),
                            haulier.reader);
            assertEquals(List.of(90.0), Haulier.minutes(table, TimeColumns.OPEN), function);
        }
    }

    @Test
    void namesAreQuotedBySqlitesOwnRules() {
        assertEquals(
                List.of("driver's; note", "it's;", "a\\"),
                source().trips("SELECT 1 [driver's; note], 2 `it's;`, 3 'a\\'; /* open", haulier.reader)
                        .header());
    }

    @Test
    void aWalDatabaseIsReadInAFolderThatCannotBeWritten() throws SQLException {
        change("PRAGMA journal_mode = WAL");
        file.getParent().toFile().setWritable(false);
        try {
            assumeFalse(Files.isWritable(file.getParent()), "an administrator may write anywhere");
            assertEquals(780, source().trips(ALL, haulier.reader).rowCount());
        } finally {
            file.getParent().toFile().setWritable(true);
        }
    }

    @Test
    void aLockedOrDamagedFileIsCalledSo() throws SQLException {
        try (Connection writer = openForWriting();
                Statement statement = writer.createStatement()) {
            statement.execute("BEGIN EXCLUSIVE");
            assertRefused(() -> source().trips(ALL, haulier.reader), "has locked");
        }
        String damaged = haulier.file("damaged.db", "SQLite format 3\0" + "x".repeat(500));
        assertRefused(() -> new HistorySource(damaged, "", "").trips(ALL, haulier.reader), "is damaged");
    }

    @Test
    void theServerOfAWindowsShareGoesIntoThePath() {
        assertEquals("file:////nas/fleet/a%20b.db", SqliteFile.uri(URI.create("file://nas/fleet/a%20b.db")));
        assertEquals("file:///C:/fleet.db", SqliteFile.uri(URI.create("file:///C:/fleet.db")));
    }
}
