package dev.hotsauce.trials.twitch;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hotsauce.trials.rig.Rig;
import dev.hotsauce.trials.rig.Time;
import dev.hotsauce.trials.rig.TrialFailure;
import dev.hotsauce.trials.rig.Web;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** The simulator's controls, and a watch on what the bot does. */
public final class Twitch implements AutoCloseable {
    private final Web controls;
    private final List<Consumer<Deed>> listeners = new CopyOnWriteArrayList<>();
    private final ScheduledExecutorService watch = Executors.newSingleThreadScheduledExecutor(Rig::daemon);
    private long lastSeen;

    public Twitch(Rig rig) {
        controls = new Web(rig.web(rig.simulator()).base() + "/sim", "none");
        var unused = watch.scheduleWithFixedDelay(this::lookQuietly, 0, 100, TimeUnit.MILLISECONDS);
    }

    public Web controls() {
        return controls;
    }

    /** The listener gets each deed once, in order. */
    public void watch(Consumer<Deed> listener) {
        listeners.add(listener);
    }

    public String idOfChannel(String login) {
        return controls.get("/channels/" + login).path("id").asText();
    }

    public String idOfUser(String login) {
        return controls.get("/users/" + login).path("id").asText();
    }

    public boolean isRead(String channel) {
        return controls.get("/channels/" + channel).path("botIsReading").asBoolean();
    }

    /** False if Twitch did not take it, as from someone who is timed out. */
    public boolean chat(String channel, String user, String text, String id) {
        try {
            controls.post("/channels/" + channel + "/chat", Map.of("user", user, "text", text, "id", id));
            return true;
        } catch (TrialFailure refused) {
            return false;
        }
    }

    public List<String> violations() {
        return controls.get("/violations").valueStream().map(JsonNode::toString).toList();
    }

    /** Returns once the listeners have all that has happened so far. */
    public synchronized void look() {
        for (JsonNode action : controls.get("/actions?after=" + lastSeen)) {
            lastSeen = action.path("seq").asLong();
            var deed = new Deed(
                    action.path("at").asLong(),
                    action.path("channel").asText(""),
                    action.path("type").asText(),
                    action.path("text").asText(""),
                    action.path("user").asText(""));
            listeners.forEach(listener -> listener.accept(deed));
        }
    }

    @Override
    public void close() {
        watch.shutdownNow();
    }

    private void lookQuietly() {
        try {
            look();
        } catch (TrialFailure failure) {
            if (!watch.isShutdown()) {
                Time.tell(String.valueOf(failure.getMessage()));
            }
        }
    }
}
