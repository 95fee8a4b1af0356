package dev.hotsauce.trials.faults;

import dev.hotsauce.trials.rig.Database;
import dev.hotsauce.trials.rig.Node;
import dev.hotsauce.trials.rig.Rig;
import dev.hotsauce.trials.rig.Service;
import dev.hotsauce.trials.rig.Time;
import dev.hotsauce.trials.twitch.Deed;
import dev.hotsauce.trials.twitch.GameNews;
import dev.hotsauce.trials.twitch.Players;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** What must hold after any fault. Each problem begins with the name of its check. */
final class Checks {
    static final String DECOY = "decoy";
    static final Duration RESUME_WITHIN = Duration.ofSeconds(20);

    /** 30 s for its age, and 5 s for the call that may begin just then. */
    private static final long STALE_MILLIS = 35_000;

    /** A command that is nearer its expiry than this when the system is back is owed no answer. */
    private static final long FRESH_MILLIS = 27_000;

    /** From Twitch's deed until egress has stored its outcome, on a busy machine. */
    private static final long CALL_MILLIS = 500;

    private static final Duration SETTLE_WITHIN = Duration.ofSeconds(30);
    private static final String OPEN_POTS =
            "SELECT account FROM points.accounts WHERE account LIKE 'pot:%' AND balance <> 0";
    private static final String HOLDINGS = """
            SELECT channel_id, coalesce(sum(balance) FILTER (WHERE account = 'viewer:' || ?), 0),
                   coalesce(sum(balance) FILTER (WHERE account <> 'mint'), 0), sum(balance),
                   (SELECT count(*) FROM points.transfers WHERE channel_id = accounts.channel_id AND reason = 'reward'),
                   (SELECT count(*) FROM points.rounds WHERE channel_id = accounts.channel_id AND answers::jsonb -> 'settled' IS NOT NULL)
            FROM points.accounts GROUP BY channel_id""";
    private static final String DECIDED_BUT_NEVER_STORED = """
            SELECT id FROM trigger.handled_ids WHERE id LIKE ? || '%' AND handled_at BETWEEN to_timestamp(? / 1000.0) AND to_timestamp(? / 1000.0)
            EXCEPT SELECT record::jsonb #>> '{cause,eventId}' FROM ingest.actions WHERE received_at > to_timestamp(? / 1000.0)""";
    private static final String ASKED_TWICE = """
            SELECT channel_id, record::jsonb #>> '{cause,eventId}' FROM ingest.actions WHERE record LIKE '%"type":"timeout"%'
            GROUP BY 1, 2 HAVING count(*) > 1""";

    private static final String LIT_AT =
            "SELECT channel_id, record::jsonb #>> '{data,since}' FROM ingest.actions WHERE record LIKE '%confirm-reading%'";

    private final Scene scene;
    private final Database database;
    private final List<String> problems = new ArrayList<>();
    private final long beganAt;
    private final long endedAt;
    private long resumedAt;

    Checks(Scene scene, long beganAt, long endedAt) {
        this.scene = scene;
        this.database = scene.rig.database();
        this.beganAt = beganAt;
        this.endedAt = endedAt;
    }

    /** From the fault's end until every channel had an answer to a command that was sent after it. */
    long resumedAfterMillis() {
        return resumedAt - endedAt;
    }

    /** The replicas that were killed come back only once the others have been seen to manage without them. */
    List<String> after(Fault.Cost allowed, boolean revives) {
        if (allowed == Fault.Cost.LINES) {
            scene.cutOffs.put(beganAt - CALL_MILLIS, endedAt);
        }
        List<String> pots = database.column(OPEN_POTS);
        repliesResume();
        none(
                "crash",
                scene.rig.services().stream()
                        .filter(Node::hasCrashed)
                        .map(Node::name)
                        .toList());
        if (revives) {
            Rig.start(scene.rig.services().stream()
                    .filter(node -> !node.isAlive())
                    .toList());
        }
        eventually(
                "ready",
                () -> scene.rig.services().stream()
                        .filter(node -> node.isAlive() && !scene.rig.web(node).answers("/q/health/ready"))
                        .map(Node::name)
                        .toList());
        long wholeAt = Time.now();
        eventually(
                "stranded",
                () -> database.column(OPEN_POTS).stream().filter(pots::contains).toList());
        eventually(
                "games",
                () -> Scene.CHANNELS.stream()
                        .filter(channel -> scene.deeds.stream()
                                .noneMatch(deed -> deed.at() > endedAt
                                        && deed.channel().equals(channel)
                                        && GameNews.in(deed)
                                                .filter(GameNews.OPENED::equals)
                                                .isPresent()))
                        .toList());
        if (allowed != Fault.Cost.RECORDS) {
            eventually("outbox", () -> database.column(DECIDED_BUT_NEVER_STORED, Echoes.ID, beganAt, wholeAt, beganAt));
        }
        if (allowed == Fault.Cost.NOTHING) {
            eventually(
                    "lost",
                    () -> scene.echoes
                            .all()
                            .filter(echo -> echo.sentAt() >= Math.max(beganAt, resumedAt - FRESH_MILLIS)
                                    && echo.sentAt() <= wholeAt
                                    && echo.answeredAt().isEmpty())
                            .toList());
        }
        eventually(
                "dead-letters",
                () -> Service.CONSUMERS.stream()
                        .filter(service -> database.number("SELECT count(*) FROM " + service.label() + ".dead_letters")
                                != (service == Service.INGEST ? 0 : scene.garbage.get()))
                        .toList());
        scene.twitch.look();
        List<Deed> deeds = List.copyOf(scene.deeds);
        nothingTwiceOrStale(deeds);
        ledgersBalance(deeds);
        timeoutsAreFair(deeds);
        none("violation", scene.twitch.violations());
        return problems;
    }

