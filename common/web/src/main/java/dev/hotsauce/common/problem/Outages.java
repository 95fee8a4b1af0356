package dev.hotsauce.common.problem;

import com.fasterxml.jackson.core.JacksonException;
import io.vertx.core.VertxException;
import io.vertx.core.impl.NoStackTraceThrowable;
import io.vertx.sqlclient.DatabaseException;
import java.io.IOException;
import java.sql.SQLException;
import java.util.Objects;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells the failures that waiting can cure from those that the input caused. */
public final class Outages {
    /** SQLSTATE classes for bad data, a broken constraint and an exceeded size. The rest are the server's own trouble. */
    private static final Pattern FAULT_OF_THE_DATA = Pattern.compile("(21|22|23|54)...");

    private Outages() {}

    public static boolean isOutage(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            String sqlState = sqlStateOf(cause);
            if (sqlState != null) {
                return !FAULT_OF_THE_DATA.matcher(sqlState).matches();
            }
            if (isNetworkFailure(cause)) {
                return true;
            }
        }
        return false;
    }

    /** Whether PostgreSQL answered with this SQLSTATE, however that has been wrapped. */
    public static boolean hasSqlState(Throwable failure, String state) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .anyMatch(cause -> state.equals(sqlStateOf(cause)));
    }

    private static @Nullable String sqlStateOf(Throwable failure) {
        if (failure instanceof DatabaseException database) {
            return database.getSqlState();
        }
        return failure instanceof SQLException sql ? sql.getSQLState() : null;
    }

    private static boolean isNetworkFailure(Throwable failure) {
        return (failure instanceof IOException && !(failure instanceof JacksonException))
                || failure instanceof VertxException
                || failure instanceof NoStackTraceThrowable
                || failure instanceof TimeoutException
                || failure instanceof io.smallrye.mutiny.TimeoutException;
    }
}
