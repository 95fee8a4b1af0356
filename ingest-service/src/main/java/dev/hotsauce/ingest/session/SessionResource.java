package dev.hotsauce.ingest.session;

import dev.hotsauce.common.async.Flow;
import dev.hotsauce.common.channel.CommandAccess;
import dev.hotsauce.common.chat.ChatText;
import dev.hotsauce.common.chat.Level;
import dev.hotsauce.common.directory.ChannelDirectory;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.common.problem.Problem;
import dev.hotsauce.common.settings.SignInSettings;
import dev.hotsauce.common.settings.TwitchSettings;
import dev.hotsauce.common.signin.SignIn;
import dev.hotsauce.ingest.channel.ChannelRegistry;
import dev.hotsauce.ingest.channel.Renames;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** For the dashboard, which holds the browser's cookie and checks the OAuth state. */
@Path("/api/v1/sessions")
public class SessionResource {
    private static final Duration BROKER_PATIENCE = Duration.ofSeconds(2);

    public record SignInState(@Nullable String state) {}

    public record TwitchLink(String url, String redirectUrl) {}

    public record TwitchCode(@Nullable String code) {
        @Override
        public String toString() {
            return "TwitchCode[hidden]";
        }
    }

    /**
     * What someone may do.
     *
     * @param channels their levels by login, wherever that is above a viewer's
     * @param confirmed false if Twitch has been silent for so long that the channels they moderate are left out
     * @param mayAddChannel whether the operator lets them add their own, which is not there
     * @param goodForSeconds how long the levels may be relied on, if this cannot be asked again
     */
    public record SessionView(
            String id,
            String login,
            boolean operator,
            Map<String, Level> channels,
            boolean confirmed,
            boolean mayAddChannel,
            long goodForSeconds) {}

    private final Visitors visitors;
    private final ChannelDirectory directory;
    private final ChannelRegistry registry;
    private final TwitchSettings twitch;
    private final SignInSettings settings;
    private final Clock clock;

    SessionResource(
            Visitors visitors,
            ChannelDirectory directory,
            ChannelRegistry registry,
            TwitchSettings twitch,
            SignInSettings settings,
            Clock clock) {
        this.visitors = visitors;
        this.directory = directory;
        this.registry = registry;
        this.twitch = twitch;
        this.settings = settings;
        this.clock = clock;
    }

    @POST
    @Path("authorization")
    @Operation(summary = "Make the link by which anyone signs in with Twitch, for a state of your own")
    public Uni<TwitchLink> link(@Nullable SignInState body) {
        String state = body == null ? "" : Objects.requireNonNullElse(body.state(), "");
        if (!state.matches("[\\w-]{16,128}")) {
            throw new InvalidField("state", "must be 16 to 128 letters, digits, - or _");
        }
        return Uni.createFrom()
                .item(new TwitchLink(
                        SignIn.visitorsUrl(twitch, settings.redirectUrl(), state), settings.redirectUrl()));
    }

    @POST
    @Operation(summary = "Begin a session with the code that Twitch sent back")
    public Uni<SessionView> open(@Nullable TwitchCode body) {
        String code = body == null ? "" : Objects.requireNonNullElse(body.code(), "");
        if (!code.matches("[!-~]{1,2000}")) {
            throw new InvalidField("code", "is required");
        }
        return visitors.open(code).chain(this::view);
    }

    @GET
    @Path("{id}")
    @Operation(summary = "Show what the session's user may do now")
    public Uni<SessionView> show(@PathParam("id") String id) {
        return require(id).chain(this::view);
    }

    @DELETE
    @Path("{id}")
    @Operation(summary = "End a session, and forget its Twitch tokens")
    public Uni<Void> close(@PathParam("id") String id) {
        return visitors.close(ChatText.oneLine(id));
    }

    @POST
    @Path("{id}/channel")
    @Operation(summary = "Add the channel of the session's user, where the operator allows that")
    public Uni<SessionView> addChannel(@PathParam("id") String id) {
        if (!settings.selfService()) {
            throw Problem.about(
                            403,
                            "channel",
                            "can be added only by the operator, unless " + SignInSettings.SELF_SERVICE + " is true")
                    .refusal();
        }
        return require(id)
                .call(visitor -> registry.addUnlessPresent(visitor.user()).invoke(directory::learn))
                .chain(this::view);
    }

    private Uni<Visitor> require(String id) {
        return visitors.find(ChatText.oneLine(id))
                .map(found -> found.orElseThrow(() ->
                        Problem.about(404, "id", "is not that of a session").refusal()));
    }

    private Uni<SessionView> view(Visitor visitor) {
        return Flow.onCallersContext(directory
                        .catchUp()
                        .ifNoItem()
                        .after(BROKER_PATIENCE)
                        .fail()
                        .onFailure()
                        .recoverWithNull())
                .map(ignored -> {
                    Instant now = clock.instant();
                    Map<String, Level> levels = new TreeMap<>();
                    directory.all().stream()
                            .filter(channel -> !channel.deleted() && Renames.hasLogin(channel))
                            .forEach(channel -> levels.put(
                                    channel.login(), visitor.levelIn(channel, directory.accessTo(channel.id()), now)));
                    levels.values().removeIf(Level.VIEWER::equals);
                    Instant since = visitor.isConfirmed(now) ? visitor.confirmedAt() : now;
                    return new SessionView(
                            visitor.sessionId(),
                            visitor.user().login(),
                            directory
                                    .accessTo(CommandAccess.EVERYWHERE)
                                    .admins()
                                    .contains(visitor.user().id()),
                            levels,
                            visitor.isConfirmed(now),
                            settings.selfService() && !levels.containsValue(Level.OWNER),
                            Duration.between(now, since.plus(Visitor.TRUSTED_FOR))
                                    .toSeconds());
                });
    }
}
