package org.outrank.history.source;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A database that is only ever read. Its {@code toString} names it without any password. */
sealed interface Database permits SqliteFile, PostgresServer {
    /**
     * The database that a JDBC URL, or the path of an SQLite file, names; empty for any other path. A user or password
     * that is not empty takes the place of the one in the URL. A server gives its moments in the zone.
     */
    static Optional<Database> at(String place, String user, String password, ZoneId zone) {
        String lower = place.strip().toLowerCase(Locale.ROOT);
        if (lower.startsWith(SqliteFile.SCHEME)) {
            return Optional.of(SqliteFile.ofUrl(place.strip()));
        }
        if (lower.startsWith("jdbc") || lower.contains("://") || lower.contains("password=")) {
            return Optional.of(new PostgresServer(new DatabaseAddress(place, user, password), zone));
        }
        return SqliteFile.ofContent(Path.of(place)).map(Database.class::cast);
    }

    /** A connection on which nothing can be changed. */
    Connection openReadOnly() throws SQLException;

    /** The text's statements by this database's rules of quoting. A remark is none. */
    List<String> statements(String sql) throws SQLException;

    /** What runs the query: prepared with it, or plain. */
    Statement statement(Connection connection, String sql) throws SQLException;

    /** A number, or text that says what the cell means. */
    Object cell(ResultSet rows, int column, String typeName) throws SQLException;

    /** The cause of a failure and the remedy for that cause, without any password. */
    String describe(SQLException failure);

    /** Whether the query names a table that is not there. */
    boolean lacksTable(SQLException failure);
}
