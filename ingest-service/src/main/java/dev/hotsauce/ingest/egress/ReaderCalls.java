package dev.hotsauce.ingest.egress;

import dev.hotsauce.common.action.ActionBody;
import dev.hotsauce.ingest.budget.Role;
import dev.hotsauce.ingest.schedule.Standing;
import dev.hotsauce.ingest.twitch.Answer;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import io.vertx.mutiny.sqlclient.Tuple;
import jakarta.inject.Singleton;
import java.time.Duration;

/** Has the reader, which may be another process, catch up with a channel. The calls block. */
@Singleton
final class ReaderCalls {
    /** A reader that is between database sessions misses the notification, so it is soon asked again. */
    private static final Duration PATIENCE = Duration.ofSeconds(2);

    /** The pause grows, so that a busy installation is not made busier. */
    private static final Duration FIRST_LOOK = Duration.ofMillis(60);

    private static final String ASK =
            "SELECT number, pg_notify('hotsauce_catch_up', number || ' ' || $1)::text FROM nextval('reading_checks') AS number";

    private static final String ANSWER = "SELECT since FROM live_readings WHERE channel_id = $1 AND checked >= $2";

    private final Pool pool;

    ReaderCalls(Pool pool) {
        this.pool = pool;
    }

    Answer confirm(String channelId, ActionBody.ConfirmReading question) {
        Answer silence = new Answer.NotReached("The reader has not caught up");
        return pool.preparedQuery(ASK)
                .execute(Tuple.of(channelId))
                .chain(asked -> awaitReading(channelId, asked.iterator().next().getLong("number"), FIRST_LOOK))
                .map(reading -> new Standing(
                        true, Role.NONE, reading.getOffsetDateTime("since").toInstant()))
                .map(standing -> answer(standing, question))
                .ifNoItem()
                .after(PATIENCE)
                .recoverWithItem(silence)
                .onFailure()
                .recoverWithItem(
                        failure -> new Answer.NotReached("The reader could not be asked: " + failure.getMessage()))
                .await()
                .indefinitely();
    }

    private Uni<Row> awaitReading(String channelId, long number, Duration pause) {
        return Uni.createFrom()
                .voidItem()
                .onItem()
                .delayIt()
                .by(pause)
                .chain(() -> pool.preparedQuery(ANSWER).execute(Tuple.of(channelId, number)))
                .chain(rows -> rows.size() == 0
                        ? awaitReading(channelId, number, pause.plus(FIRST_LOOK))
                        : Uni.createFrom().item(rows.iterator().next()));
    }

    private static Answer answer(Standing standing, ActionBody.ConfirmReading question) {
        String doubt = standing.doubt(question);
        return doubt == null ? Answer.TAKEN : new Answer.Refused(doubt);
    }
}
