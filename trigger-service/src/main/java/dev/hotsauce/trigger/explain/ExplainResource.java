package dev.hotsauce.trigger.explain;

import dev.hotsauce.common.action.ActionBody;
import dev.hotsauce.common.async.Flow;
import dev.hotsauce.common.channel.Channel;
import dev.hotsauce.common.chat.ChatText;
import dev.hotsauce.common.chat.Level;
import dev.hotsauce.common.chat.Viewer;
import dev.hotsauce.common.database.Transaction;
import dev.hotsauce.common.directory.ChannelDirectory;
import dev.hotsauce.common.event.ChatMessage;
import dev.hotsauce.common.event.Event;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.common.lookup.TwitchLookup;
import dev.hotsauce.common.loop.ChannelRequests;
import dev.hotsauce.common.module.Dice;
import dev.hotsauce.common.module.Effect;
import dev.hotsauce.common.module.Turn;
import dev.hotsauce.common.wire.RecordTypes;
import dev.hotsauce.trigger.catalogue.Modules;
import dev.hotsauce.trigger.engine.Engine;
import dev.hotsauce.trigger.state.Change;
import dev.hotsauce.trigger.state.Verdict;
import dev.hotsauce.trigger.storage.EngineLoader;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.time.Clock;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** Decides a line on a copy of the channel's engine, and throws the copy and all that it did away. */
@Path("/api/v1/channels/{channel}/explain")
public class ExplainResource {
    /** Badges and months that are left out are those of the user's last saved line. */
    public record Question(
            @NotBlank(message = "is required") String user,

            @NotBlank(message = "is required") @Size(max = 1000, message = "is longer than a line of chat")
            String text,

            @Nullable Set<String> badges,
            @Min(0) @Nullable Integer subMonths,
            @Min(0) int bits,
            @Nullable Unsaved draft) {}

    public record Planned(String rule, String type, ActionBody data) {}

    /** The actions are those up to each rule's first pause. */
    public record Explanation(Level level, List<Verdict> rules, List<Planned> actions) {}

    private final ChannelRequests requests;
    private final ChannelDirectory directory;
    private final TwitchLookup twitch;
    private final EngineLoader engines;
    private final Pool pool;
    private final Clock clock;

    ExplainResource(
            ChannelRequests requests,
            ChannelDirectory directory,
            TwitchLookup twitch,
            EngineLoader engines,
            Pool pool,
            Clock clock) {
        this.requests = requests;
        this.directory = directory;
        this.twitch = twitch;
        this.engines = engines;
        this.pool = pool;
        this.clock = clock;
    }

    @POST
    @Operation(
            summary = "Says which rules a line from a user would fire, and why the others would not; changes nothing")
    public Uni<Explanation> explain(@PathParam("channel") String login, @Valid @Nullable Question question) {
        if (question == null) {
            throw new InvalidField("user", "is required");
        }
        return requests.find(login)
                .map(directory::complete)
                .chain(channel -> twitch.user(channel.settings().id(), question.user())
                        .chain(viewer -> Transaction.run(
                                pool,
                                transaction -> lineOf(transaction, channel, viewer, question)
                                        .chain(line -> engines.load(
                                                        transaction,
                                                        channel.settings().id())
                                                .chain(engine -> Flow.onAWorker(
                                                        () -> decide(engine, channel, line, question.draft())))))));
    }

    private static Uni<ChatMessage> lineOf(Transaction transaction, Channel channel, Viewer viewer, Question question) {
        String sql = "SELECT badges, sub_months FROM seen_viewers WHERE channel_id = $1 AND user_id = $2";
        return transaction
                .first(sql, channel.settings().id(), viewer.id())
                .map(seen -> new ChatMessage(
                        viewer,
                        ChatText.normalise(question.text()),
                        Objects.requireNonNullElse(
                                question.badges(),
                                seen.map(row -> Set.of(row.getArrayOfStrings("badges")))
                                        .orElse(Set.of())),
                        Objects.requireNonNullElse(
                                question.subMonths(),
                                seen.map(row -> row.getInteger("sub_months")).orElse(0)),
                        question.bits(),
                        false,
                        null));
    }

    private Explanation decide(Engine engine, Channel channel, ChatMessage line, @Nullable Unsaved draft) {
        if (draft == null) {
            return decide(engine, channel, line);
        }
        Channel edited;
        try {
            draft.applyTo(engine, channel.settings(), line.sender(), clock.instant());
            edited = draft.applyTo(channel, engine.state().catalogue(), line.sender());
        } catch (InvalidField invalid) {
            throw new InvalidField("draft." + invalid.field(), invalid.reason());
        }
        return decide(engine, edited, line);
    }

    private Explanation decide(Engine engine, Channel channel, ChatMessage line) {
        Level level = channel.levelOf(line.sender(), line.badges());
        if (line.sender().id().equals(channel.settings().botAccountId())) {
            return new Explanation(level, List.of(), List.of());
        }
        Event event = Event.unique(clock.instant(), channel.settings().id(), line);
        // Not the installation's key, so that asking cannot foretell a real roll.
        Turn<Change> turn = new Turn<>(event, channel, Modules.BASE.name(), new Dice("explain"));
        List<Verdict> verdicts = engine.explain(event.id(), line, turn);
        List<Planned> actions = turn.effects().stream()
                .flatMap(effect -> effect instanceof Effect.Act act ? Stream.of(act.action()) : Stream.empty())
                .map(action ->
                        new Planned(action.cause().rule(), RecordTypes.ACTIONS.nameOf(action.body()), action.body()))
                .toList();
        return new Explanation(level, verdicts, actions);
    }
}
