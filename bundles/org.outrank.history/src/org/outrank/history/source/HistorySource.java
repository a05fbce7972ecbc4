package org.outrank.history.source;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.outrank.base.InputException;
import org.outrank.io.table.Labels;
import org.outrank.io.table.Table;
import org.outrank.io.table.TableReader;

/** Where a history is: a table in a file, an SQLite file, or a JDBC address. It keeps its password to itself. */
public final class HistorySource {
    private static final Pattern QUERY =
            Pattern.compile("(?is)[\\s(]*((select|with|values|table)[\\s*(\"]|--\\s|/\\*).*");

    private final String place;
    private final Optional<Database> database;

    /** The user and the password may be empty. */
    public HistorySource(String place, String user, String password) {
        this(place, user, password, Optional.empty());
    }

    /** A server runs its queries in the zone, or else in UTC; never in this computer's. */
    public HistorySource(String place, String user, String password, Optional<ZoneId> zone) {
        this.place = place;
        try {
            database = Database.at(place, user, password, zone.orElse(ZoneOffset.UTC));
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
    public Table trips(String query, TableReader reader, String... expected) {
        if (database.isPresent()) {
            return Query.run(database.get(), query, reader);
        }
        if (!query.isBlank()) {
            throw new InputException(place
                    + (Files.exists(Path.of(place)) && !Files.isReadable(Path.of(place))
                            ? ": permission to read the file is denied. Ask its owner for it."
                            : Files.exists(Path.of(place))
                                    ? ": this is no SQLite database, so it takes no query; leave the query out."
                                    : ": there is no such database file; check the path."));
        }
        Path file = Path.of(place);
        List<Table> sheets = reader.readAll(file, expected);
        return named(sheets, "trips")
                .orElseGet(() -> reader.choose(
                        file, sheets, sheet -> Arrays.stream(expected).allMatch(sheet::has)));
    }

    /**
     * The deliveries or the drivers: a file, or a query if the history is in a database. Of a workbook with several
     * sheets it takes the one with this name.
     */
    public Table beside(String fileOrQuery, String name, TableReader reader, String... expected) {
        if (isDatabase() && QUERY.matcher(fileOrQuery).matches() && !new File(fileOrQuery).isFile()) {
            return Query.run(database.orElseThrow(), fileOrQuery, reader);
        }
        Path file;
        try {
            file = Path.of(fileOrQuery);
        } catch (InvalidPathException e) {
            throw new InputException(
                    "The place of the " + name + " is no valid path (" + e.getReason() + "); correct it.", e);
        }
        return named(reader.forCompanion().readAll(file, expected), name)
                .orElseThrow(() -> new InputException(
                        file + ": the workbook has several sheets; name the right one \"" + name + "\"."));
    }

    private static Optional<Table> named(List<Table> sheets, String name) {
        return sheets.stream()
                .filter(sheet -> sheets.size() == 1 || Labels.key(sheet.name()).equals(name))
                .findFirst();
    }
}
