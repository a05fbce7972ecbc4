package org.outrank.history;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Locale;
import java.util.Optional;

/** A database that is only ever read. Its {@code toString} names it without any password. */
sealed interface Database permits SqliteFile, PostgresServer {
    /**
     * The database that a JDBC URL, or the path of an SQLite file, names; empty for any other path. A user or password
     * that is not empty takes the place of the one in the URL.
     */
    static Optional<Database> at(String place, String user, String password) {
        String lower = place.strip().toLowerCase(Locale.ROOT);
        if (lower.startsWith(SqliteFile.SCHEME)) {
            return Optional.of(SqliteFile.ofUrl(place.strip()));
        }
        if (lower.startsWith("jdbc") || lower.contains("://") || lower.contains("password=")) {
            return Optional.of(new PostgresServer(new DatabaseAddress(place, user, password)));
        }
        return SqliteFile.ofContent(Path.of(place)).map(Database.class::cast);
    }

    /** A connection on which nothing can be changed. */
    Connection openReadOnly() throws SQLException;

    /** The driver's words for a failure, without any password. */
    String describe(SQLException failure);
}
