package dev.hotsauce.simulator.helix;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.hotsauce.simulator.rooms.Follows;
import dev.hotsauce.simulator.rooms.Room;
import dev.hotsauce.simulator.rooms.Rooms;
import dev.hotsauce.simulator.users.User;
import dev.hotsauce.simulator.users.Users;
import dev.hotsauce.simulator.web.Json;
import java.time.Instant;

/** Whether one user follows a channel. Whoever is not its moderator gets the total and an empty list, as at Twitch. */
public final class FollowerCall {
    private final Users users;
    private final Rooms rooms;
    private final Follows follows;

    public FollowerCall(Users users, Rooms rooms, Follows follows) {
        this.users = users;
        this.rooms = rooms;
        this.follows = follows;
    }

    public void register(HelixRoutes helix) {
        helix.add("GET /channels/followers", this::answer);
    }

    private Answer answer(Call call) {
        User asker = call.caller().user();
        call.caller().require(asker, "moderator:read:followers");
        Room room = rooms.withId(call.id("broadcaster_id"));
        if (room == null) {
            throw new Refusal(400, "The broadcaster_id query parameter is not valid.");
        }
        User user = users.withId(call.id("user_id"));
        ObjectNode body = Json.object().put("total", follows.countIn(room));
        body.putObject("pagination");
        ArrayNode data = body.putArray("data");
        if (user != null && room.roleOf(asker).moderates()) {
            follows.since(room, user)
                    .ifPresent(since -> data.addObject()
                            .put("user_id", user.id())
                            .put("user_login", user.login())
                            .put("user_name", user.login())
                            .put(
                                    "followed_at",
                                    Instant.ofEpochSecond(since.getEpochSecond())
                                            .toString()));
        }
        return new Answer(200, body);
    }
}
