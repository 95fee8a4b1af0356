package dev.hotsauce.system.script;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hotsauce.common.action.Action;
import dev.hotsauce.common.action.Outcome;
import dev.hotsauce.common.channel.Channel;
import dev.hotsauce.common.chat.ChatText;
import dev.hotsauce.common.chat.Viewer;
import dev.hotsauce.common.event.ActionOutcome;
import dev.hotsauce.common.event.ChatMessage;
import dev.hotsauce.common.event.ConfigChanged;
import dev.hotsauce.common.event.Event;
import dev.hotsauce.common.event.EventBody;
import dev.hotsauce.common.event.LedgerOrder;
import dev.hotsauce.common.event.LedgerReply;
import dev.hotsauce.common.event.LedgerRequest;
import dev.hotsauce.common.event.Occasion;
import dev.hotsauce.common.event.ReaderGap;
import dev.hotsauce.common.event.StreamState;
import dev.hotsauce.common.module.Dice;
import dev.hotsauce.common.module.Effect;
import dev.hotsauce.common.wire.Wire;
import dev.hotsauce.common.wire.WireRecord;
import dev.hotsauce.game.round.GameView;
import dev.hotsauce.points.ledger.Account;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The services' pure logic on one log and a fake clock. Records pass through their wire form. */
final class MemoryStage implements Stage {
    private static final Set<String> FAULTS =
            Set.of("mute", "deaf", "egress-down", "refusals", "lost-ledger", "doubled-ledger", "stuck-tasks");

    private final MemoryServices services = new MemoryServices();
    private final MemoryTrigger trigger = services.trigger();
    private final MemoryEgress egress = new MemoryEgress();
    private final Dice dice;
    private final List<Event> log = new ArrayList<>();
    private final Deque<Action> unsent = new ArrayDeque<>();
    private final Map<String, String> idsByLogin = new HashMap<>(Map.of("garden", "1", "hotsauce", "bot"));
    private final Set<String> faults = new HashSet<>();
    private final MemoryRegistry registry = new MemoryRegistry();
    private StreamState stream = StreamState.UNKNOWN;
    private Instant now = MemoryTrigger.STARTED;
    private int serial;

    MemoryStage(long seed) {
        dice = new Dice("seed " + seed);
        happen(stream);
    }

    @Override
    public void put(String path, String json) {
        String[] route = (path + "/").split("/", 3);
        JsonNode body = json == null ? null : MemoryServices.parse(json, JsonNode.class);
        switch (route[0]) {
            case "", "modules", "strings" -> happen(registry.change(route[0], route[1], body));
            case "game", "points-settings" -> services.put(path, json);
            case "admins", "operators" -> registry.rank(route[0], idOf(route[1]), body != null);
            case "built-ins" -> registry.override(route[1], body);
            default -> happen(new ConfigChanged("base", trigger.write(route[0], route[1], json, this::idOf, now)));
        }
    }

    @Override
    public void delete(String path) {
        put(path, null);
    }

    @Override
    public void give(String login, long amount) {
        services.give(idOf(login), amount);
    }

    @Override
    public void chat(String login, List<String> badges, String text) {
        happen(line(login, badges, text));
    }

    @Override
    public void twitch(String control, String json) {
        JsonNode body = MemoryServices.parse(json, JsonNode.class);
        Viewer user = viewer(body.path("user").asText());
        String text = body.path("text").asText();
        happen(
                switch (control) {
                    case "stream" -> {
                        boolean live = body.path("live").asBoolean();
                        stream = new StreamState(
                                live ? Objects.requireNonNullElse(stream.startedAt(), now) : null,
                                body.path("title").asText(stream.title()),
                                body.path("game").asText(stream.game()),
                                body.path("viewers").asInt());
                        yield stream;
                    }
                    case "subs" ->
                        new Occasion.Subscribed(
                                user,
                                Set.of("subscriber"),
                                body.path("tier").asInt(1),
                                false,
                                body.path("months").asInt(1),
                                text);
                    case "gifts" ->
                        new Occasion.Gifted(
                                user,
                                Set.of(),
                                1,
                                body.path("count").asInt(1),
                                body.has("recipient")
                                        ? viewer(body.path("recipient").asText())
                                        : null);
                    case "raids" ->
                        new Occasion.Raided(user, body.path("viewers").asInt());
                    default -> new Occasion.Whispered(user, text);
                });
    }

    @Override
    public List<String> explain(String login, List<String> badges, String text) {
        return trigger.explain(fresh(line(login, badges, text)), registry.channel(trigger)).stream()
                .map(verdict -> verdict.name() + ": " + verdict.reason())
                .toList();
    }

    @Override
    public void until(String phase) {
        for (int timers = 0; !game().phase().label().equals(phase); timers++) {
            assertThat(timers).as("timers rung without reaching " + phase).isLessThan(100);
            advance(Duration.between(
                    now, nextTimer().orElseThrow(() -> new AssertionError("No timer leads to " + phase))));
        }
    }

    @Override
    public List<BotAction> actions() {
        return egress.done();
    }

    @Override
    public GameView game() {
        return GameView.of(services.storedGame().round());
    }

    @Override
    public long balance(String login, long expected) {
        return services.balances().getOrDefault(Account.viewer(idOf(login)), 0L);
    }

    @Override
    public long total() {
        return -services.balances().getOrDefault(Account.MINT, 0L);
    }

