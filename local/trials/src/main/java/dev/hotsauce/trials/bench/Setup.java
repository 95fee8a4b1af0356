package dev.hotsauce.trials.bench;

import dev.hotsauce.trials.rig.Node;
import dev.hotsauce.trials.rig.Rig;
import dev.hotsauce.trials.rig.Service;
import dev.hotsauce.trials.rig.Time;
import dev.hotsauce.trials.rig.Web;
import dev.hotsauce.trials.twitch.Players;
import dev.hotsauce.trials.twitch.Twitch;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What each channel of the benchmark has stored. No two channels have the same phrases or responses. */
final class Setup {
    static final int EACH = 50;

    /** Stands for a channel's own word in the template. */
    private static final String MARK = "qqq";

    private static final String TEMPLATE = "template";
    private static final String COPY_ITEMS = """
            INSERT INTO trigger.items (channel_id, kind, name, label, body, names, level, weight)
            SELECT id, kind, name, label, replace(body::text, ?, word)::jsonb, names, level, weight
            FROM unnest(?::text[], ?::text[]) AS copy (id, word), trigger.items WHERE channel_id = ?
            ORDER BY id ON CONFLICT DO NOTHING""";

    /** Dated back, so that the safety catch does not have them on trial. */
    private static final String COPY_FILTERS = """
            INSERT INTO trigger.filters (channel_id, name, label, body, weight, edited_at)
            SELECT id, name, label, replace(body::text, ?, word)::jsonb, weight, now() - interval '1 day'
            FROM unnest(?::text[], ?::text[]) AS copy (id, word), trigger.filters WHERE channel_id = ?
            ON CONFLICT DO NOTHING""";

    /** Pairs of transfers that cancel out, so every ledger still balances. */
    private static final String ADD_HISTORY = """
            INSERT INTO points.transfers (channel_id, id, from_account, to_account, amount, reason, at)
            SELECT channel_id, 'history:' || gen_random_uuid(), CASE WHEN n % 2 = 0 THEN 'mint' ELSE account END,
                   CASE WHEN n % 2 = 0 THEN account ELSE 'mint' END, 10, 'history', now()
            FROM points.accounts, generate_series(1, ?) AS n WHERE account LIKE 'viewer:%'""";

    /** Ingest publishes them when it starts. */
    private static final String COPY_CHANNELS = """
            INSERT INTO ingest.channels
            SELECT (jsonb_populate_record(template, jsonb_build_object('id', copy.id, 'login', copy.login))).*
            FROM unnest(?::text[], ?::text[]) AS copy (id, login), ingest.channels AS template WHERE template.login = ?""";

    private final Rig rig;
    private final Twitch twitch;

    Setup(Rig rig, Twitch twitch) {
        this.rig = rig;
        this.twitch = twitch;
    }

    static String login(int channel) {
        return "channel" + channel;
    }

    static List<String> logins(int channels) {
        return IntStream.range(0, channels).mapToObj(Setup::login).toList();
    }

    static String command(int number) {
        return "z" + Words.word(number * 13);
    }

    static String trigger(int channel, int number) {
        return phrase(ownWord(channel), number);
    }

    static String banned(int channel, int number) {
        return phrase(ownWord(channel), EACH + number);
    }

    /** One channel goes through REST, and the others are copies of its rows: a call for each item would take an hour. */
    void addTemplate() {
        rig.channels(Service.INGEST).put(TEMPLATE, Map.of());
        Web trigger = rig.channels(Service.TRIGGER);
        for (int number = 0; number < EACH; number++) {
            String response = "$(login) " + MARK + " "
                    + IntStream.range(0, 10)
                            .map(place -> place * 911)
                            .mapToObj(Words::word)
                            .collect(Collectors.joining(" "))
                    + " " + number;
            trigger.put(TEMPLATE + "/commands/" + command(number), Map.of("response", response));
            trigger.put(
                    TEMPLATE + "/triggers/t" + number,
                    Map.of("phrases", List.of(Map.of("text", phrase(MARK, number))), "response", response + "!"));
        }
        List<Map<String, String>> banned = IntStream.range(EACH, 2 * EACH)
                .mapToObj(number -> Map.of("text", phrase(MARK, number)))
                .toList();
        trigger.put(TEMPLATE + "/filters/banned", Map.of("kind", "phrases", "phrases", banned, "timeoutSeconds", 1));
        trigger.put(
                TEMPLATE + "/filters/links",
                Map.of("kind", "links", "allow", List.of("example.com"), "timeoutSeconds", 1));
    }

