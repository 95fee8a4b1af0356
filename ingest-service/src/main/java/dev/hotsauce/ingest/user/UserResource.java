package dev.hotsauce.ingest.user;

import dev.hotsauce.common.chat.Viewer;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.common.input.Logins;
import dev.hotsauce.common.request.Page;
import dev.hotsauce.ingest.twitch.Helix;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;

@Path("/api/v1/users")
public class UserResource {
    private final KnownUsers users;

    private final UserLookups lookups;

    UserResource(KnownUsers users, UserLookups lookups) {
        this.lookups = lookups;
        this.users = users;
    }

    @GET
    @Path("{login}")
    @Operation(summary = "Look up a Twitch user by login")
    public Uni<Viewer> get(@PathParam("login") String login) {
        return users.require("user", Logins.parse("user", login));
    }

    @GET
    @Operation(summary = "Look up Twitch users by up to 100 ids or logins; one that Twitch does not know is left out")
    public Uni<Page<Viewer>> list(@QueryParam("id") List<String> ids, @QueryParam("login") List<String> logins) {
        if (!logins.isEmpty()) {
            if (!ids.isEmpty() || logins.size() > Helix.MOST_USERS_PER_CALL) {
                throw new InvalidField(
                        "login", "must be given at most " + Helix.MOST_USERS_PER_CALL + " times, and with no id");
            }
            return lookups.withLogins(logins.stream()
                            .map(login -> Logins.parse("login", login))
                            .distinct()
                            .toList())
                    .map(found -> new Page<>(found, null));
        }
        if (ids.isEmpty()
                || ids.size() > Helix.MOST_USERS_PER_CALL
                || !ids.stream().allMatch(id -> id.matches("[\\w-]{1,64}"))) {
            throw new InvalidField("id", "must be a Twitch id, given 1 to " + Helix.MOST_USERS_PER_CALL + " times");
        }
        return Uni.join()
                .all(ids.stream().distinct().map(lookups::withId).toList())
                .andFailFast()
                .map(found ->
                        new Page<>(found.stream().flatMap(Optional::stream).toList(), null));
    }
}