    @Override
    public void direct(String verb, String rest) {
        switch (verb) {
            case "after" -> advance(Duration.parse("PT" + rest));
            case "kill" -> services.named(rest).kill();
            case "start" -> services.named(rest).start();
            case "fault" ->
                assertThat(FAULTS.contains(rest) && faults.add(rest))
                        .as("a new, known fault")
                        .isTrue();
            case "heal" -> faults.clear();
            case "payday" -> trigger.drainEarnings(now).forEach(this::happen);
            case "transfers" -> assertThat(services.transfers()).hasSize(Integer.parseInt(rest));
            case "gap" -> happen(new ReaderGap(now, "the connection dropped"));
            case "replay" -> List.copyOf(log).forEach(this::append);
            case "rename" -> {
                String[] logins = rest.split(" ", 2);
                idsByLogin.put(logins[1], idsByLogin.remove(logins[0]));
            }
            case "install", "uninstall" -> happen(trigger.changePacks(verb.equals("install"), rest));
            case "rows" -> trigger.answerQueriesWith(rest);
            case "logged" -> assertThat(trigger.logged()).anyMatch(line -> line.matches(Performance.glob(rest)));
            case "debugged" -> assertThat(trigger.debugged()).anyMatch(line -> line.matches(Performance.glob(rest)));
            case "asked" -> assertThat(trigger.slowQuestions()).isEqualTo(Integer.parseInt(rest));
            default -> Stage.super.direct(verb, rest);
        }
        settle();
    }

    private void advance(Duration duration) {
        Instant end = now.plus(duration);
        for (Optional<Instant> due = nextTimer(); due.isPresent() && !due.get().isAfter(end); due = nextTimer()) {
            now = due.get().isAfter(now) ? due.get() : now;
            settle();
        }
        now = end;
    }

    private Optional<Instant> nextTimer() {
        return services.loops().stream()
                .flatMap(loop -> loop.nextTimer().stream())
                .min(Comparator.naturalOrder());
    }

    private void happen(EventBody body) {
        append(fresh(body));
        settle();
    }

    private Event fresh(EventBody body) {
        return new Event("event-" + serial++, now, registry.settings().id(), body);
    }

    private void append(Event event) {
        log.add(event);
        services.loops().forEach(loop -> loop.append(event));
    }

    private void settle() {
        boolean busy = true;
        while (busy) {
            Channel channel = registry.channel(trigger);
            busy = services.loops().stream().anyMatch(loop -> loop.step(channel, dice, now, this::publish))
                    || sendOne()
                    || workOnce();
        }
    }

    private void publish(Effect effect) {
        if (effect instanceof Effect.Act act) {
            unsent.add(Wire.readAction(bytesOf(Wire.write(act.action()))).orElseThrow());
            return;
        }
        Event event = Wire.readEvent(bytesOf(Wire.entering(Wire.write(((Effect.Publish) effect).event()), now)))
                .orElseThrow();
        boolean ledger = event.body() instanceof LedgerRequest
                || event.body() instanceof LedgerReply
                || event.body() instanceof LedgerOrder;
        if (!ledger || !faults.contains("lost-ledger")) {
            append(event);
        }
        if (ledger && faults.contains("doubled-ledger")) {
            append(fresh(event.body()));
        }
    }

    private boolean sendOne() {
        if (unsent.isEmpty() || faults.contains("egress-down")) {
            return false;
        }
        Action action = unsent.remove();
        ActionOutcome outcome =
                registry.settings().active() && !registry.settings().shadow()
                        ? egress.send(action, faults, id -> (ChatMessage) log.stream()
                                .filter(event -> event.id().equals(id))
                                .findAny()
                                .orElseThrow()
                                .body())
                        : new ActionOutcome(action.cause().module(), action.id(), Outcome.DROPPED, "");
        if (action.reportOutcome()) {
            append(fresh(outcome));
        }
        return true;
    }

    private boolean workOnce() {
        Optional<EventBody> result = faults.contains("stuck-tasks")
                ? Optional.empty()
                : trigger.work(change -> put(change.route(), change.body()), this::viewer, this::loginOf, log);
        result.map(this::fresh).ifPresent(this::append);
        return result.isPresent();
    }

    private ChatMessage line(String login, List<String> badges, String text) {
        Set<String> names =
                badges.stream().map(badge -> badge.replaceFirst("/.*", "")).collect(Collectors.toSet());
        return new ChatMessage(
                viewer(login),
                ChatText.normalise(text),
                names,
                Stage.numberOn("subscriber", badges),
                Stage.numberOn("cheer", badges),
                false,
                null);
    }

    /** The name as it is written is the display name. */
    private Viewer viewer(String name) {
        return new Viewer(idOf(name), name.toLowerCase(Locale.ROOT), name);
    }

    private String loginOf(String id) {
        return idsByLogin.entrySet().stream()
                .filter(known -> known.getValue().equals(id))
                .findAny()
                .orElseThrow()
                .getKey();
    }

    private String idOf(String login) {
        return idsByLogin.computeIfAbsent(
                login.toLowerCase(Locale.ROOT), unseen -> Integer.toString(100 + idsByLogin.size() + serial++));
    }

    private static byte[] bytesOf(WireRecord record) {
        return record.value().getBytes(StandardCharsets.UTF_8);
    }
}
