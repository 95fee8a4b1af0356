package dev.hotsauce.ingest.egress;

import dev.hotsauce.common.action.ActionBody;
import dev.hotsauce.common.chat.Viewer;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.common.input.Logins;
import dev.hotsauce.common.problem.Refusal;
import dev.hotsauce.ingest.background.Threads;
import dev.hotsauce.ingest.schedule.Call;
import dev.hotsauce.ingest.schedule.Kind;
import dev.hotsauce.ingest.schedule.Targets;
import dev.hotsauce.ingest.schedule.Train;
import dev.hotsauce.ingest.twitch.Answer;
import dev.hotsauce.ingest.twitch.CallFailed;
import dev.hotsauce.ingest.user.KnownUsers;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BiConsumer;

/** Makes the calls, each lane's on a thread of its own, so that a slow one holds up no other. */
@Singleton
final class Courier {
    private final BotCalls asBot;
    private final BroadcasterCalls asBroadcaster;
    private final ReaderCalls toReader;
    private final KnownUsers users;

    private final ExecutorService threads = Executors.newCachedThreadPool(Threads.named("helix-call"));

    Courier(BotCalls asBot, BroadcasterCalls asBroadcaster, ReaderCalls toReader, KnownUsers users) {
        this.asBot = asBot;
        this.asBroadcaster = asBroadcaster;
        this.toReader = toReader;
        this.users = users;
    }

    void send(Train train, BiConsumer<Call, Answer> answered) {
        threads.execute(() -> train.run(this::make, answered));
    }

    private Answer make(Call call) {
        Optional<Viewer> stranger = Targets.withoutId(call.body());
        if (stranger.isPresent()) {
            return identify(stranger.get().login());
        }
        if (call.body() instanceof ActionBody.ConfirmReading question) {
            return toReader.confirm(call.action().channelId(), question);
        }
        Kind kind = Kind.of(call.body());
        try {
            return kind == Kind.COMMERCIAL || kind == Kind.UPDATE ? asBroadcaster.make(call) : asBot.make(call);
        } catch (CallFailed outage) {
            return new Answer.NotReached(outage.answer().reason());
        }
    }

    private Answer identify(String login) {
        Answer unknown = new Answer.Refused("There is no Twitch user called " + InvalidField.quote(login));
        try {
            return new Answer.Identified(
                    users.require("user", Logins.parse("user", login)).await().indefinitely());
        } catch (InvalidField notALogin) {
            return unknown;
        } catch (Refusal refusal) {
            return refusal.problem().status() == 404
                    ? unknown
                    : new Answer.NotReached(refusal.problem().detail());
        }
    }
}
