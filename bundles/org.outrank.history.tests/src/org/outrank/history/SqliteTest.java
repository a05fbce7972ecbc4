package org.outrank.history;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.outrank.history.Haulier.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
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
    Source source() {
        return new Source(file.toString(), "", "");
    }

    @Test
    void anAddressCannotAskForWritingOrMakeAFile() throws IOException {
        byte[] before = Files.readAllBytes(file);
        Path other = file.resolveSibling("other.db");
        Source writable = new Source("jdbc:sqlite:" + file.toUri() + "?mode=rwc", "", "");

        assertEquals(780, writable.trips(ALL, haulier.reader).rowCount());
        assertRefused(() -> writable.trips("DELETE FROM outrank_trips RETURNING *", haulier.reader));
        assertRefused(() -> writable.trips("VACUUM INTO '" + other + "'", haulier.reader));
        assertRefused(() -> new Source("jdbc:sqlite:" + other, "", "").trips(ALL, haulier.reader), "no such");

        assertArrayEquals(before, Files.readAllBytes(file));
        assertFalse(Files.exists(other));
    }
}
