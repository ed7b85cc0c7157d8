package org.topicary.platform.backup;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import javax.sql.DataSource;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyManager;
import org.topicary.contracts.problem.ProblemException;
import org.topicary.platform.database.Outages;

/** A blocking transaction. The reactive client cannot do COPY, which streams a table of any size and any types. */
final class JdbcTransaction {
    private final Connection connection;

    interface Work<T> {
        T in(JdbcTransaction sql) throws SQLException, IOException;
    }

    private JdbcTransaction(Connection connection) {
        this.connection = connection;
    }

    static <T> T transaction(DataSource source, Work<T> work) {
        try (Connection connection = source.getConnection()) {
            connection.setAutoCommit(false);
            boolean committed = false;
            try {
                T result = work.in(new JdbcTransaction(connection));
                connection.commit();
                committed = true;
                return result;
            } finally {
                if (!committed && !connection.isClosed()) {
                    connection.rollback();
                }
            }
        } catch (SQLException e) {
            throw Outages.isOutage(e) ? new ProblemException(Outages.problem(e)) : new IllegalStateException(e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String quote(String name) {
        return '"' + name.replace("\"", "\"\"") + '"';
    }

    /** Runs any statement, and gives the first column of its rows as text. */
    List<String> run(String sql, Object... parameters) throws SQLException {
        try (var statement = connection.prepareStatement(sql)) {
            for (int i = 0; i < parameters.length; i++) {
                statement.setObject(i + 1, parameters[i]);
            }
            var values = new ArrayList<String>();
            if (statement.execute()) {
                try (var rows = statement.getResultSet()) {
                    while (rows.next()) {
                        values.add(rows.getString(1));
                    }
                }
            }
            return values;
        }
    }

    /** The tables that a backup holds. */
    List<String> tables() throws SQLException {
        return run("""
                select relname from pg_class
                where relnamespace = to_regnamespace(quote_ident(current_schema())) and relkind = 'r'
                  and relname not in ('flyway_schema_history', 'restore')
                order by 1""");
    }

    CopyManager copy() throws SQLException {
        return connection.unwrap(PGConnection.class).getCopyAPI();
    }
}
