package org.outrank.history;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.outrank.base.InputException;
import org.outrank.io.table.Table;
import org.outrank.io.table.TableReader;

/** Where a history is: a table in a file, an SQLite file, or a JDBC address. It keeps its password to itself. */
public final class Source {
    private final String place;
    private final Optional<Database> database;

    /** The user and the password may be empty. */
    public Source(String place, String user, String password) {
        this.place = place;
        try {
            database = Database.at(place, user, password);
        } catch (InvalidPathException e) {
            throw new InputException("The history's place is no valid path (" + e.getReason() + "); correct it.");
        }
    }

    public boolean isDatabase() {
        return database.isPresent();
    }

    /** The file that is read, unless the history is on a server. */
    public Optional<Path> file() {
        if (database.isEmpty()) {
            return Optional.of(Path.of(place));
        }
        return database.get() instanceof SqliteFile sqlite ? Optional.of(sqlite.file()) : Optional.empty();
    }

    /** A database needs a query, and a file takes none. Expected headings help to find a file's header and sheet. */
    public Table read(String query, TableReader reader, String... expected) {
        if (database.isPresent()) {
            return Query.run(database.get(), query, reader);
        }
        if (!query.isBlank()) {
            throw new InputException(place
                    + (Files.exists(Path.of(place))
                            ? ": this is no SQLite database, so it takes no query; leave the query out."
                            : ": there is no such database file; check the path."));
        }
        return reader.read(Path.of(place), expected);
    }
}
