package org.outrank.history.source;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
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

/** Runs one SQL query on a read-only connection, and gives its rows as a table. */
final class Query {
    private static final int ROWS_A_FETCH = 2_000;
    private static final int MILLIS_BETWEEN_CHECKS = 200;

    private Query() {}

    static Table run(Database database, String sql, TableReader reader) {
        try (Connection connection = database.openReadOnly()) {
            if (sql.isBlank()) {
                throw new InputException(
                        database + ": give a query (--query), such as SELECT * FROM trips." + listTables(database));
            }
            String only = onlyStatement(database, sql);
            try (Statement statement = database.statement(connection, only)) {
                statement.setFetchSize(ROWS_A_FETCH);
                return cancellable(database, statement, only, reader);
            }
        } catch (SQLException e) {
            reader.progress().throwIfCancelled();
            // The cause is dropped, because a driver's message may quote a password and causes reach logs.
            throw new InputException(
                    database + ": " + database.describe(e) + (database.lacksTable(e) ? listTables(database) : ""));
        }
    }

    /** A second statement could end the read-only transaction. */
    private static String onlyStatement(Database database, String sql) throws SQLException {
        List<String> statements = database.statements(sql);
        if (statements.size() != 1) {
            throw new InputException(
                    database + ": the query has " + statements.size() + " statements; give a single SELECT.");
        }
        return statements.get(0);
    }

    private static Table cancellable(Database database, Statement statement, String sql, TableReader reader)
            throws SQLException {
        ScheduledExecutorService watch = Executors.newSingleThreadScheduledExecutor();
        watch.scheduleWithFixedDelay(
                () -> cancelIfAsked(statement, reader.progress()), 0, MILLIS_BETWEEN_CHECKS, TimeUnit.MILLISECONDS);
        reader.progress().report(0, "Running the query");
        try (ResultSet rows = statement instanceof PreparedStatement prepared
                ? prepared.executeQuery()
                : statement.executeQuery(sql)) {
            return table(database, rows, reader);
        } finally {
            watch.shutdownNow();
        }
    }

    private static void cancelIfAsked(Statement statement, Progress progress) {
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
        List<String> types = new ArrayList<>();
        for (int column = 1; column <= columns.getColumnCount(); column++) {
            header.add(columns.getColumnLabel(column));
            types.add(columns.getColumnTypeName(column));
        }
        TableBuilder table = new TableBuilder(database.toString(), header, reader);
        while (rows.next()) {
            reader.progress().throwIfCancelled();
            List<Object> cells = new ArrayList<>();
            for (int column = 1; column <= header.size(); column++) {
                cells.add(database.cell(rows, column, types.get(column - 1)));
            }
            table.add(cells);
        }
        return table.build();
    }

    /** A sentence to append, or nothing if the tables cannot be listed either. */
    private static String listTables(Database database) {
        String[] kinds = {"TABLE", "VIEW", "PARTITIONED TABLE", "MATERIALIZED VIEW", "FOREIGN TABLE"};
        List<String> names = new ArrayList<>();
        try (Connection connection = database.openReadOnly();
                ResultSet tables = connection.getMetaData().getTables(null, null, "%", kinds)) {
            while (tables.next()) {
                String schema = tables.getString("TABLE_SCHEM");
                names.add((schema == null || schema.equals("public") ? "" : schema + ".")
                        + tables.getString("TABLE_NAME"));
            }
        } catch (SQLException e) {
            return "";
        }
        return names.isEmpty() ? " The database has no tables." : " The tables are " + Texts.list(names) + ".";
    }
}
