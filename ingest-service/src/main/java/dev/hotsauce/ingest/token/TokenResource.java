package dev.hotsauce.ingest.token;

import dev.hotsauce.common.auth.Caller;
import dev.hotsauce.common.auth.CurrentCaller;
import dev.hotsauce.common.auth.Via;
import dev.hotsauce.common.chat.ChatText;
import dev.hotsauce.common.chat.Level;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.common.problem.Problem;
import dev.hotsauce.common.request.Page;
import dev.hotsauce.common.request.Paging;
import dev.hotsauce.ingest.channel.ChannelRegistry;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** A caller sees, makes and revokes tokens up to their own level. */
@Path("/api/v1/channels/{channel}/tokens")
public class TokenResource {
    private static final int LONGEST_NAME = 60;

    public record TokenWish(@Nullable String name, @Nullable Level level, boolean relaysChat) {}

    private final ChannelRegistry registry;
    private final TokenTable tokens;
    private final CurrentCaller caller;

    TokenResource(ChannelRegistry registry, TokenTable tokens, CurrentCaller caller) {
        this.registry = registry;
        this.tokens = tokens;
        this.caller = caller;
    }

    @POST
    @Operation(summary = "Make an API token for the channel. Only this answer shows it.")
    public Uni<TokenTable.Token> mint(@PathParam("channel") String channel, @Nullable TokenWish body) {
        Caller minter = caller.get();
        TokenWish wish = Objects.requireNonNullElse(body, new TokenWish(null, null, false));
        Level level = Objects.requireNonNullElse(wish.level(), Level.VIEWER);
        String name = ChatText.oneLine(Objects.requireNonNullElse(wish.name(), level.label()));
        if (name.isEmpty() || ChatText.length(name) > LONGEST_NAME) {
            throw new InvalidField("name", "must be 1 to " + LONGEST_NAME + " characters long");
        }
        if (level == Level.OPERATOR) {
            throw new InvalidField("level", "must be viewer, moderator, admin or owner");
        }
        minter.require(level, "level");
        if (minter.via() != Via.API) {
            // A token would outlast its maker's place as a moderator or an admin.
            minter.require(Level.OWNER, "token");
        }
        return registry.require(channel)
                .chain(settings -> tokens.mint(settings, name, level, wish.relaysChat(), minter));
    }

    @GET
    @Operation(summary = "List the channel's API tokens, without their secrets")
    public Uni<Page<TokenTable.Token>> list(@PathParam("channel") String channel, @BeanParam Paging paging) {
        return visibleIn(channel)
                .map(all -> paging.page(
                        all.stream()
                                .filter(token -> token.id().compareTo(paging.afterName()) > 0)
                                .toList(),
                        TokenTable.Token::id,
                        token -> token));
    }

    @GET
    @Path("{id}")
    @Operation(summary = "Show an API token, without its secret")
    public Uni<TokenTable.Token> show(@PathParam("channel") String channel, @PathParam("id") String id) {
        // The id is not quoted back, in case the token itself was given for it.
        return visibleIn(channel)
                .map(all -> all.stream()
                        .filter(token -> token.id().equals(id))
                        .findAny()
                        .orElseThrow(
                                () -> Problem.about(404, "id", "is not that of a token here, at your level or below")
                                        .refusal()));
    }

    @DELETE
    @Path("{id}")
    @Operation(summary = "Revoke an API token, and every token that was made with it")
    public Uni<Void> revoke(@PathParam("channel") String channel, @PathParam("id") String id) {
        return show(channel, id).chain(tokens::revoke);
    }

    private Uni<List<TokenTable.Token>> visibleIn(String channel) {
        Level highest = caller.get().level();
        return registry.require(channel).chain(settings -> tokens.upTo(highest, settings.id()));
    }
}
