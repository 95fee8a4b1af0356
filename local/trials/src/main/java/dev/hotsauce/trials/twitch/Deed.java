package dev.hotsauce.trials.twitch;

/** Something that the bot did, as Twitch received it. What does not apply is empty. */
public record Deed(long at, String channel, String type, String text, String user) {
    public boolean isSay() {
        return type.equals("say");
    }

    public boolean isTimeout() {
        return type.equals("timeout");
    }
}