    private void repliesResume() {
        Supplier<Map<String, Long>> firstAnswers = () -> scene.echoes
                .all()
                .filter(echo -> echo.sentAt() >= endedAt && !echo.answeredAt().isEmpty())
                .collect(Collectors.toMap(
                        Echoes.Echo::channel, echo -> echo.answeredAt().get(0), Math::min));
        boolean resumed = Time.holdsWithin(
                Duration.ofSeconds(90), () -> firstAnswers.get().size() == Scene.CHANNELS.size());
        resumedAt = resumed ? Collections.max(firstAnswers.get().values()) : Time.now();
        require(
                "resume",
                resumedAfterMillis() <= RESUME_WITHIN.toMillis(),
                resumed
                        ? "replies took " + resumedAfterMillis() + " ms"
                        : "only these are answered: " + firstAnswers.get().keySet());
    }

    /** A line of the game can come up again by right, so those are held against the actions that egress has stored. */
    private void nothingTwiceOrStale(List<Deed> deeds) {
        none(
                "doubled",
                scene.echoes.all().filter(echo -> echo.answeredAt().size() > 1).toList());
        none(
                "stale",
                scene.echoes
                        .all()
                        .filter(echo -> echo.answeredAt().stream().anyMatch(at -> at > echo.sentAt() + STALE_MILLIS))
                        .toList());
        none(
                "position",
                deeds.stream().filter(deed -> deed.text().startsWith(DECOY)).toList());
        Map<List<String>, Long> said = deeds.stream()
                .filter(deed -> GameNews.in(deed).isPresent())
                .collect(Collectors.groupingBy(
                        deed -> List.of(scene.idOf(deed.channel()), deed.text()), HashMap::new, Collectors.counting()));
        database.rows(
                        "SELECT channel_id, sent_text, count(*) FROM ingest.actions WHERE sent_text NOT LIKE 'echo%' GROUP BY 1, 2")
                .forEach(row -> said.merge(row.subList(0, 2), -Long.parseLong(row.get(2)), Long::sum));
        none(
                "doubled",
                said.entrySet().stream().filter(line -> line.getValue() > 0).toList());
    }

    /** The viewers and pots together hold the gifts, and one reward for each round that was won. */
    private void ledgersBalance(List<Deed> deeds) {
        String patron = scene.twitch.idOfUser(Gifts.PATRON);
        boolean rested = scene.gifts
                .atRest(given -> {
                    Map<String, List<Long>> stored = database.rows(HOLDINGS, patron).stream()
                            .collect(Collectors.toMap(
                                    row -> row.get(0),
                                    row -> row.stream()
                                            .skip(1)
                                            .map(Long::valueOf)
                                            .toList()));
                    for (String channel : Scene.CHANNELS) {
                        List<Long> has = stored.getOrDefault(scene.idOf(channel), Collections.nCopies(5, 0L));
                        long gifts = given.entrySet().stream()
                                .filter(gift -> gift.getKey().get(0).equals(channel))
                                .mapToLong(Map.Entry::getValue)
                                .sum();
                        long settled = has.get(4);
                        List<Long> due = List.of(
                                given.getOrDefault(List.of(channel, Gifts.PATRON), 0L),
                                gifts + settled * Players.REWARD,
                                0L,
                                settled,
                                settled);
                        require(
                                "ledger",
                                has.equals(due),
                                channel + " has " + has
                                        + " for the patron, all viewers, the sum, rewards and settled rounds, not "
                                        + due);
                        long announced = deeds.stream()
                                .filter(deed -> deed.channel().equals(channel)
                                        && GameNews.in(deed)
                                                .filter(GameNews.WON::equals)
                                                .isPresent())
                                .count();
                        require(
                                "ledger",
                                announced <= settled,
                                channel + " announced " + announced + " prizes, and paid " + settled);
                    }
                    return true;
                })
                .isPresent();
        require("gifts", rested, "a gift is never answered");
        eventually(
                "ledger",
                () -> Scene.CHANNELS.stream()
                        .filter(channel -> !scene.rig
                                .channels(scene.survivor(Service.POINTS))
                                .get(channel + "/ledger/audit")
                                .path("balanced")
                                .asBoolean())
                        .toList());
    }

    private void timeoutsAreFair(List<Deed> deeds) {
        none("timeout", database.rows(ASKED_TWICE));
        List<List<String>> lit = database.rows(LIT_AT);
        List<Players.Pass> passes = scene.players.passes();
        for (String channel : Scene.CHANNELS) {
            NavigableSet<Long> fuseEnds = lit.stream()
                    .filter(row -> row.get(0).equals(scene.idOf(channel)))
                    .map(row -> Long.parseLong(row.get(1)) + 1000L * Scene.PACE.maxSeconds())
                    .collect(Collectors.toCollection(TreeSet::new));
            none(
                    "timeout",
                    Timeouts.unfair(
                            deeds.stream()
                                    .filter(deed -> deed.channel().equals(channel))
                                    .toList(),
                            passes.stream()
                                    .filter(pass -> pass.channel().equals(channel))
                                    .toList(),
                            fuseEnds,
                            deed -> scene.cutOffs.headMap(deed.at(), true).values().stream()
                                    .anyMatch(end -> deed.at() <= end)));
        }
    }

    private void eventually(String check, Supplier<List<?>> offenders) {
        if (!Time.holdsWithin(SETTLE_WITHIN, () -> offenders.get().isEmpty())) {
            none(check, offenders.get());
        }
    }

    private void none(String check, List<?> offenders) {
        offenders.forEach(offender -> require(check, false, offender.toString()));
    }

    private void require(String check, boolean holds, String otherwise) {
        if (!holds) {
            problems.add(check + ": " + otherwise);
        }
    }
}
