package dev.hotsauce.launcher.backup;

import dev.hotsauce.common.chat.ChatText;
import dev.hotsauce.launcher.data.Refusal;
import dev.hotsauce.servers.postgres.PostgresCluster;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;

/** Copies a PostgreSQL that is in use, by its own procedure: its files as they come, and then the log that mends them. */
final class LiveDatabase {
    private LiveDatabase() {}

    static void addTo(Archive archive, Path data, String url, String password) throws IOException {
        Path log = data.resolve("pg_wal");
        Path slots = data.resolve("pg_replslot");
        try (Connection session = DriverManager.getConnection("jdbc:" + url, PostgresCluster.USER, password);
                Statement sql = session.createStatement()) {
            boolean old = session.getMetaData().getDatabaseMajorVersion() < 15;
            // It keeps the log from being recycled, and ends with the session.
            sql.execute("SELECT pg_create_physical_replication_slot('backup_' || pg_backend_pid(), true, true)");
            sql.execute(
                    old
                            ? "SELECT pg_start_backup('hotsauce', true, false)"
                            : "SELECT pg_backup_start('hotsauce', true)");
            archive.add(data, path -> !path.startsWith(log) && !slots.equals(path.getParent()) && isLasting(path));
            try (ResultSet end = sql.executeQuery("SELECT labelfile, pg_walfile_name(lsn) FROM "
                    + (old ? "pg_stop_backup(false, false)" : "pg_backup_stop(false)"))) {
                end.next();
                String label = end.getString(1);
                String first = label.replaceFirst("(?s).*?\\(file (\\w{24})\\).*", "$1");
                String last = end.getString(2);
                archive.add(log, path -> {
                    String name = path.getFileName().toString();
                    return Files.isDirectory(path)
                            || (name.length() == first.length()
                                    && name.compareTo(first) >= 0
                                    && name.compareTo(last) <= 0);
                });
                archive.addText(data.resolve("backup_label"), label);
            }
        } catch (SQLException failure) {
            throw new Refusal(
                    "PostgreSQL could not be copied: " + ChatText.oneLine(String.valueOf(failure.getMessage())),
                    failure);
        }
    }

    /** False for the files that belong to one run of the server. */
    static boolean isLasting(Path path) {
        return !path.getFileName().toString().matches("postmaster\\.(pid|opts)|pg_internal\\.init.*|pgsql_tmp.*");
    }
}
