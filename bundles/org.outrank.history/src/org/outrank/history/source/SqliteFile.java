package org.outrank.history.source;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.outrank.base.InputException;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteException;

/** An SQLite database in a file that exists. */
record SqliteFile(Path file) implements Database {
    static final String SCHEME = "jdbc:sqlite:";
    private static final byte[] SIGNATURE = "SQLite format 3\0".getBytes(StandardCharsets.US_ASCII);
    /** A remark, text or a name in any of SQLite's four kinds of quotes, or one other character. */
    private static final Pattern TOKEN =
            Pattern.compile("(?s)(?<remark>--[^\\n]*|/\\*.*?(?:\\*/|\\z))|'[^']*'|\"[^\"]*\"|`[^`]*`|\\[[^]]*]|\\S");

    /** The URL's settings are dropped: they could ask for writing, or hold a password. */
    static SqliteFile ofUrl(String url) {
        String path = url.substring(SCHEME.length()).replaceFirst("(?is)(\\?|;\\s*password).*", "");
        if (path.startsWith("file:")) {
            String escaped = path.replaceFirst("^file:(//(localhost)?(?=/))?(/(?=\\w:))?", "")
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
        try {
            return open("");
        } catch (SQLException e) {
            // In WAL mode even a reader makes files beside the database. If no change waits in such a file, the
            // database is whole, and can be read as one that nobody changes.
            if (needsFolder(e)
                    && Stream.of("-wal", "-journal")
                            .allMatch(end -> beside(end).toFile().length() == 0)) {
                return open("?immutable=1");
            }
            throw e;
        }
    }

    /** SQLite takes no host in a URI, so the server of a Windows share goes into the path. */
    static String uri(URI file) {
        return "file://" + (file.getRawAuthority() == null ? "" : "//" + file.getRawAuthority()) + file.getRawPath();
    }

    @Override
    public List<String> statements(String sql) {
        List<String> statements = new ArrayList<>();
        int start = -1;
        for (Matcher token = TOKEN.matcher(sql); token.find(); ) {
            if (token.group().equals(";")) {
                if (start >= 0) {
                    statements.add(sql.substring(start, token.start()));
                }
                start = -1;
            } else if (start < 0 && token.group("remark") == null) {
                start = token.start();
            }
        }
        if (start >= 0) {
            statements.add(sql.substring(start));
        }
        return statements;
    }

    /** A prepared one that gives no rows is refused before it runs; else VACUUM INTO would write a file. */
    @Override
    public Statement statement(Connection connection, String sql) throws SQLException {
        return connection.prepareStatement(sql);
    }

    /** A value's type is its own here, whatever its column declares. */
    @Override
    public Object cell(ResultSet rows, int column, String typeName) throws SQLException {
        Object value = rows.getObject(column);
        return value == null || value instanceof byte[] ? "" : value;
    }

    @Override
    public String describe(SQLException failure) {
        if (!Files.isReadable(file)) {
            return "permission to read the file is denied. Ask its owner for it.";
        }
        if (needsFolder(failure)) {
            return "changes wait in a file beside the database, and SQLite must write in that folder to read them."
                    + " Copy the database, with its -wal or -journal file, to a folder of your own and open it there.";
        }
        String code = code(failure).name();
        if (code.matches("SQLITE_(BUSY|LOCKED).*")) {
            return "another program has locked the database. Let it finish or close it, then try again.";
        }
        if (code.matches("SQLITE_(NOTADB|CORRUPT).*")) {
            return "the file is damaged, encrypted or no SQLite database. Use a sound copy without encryption.";
        }
        if (code.equals("SQLITE_READONLY")
                || String.valueOf(failure.getMessage()).contains("does not return")) {
            return "the query may only read; give a SELECT.";
        }
        // The driver wraps SQLite's words in a general phrase, which blames a missing database for any slip.
        return String.valueOf(failure.getMessage()).replaceFirst("(?s)^\\[\\w+] [^(]*\\((.*)\\)$", "$1")
                + (code.matches("SQLITE_(IOERR|FULL).*") ? ". Check the disk." : ". Correct the query.");
    }

    @Override
    public boolean lacksTable(SQLException failure) {
        return String.valueOf(failure.getMessage()).contains("no such table");
    }

    @Override
    public String toString() {
        return SCHEME + file;
    }

    private Connection open(String parameters) throws SQLException {
        SQLiteConfig config = new SQLiteConfig();
        config.setReadOnly(true);
        // Not through DriverManager, which finds no driver of another bundle.
        Connection connection =
                config.createConnection(SCHEME + uri(file.toAbsolutePath().toUri()) + parameters);
        try (Statement statement = connection.createStatement()) {
            statement.execute("PRAGMA query_only = ON");
            // SQLite looks into the file only when it must.
            statement.execute("PRAGMA schema_version");
            return connection;
        } catch (SQLException e) {
            connection.close();
            throw e;
        }
    }

    private Path beside(String ending) {
        return file.resolveSibling(file.getFileName() + ending);
    }

    private static boolean needsFolder(SQLException failure) {
        return code(failure).name().matches("SQLITE_(CANTOPEN.*|READONLY_.*)");
    }

    private static SQLiteErrorCode code(SQLException failure) {
        return failure instanceof SQLiteException known ? known.getResultCode() : SQLiteErrorCode.UNKNOWN_ERROR;
    }
}
