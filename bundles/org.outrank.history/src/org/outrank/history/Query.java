package org.outrank.history;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.outrank.base.InputException;
import org.outrank.base.Progress;
import org.outrank.base.Texts;
import org.outrank.io.table.Table;
import org.outrank.io.table.TableBuilder;
import org.outrank.io.table.TableReader;
import org.postgresql.core.Parser;
import org.postgresql.util.PGInterval;

/** Runs one SQL query on a read-only connection, and gives its rows as a table. */
final class Query {
    private static final int ROWS_A_FETCH = 2_000;
    private static final int MILLIS_BETWEEN_CHECKS = 200;

    private Query() {}

    static Table run(Database database, String sql, TableReader reader) {
        try (Connection connection = database.openReadOnly()) {
            if (sql.isBlank()) {
                throw new InputException(
                        database + ": give a query (--query), such as SELECT * FROM trips. The tables are "
                                + Texts.list(tables(connection)) + ".");
            }
            try (PreparedStatement statement = connection.prepareStatement(onlyStatement(database, sql))) {
                statement.setFetchSize(ROWS_A_FETCH);
                return cancellable(database, statement, reader);
            }
        } catch (SQLException e) {
            reader.progress().throwIfCancelled();
            // The cause is dropped, because a driver's message may quote a password and causes reach logs.
            throw new InputException(
                    database + ": " + database.describe(e).strip().replaceFirst("\\.?$", ".")
                            + " Check the address, the user, the password and the query, which may only read.");
        }
    }

    /** A second statement could end the read-only transaction. The driver's own parser says where it would cut. */
    private static String onlyStatement(Database database, String sql) throws SQLException {
        List<String> statements = Parser.parseJdbcSql(sql, true, false, true, false, false).stream()
                .map(part -> part.nativeSql)
                .filter(part -> !part.lines()
                        .allMatch(line -> line.isBlank() || line.strip().startsWith("--")))
                .toList();
        if (statements.size() != 1) {
            throw new InputException(
                    database + ": the query has " + statements.size() + " statements; give a single SELECT.");
        }
        return statements.get(0);
    }

    private static Table cancellable(Database database, PreparedStatement statement, TableReader reader)
            throws SQLException {
        ScheduledExecutorService watch = Executors.newSingleThreadScheduledExecutor();
        watch.scheduleWithFixedDelay(
                () -> cancelIfAsked(statement, reader.progress()), 0, MILLIS_BETWEEN_CHECKS, TimeUnit.MILLISECONDS);
        reader.progress().report(0, "Running the query");
        try (ResultSet rows = statement.executeQuery()) {
            return table(database, rows, reader);
        } finally {
            watch.shutdownNow();
        }
    }

    private static void cancelIfAsked(PreparedStatement statement, Progress progress) {
        try {
            if (progress.isCancelled()) {
                statement.cancel();
            }
        } catch (SQLException e) {
            progress.report(0, "Waiting for the database to stop");
        }
    }

    private static Table table(Database database, ResultSet rows, TableReader reader) throws SQLException {
        ResultSetMetaData columns = rows.getMetaData();
        List<String> header = new ArrayList<>();
        for (int column = 1; column <= columns.getColumnCount(); column++) {
            header.add(columns.getColumnLabel(column));
        }
        TableBuilder table = new TableBuilder(database.toString(), header, reader);
        while (rows.next()) {
            reader.progress().throwIfCancelled();
            List<Object> cells = new ArrayList<>();
            for (int column = 1; column <= header.size(); column++) {
                Object value = rows.getObject(column);
                if (value == null || value instanceof byte[]) {
                    cells.add("");
                } else if (value instanceof PGInterval span && span.getYears() == 0 && span.getMonths() == 0) {
                    cells.add(Duration.ofDays(span.getDays())
                                    .plusHours(span.getHours())
                                    .plusMinutes(span.getMinutes())
                                    .toMinutes()
                            + span.getSeconds() / 60);
                } else {
                    // As the database's text, a moment is not moved by this computer's summer time.
                    cells.add(value instanceof Number || value instanceof Boolean ? value : rows.getString(column));
                }
            }
            table.add(cells);
        }
        return table.build();
    }

    private static List<String> tables(Connection connection) throws SQLException {
        List<String> names = new ArrayList<>();
        try (ResultSet tables = connection.getMetaData().getTables(null, null, "%", new String[] {"TABLE", "VIEW"})) {
            while (tables.next()) {
                names.add(tables.getString("TABLE_NAME"));
            }
        }
        return names;
    }
}
