package org.outrank.history.source;

import java.net.ConnectException;
import java.net.UnknownHostException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import javax.net.ssl.SSLException;
import org.outrank.base.InputException;
import org.postgresql.core.Parser;
import org.postgresql.ds.PGSimpleDataSource;
import org.postgresql.util.PGInterval;

/** A PostgreSQL database, read within one read-only transaction that is never committed. */
record PostgresServer(DatabaseAddress address, ZoneId zone) implements Database {
    private static final int SECONDS_TO_SIGN_IN = 20;

    @Override
    public Connection openReadOnly() throws SQLException {
        Connection connection = dataSource().getConnection();
        try (Statement statement = connection.createStatement()) {
            connection.setAutoCommit(false);
            statement.execute("SET TRANSACTION READ ONLY");
            statement.execute("SET LOCAL standard_conforming_strings = on");
            // The driver understands only this style, and would have the server use this computer's zone.
            statement.execute("SET LOCAL IntervalStyle = postgres");
            statement.execute("SET LOCAL TIME ZONE "
                    + (zone instanceof ZoneOffset offset
                            ? "INTERVAL '" + offset.getTotalSeconds() + " seconds'"
                            : "'" + zone.getId() + "'"));
            return connection;
        } catch (SQLException e) {
            connection.close();
            throw e;
        }
    }

    /** The driver's own parser says where it would cut. */
    @Override
    public List<String> statements(String sql) throws SQLException {
        return Parser.parseJdbcSql(sql, true, false, true, false, false).stream()
                .map(part -> part.nativeSql)
                .filter(part -> !isRemark(part.toCharArray()))
                .toList();
    }

    /** In a prepared one, the operator ? would be a parameter. */
    @Override
    public Statement statement(Connection connection, String sql) throws SQLException {
        return connection.createStatement();
    }

    /** The driver fails to make an object of some values, such as money, but has the text of all. */
    @Override
    public Object cell(ResultSet rows, int column, String typeName) throws SQLException {
        String text = rows.getString(column);
        if (text == null) {
            return "";
        }
        return switch (typeName) {
            case "bytea" -> "";
            case "bool" -> rows.getBoolean(column);
            case "numeric" -> text.matches("-?[\\d.]+") ? rows.getBigDecimal(column) : text;
            case "float4", "float8" -> Double.valueOf(text);
            case "interval" -> text.matches(".*(year|mon|inf).*") ? text : clock(new PGInterval(text));
            default -> text;
        };
    }

    /** By the error codes of the PostgreSQL manual's appendix, which the driver also uses for its own failures. */
    @Override
    public String describe(SQLException failure) {
        Throwable cause = failure.getCause();
        if (cause instanceof UnknownHostException) {
            return "the name of the host is not known. Check its spelling and the network.";
        }
        if (cause instanceof ConnectException) {
            return "the connection was refused. Check the host and the port, and that the server is running.";
        }
        String said = address.conceal(String.valueOf(failure.getMessage()))
                .replaceFirst("^(ERROR|FATAL): ", "")
                .replaceAll("\\.?\\s*\\R\\s*", ". ")
                .strip()
                .replaceFirst("\\.?$", ". ");
        return said
                + (cause instanceof SSLException || said.contains("SSL")
                        ? "Check the settings sslmode and sslrootcert of the address."
                        : remedy(Objects.toString(failure.getSQLState(), ""), said));
    }

    @Override
    public boolean lacksTable(SQLException failure) {
        return "42P01".equals(failure.getSQLState());
    }

    @Override
    public String toString() {
        return address.toString();
    }

    private static String remedy(String state, String said) {
        return switch (state) {
            case "28P01" -> "Check the user and the password.";
            case "28000" -> "Check the user (--user), or have the server admit it from this computer.";
            case "3D000" -> "Check the name of the database in the address.";
            case "42501" -> "Have that right granted to the user, or sign in as another.";
            case "25006" -> "The query may only read; give a SELECT.";
            case "57014", "55P03" -> "The server's time limit ended the query; narrow it, or try again later.";
            default ->
                state.equals("08004") && said.contains("password")
                        ? "Give the password (--ask-password)."
                        : state.startsWith("08")
                                ? "Check the network, and that a PostgreSQL server is at this host and port."
                                : state.matches("(40|53|57|58|XX).*")
                                        ? "The server cannot answer now; try again later, or tell its administrator."
                                        : "Correct the query.";
        };
    }

    private static boolean isRemark(char[] sql) {
        for (int at = 0; at < sql.length; at++) {
            int end = sql[at] == '-'
                    ? Parser.parseLineComment(sql, at)
                    : sql[at] == '/' ? Parser.parseBlockComment(sql, at) : at;
            if (end == at && !Character.isWhitespace(sql[at])) {
                return false;
            }
            at = end;
        }
        return true;
    }

    /** As 26:00:00, which no heading or option can take for another unit. */
    private static String clock(PGInterval interval) {
        Duration span = Duration.ofDays(interval.getDays())
                .plusHours(interval.getHours())
                .plusMinutes(interval.getMinutes())
                .plusMillis(Math.round(1000 * interval.getSeconds()));
        Duration size = span.abs();
        return String.format(
                        Locale.ROOT,
                        "%s%d:%02d:%02d.%03d",
                        span.isNegative() ? "-" : "",
                        size.toHours(),
                        size.toMinutesPart(),
                        size.toSecondsPart(),
                        size.toMillisPart())
                .replace(".000", "");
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
        source.setBinaryTransfer(false);
        return source;
    }
}
