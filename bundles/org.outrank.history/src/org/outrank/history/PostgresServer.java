package org.outrank.history;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import org.outrank.base.InputException;
import org.postgresql.ds.PGSimpleDataSource;

/** A PostgreSQL database, read within one read-only transaction that is never committed. */
record PostgresServer(DatabaseAddress address) implements Database {
    private static final int SECONDS_TO_SIGN_IN = 20;

    @Override
    public Connection openReadOnly() throws SQLException {
        Connection connection = dataSource().getConnection();
        try (Statement statement = connection.createStatement()) {
            connection.setAutoCommit(false);
            statement.execute("SET TRANSACTION READ ONLY");
            statement.execute("SET LOCAL standard_conforming_strings = on");
            return connection;
        } catch (SQLException e) {
            connection.close();
            throw e;
        }
    }

    @Override
    public String describe(SQLException failure) {
        return address.conceal(String.valueOf(failure.getMessage()));
    }

    @Override
    public String toString() {
        return address.toString();
    }

    private PGSimpleDataSource dataSource() throws SQLException {
        PGSimpleDataSource source = new PGSimpleDataSource();
        try {
            source.setUrl(address.url());
        } catch (IllegalArgumentException e) {
            throw new InputException(address + ": the host, port or database is not valid; check the address.", e);
        }
        source.setLoginTimeout(SECONDS_TO_SIGN_IN);
        for (Map.Entry<String, String> setting : address.settings().entrySet()) {
            try {
                source.setProperty(setting.getKey(), setting.getValue());
            } catch (SQLException | IllegalArgumentException e) {
                // Neither its name nor the cause is passed on: it may be the tail of a password.
                throw new InputException(address + ": the driver does not know one of the settings after the \"?\"."
                        + " Check their spelling, and write an & within a password as %26.");
            }
        }
        // In the simple mode the server would run several statements that are sent as one.
        source.setProperty("preferQueryMode", "extended");
        return source;
    }
}
