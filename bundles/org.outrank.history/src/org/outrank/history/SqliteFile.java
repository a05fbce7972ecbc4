package org.outrank.history;

import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.Optional;
import org.outrank.base.InputException;
import org.sqlite.SQLiteConfig;

/** An SQLite database in a file that exists. */
record SqliteFile(Path file) implements Database {
    static final String SCHEME = "jdbc:sqlite:";
    private static final byte[] SIGNATURE = "SQLite format 3\0".getBytes(StandardCharsets.US_ASCII);

    /** The URL's settings are dropped: they could ask for writing, or hold a password. */
    static SqliteFile ofUrl(String url) {
        String path = url.substring(SCHEME.length()).replaceFirst("(?is)(\\?|;\\s*password).*", "");
        if (path.startsWith("file:")) {
            String escaped = path.replaceFirst("^file:(//(?=/))?(/(?=\\w:))?", "")
                    .replaceAll("%(?!\\p{XDigit}{2})", "%25")
                    .replace("+", "%2B");
            path = URLDecoder.decode(escaped, StandardCharsets.UTF_8);
        }
        return new SqliteFile(Path.of(path));
    }

    static Optional<SqliteFile> ofContent(Path file) {
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        try (InputStream in = Files.newInputStream(file)) {
            boolean signed = Arrays.equals(in.readNBytes(SIGNATURE.length), SIGNATURE);
            return signed ? Optional.of(new SqliteFile(file)) : Optional.empty();
        } catch (IOException e) {
            // The table reader, whose turn it is then, reports why the file cannot be read.
            return Optional.empty();
        }
    }

    @Override
    public Connection openReadOnly() throws SQLException {
        if (!Files.isRegularFile(file)) {
            throw new InputException(file + ": there is no such database file; check the path.");
        }
        SQLiteConfig config = new SQLiteConfig();
        config.setReadOnly(true);
        // Not through DriverManager, which finds no driver of another bundle.
        Connection connection =
                config.createConnection(SCHEME + file.toAbsolutePath().toUri());
        try (Statement statement = connection.createStatement()) {
            statement.execute("PRAGMA query_only = ON");
            return connection;
        } catch (SQLException e) {
            connection.close();
            throw e;
        }
    }

    @Override
    public String describe(SQLException failure) {
        return String.valueOf(failure.getMessage());
    }

    @Override
    public String toString() {
        return SCHEME + file;
    }
}