    /** Returns once they are all being read, and have each had a line. */
    void addChannels(int from, int until) {
        Node ingest = rig.replicas(Service.INGEST).get(0);
        ingest.stop();
        String[] ids = IntStream.range(from, until)
                .mapToObj(channel -> twitch.idOfChannel(login(channel)))
                .toArray(String[]::new);
        String[] words = IntStream.range(from, until).mapToObj(Setup::ownWord).toArray(String[]::new);
        List.of(COPY_ITEMS, COPY_FILTERS)
                .forEach(copy -> rig.database().rows(copy, MARK, ids, words, twitch.idOfChannel(TEMPLATE)));
        rig.database()
                .rows(COPY_CHANNELS, ids, logins(until).stream().skip(from).toArray(String[]::new), TEMPLATE);
        rig.database().rows("ANALYZE trigger.items, trigger.filters, ingest.channels");
        Rig.start(List.of(ingest));
        awaitReading(until);
    }

    void awaitReading(int channels) {
        Web ingest = rig.web(rig.replicas(Service.INGEST).get(0));
        Time.await(
                "every channel to be read",
                Duration.ofMinutes(5),
                () -> ingest.metric("hotsauce_reader_channels", "") > channels);
        Time.tell("Every channel is being read");
        twitch.controls()
                .post(
                        "/chat",
                        Map.of(
                                "lines",
                                logins(channels).stream()
                                        .map(channel -> Map.of("channel", channel, "user", "lurker", "text", "hello"))
                                        .toList()));

        Time.await(
                "the lines to be read",
                Duration.ofMinutes(1),
                () -> ingest.metric("hotsauce_reader_lines_total", "") >= channels
                        && ingest.metric("hotsauce_reader_backlog", "") == 0);
        Time.await("the services to catch up", Duration.ofMinutes(10), () -> lag() < 500);
    }

    void addGames(int games, Players.Pace pace) {
        inParallel(IntStream.range(0, games), channel -> {
            rig.channels(Service.GAME).put(login(channel) + "/game/settings", pace.settings());
            Players.LOGINS.forEach(player -> rig.channels(Service.POINTS)
                    .post(login(channel) + "/points/" + player + "/adjustments", Map.of("amount", 100_000)));
        });
    }

    void addHistory(int transfersPerPlayer) {
        rig.database().rows(ADD_HISTORY, transfersPerPlayer);
        rig.database().rows("VACUUM ANALYZE points.transfers");
    }

    /** Of the service that is furthest behind. */
    long lag() {
        return Service.CONSUMERS.stream()
                .mapToLong(service -> rig.logs().lagOf(service.group(), service.topic()))
                .max()
                .orElseThrow();
    }

    /** It has an x, so no ordinary line holds a phrase. */
    private static String ownWord(int channel) {
        return "x" + Words.word(channel) + "x";
    }

    private static String phrase(String ownWord, int number) {
        return Words.word(7 * (1 + number * 3)) + " " + ownWord;
    }

    private static void inParallel(IntStream channels, IntConsumer work) {
        ExecutorService threads = Executors.newFixedThreadPool(8, Rig::daemon);
        try {
            channels.mapToObj(channel -> CompletableFuture.runAsync(() -> work.accept(channel), threads))
                    .toList()
                    .forEach(CompletableFuture::join);
        } finally {
            threads.shutdownNow();
        }
    }
}
