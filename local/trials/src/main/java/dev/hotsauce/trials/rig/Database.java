package dev.hotsauce.trials.rig;

import dev.hotsauce.servers.postgres.PostgresCluster;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The services' tables, for setting a trial up and for checking it. */
public record Database(int port, String password) {
    /** Each row's columns as text. */
    public List<List<String>> rows(String sql, Object... arguments) {
        try (Connection connection = DriverManager.getConnection(
                        "jdbc:" + PostgresCluster.url(port), PostgresCluster.USER, password);
                PreparedStatement statement = connection.prepareStatement(sql)) {
            for (int i = 0; i < arguments.length; i++) {
                statement.setObject(i + 1, arguments[i]);
            }
            return statement.execute() ? read(statement.getResultSet()) : List.of();
        } catch (SQLException failure) {
            throw new TrialFailure("PostgreSQL did not run " + sql, failure);
        }
    }

    public List<String> column(String sql, Object... arguments) {
        return rows(sql, arguments).stream().map(row -> row.get(0)).toList();
    }

    public long number(String sql, Object... arguments) {
        return Long.parseLong(column(sql, arguments).get(0));
    }

    private static List<List<String>> read(ResultSet found) throws SQLException {
        List<List<String>> rows = new ArrayList<>();
        while (found.next()) {
            List<String> row = new ArrayList<>();
            for (int column = 1; column <= found.getMetaData().getColumnCount(); column++) {
                row.add(Objects.requireNonNullElse(found.getString(column), ""));
            }
            rows.add(row);
        }
        return rows;
    }
}
