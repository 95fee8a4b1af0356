package dev.hotsauce.system.simulation.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** All that can be seen of one channel from outside the bot. Times are milliseconds from the start, and lists are in order. */
public record Room(
        String name,
        Rules rules,
        List<Typed> typed,
        List<Delivery> delivered,
        List<Request> received,
        List<Gift> gifts) {
    /** The bot acts on no older command, and starts no reply later. */
    static final long COMMAND_LIFE = 30_000;

    /** What the broadcaster has chosen. */
    public record Rules(
            int joinSeconds, int minSeconds, int maxSeconds, int cooldownSeconds, int reward, boolean botModerates) {}

    public record Typed(long at, String id, String viewer, boolean moderator, String text) {
        boolean is(String command) {
            return text.equals(command);
        }

        boolean resets() {
            return moderator && is("!reset");
        }
    }

    /** Twitch handed a line to the bot. It may do so late, twice or never. */
    public record Delivery(long at, Typed line, boolean repeat) {}

    /**
     * A call that reached Twitch.
     *
     * @param tookEffect whether viewers saw it, whatever the bot was answered
     */
    public record Request(long at, Utterance what, boolean tookEffect) {}

    /** An adjustment that was accepted. It was made at some moment between its first try and its answer. */
    public record Gift(long triedAt, long answeredAt, String viewer, long amount) {}

    public Room(String name, Rules rules) {
        this(name, rules, new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    }

    /** For reading a failure. */
    public String transcript() {
        Stream<Map.Entry<Long, String>> entries = Stream.of(
                        typed.stream().map(line -> Map.entry(line.at(), line.viewer() + " types " + line.text())),
                        delivered.stream()
                                .map(each -> Map.entry(
                                        each.at(),
                                        "  the bot gets " + each.line().viewer() + "'s "
                                                + each.line().text() + (each.repeat() ? " again" : ""))),
                        received.stream()
                                .map(each -> Map.entry(
                                        each.at(),
                                        "BOT " + each.what().text() + (each.tookEffect() ? "" : " (no effect)"))),
                        gifts.stream()
                                .map(gift ->
                                        Map.entry(gift.answeredAt(), gift.viewer() + " is given " + gift.amount())))
                .flatMap(Function.identity());
        return entries.sorted(Map.Entry.comparingByKey())
                .map(entry -> entry.getKey() + " " + entry.getValue())
                .collect(Collectors.joining("\n", "#" + name + " " + rules + "\n", "\n"));
    }
}
