package dev.hotsauce.system.script;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hotsauce.common.channel.Channel;
import dev.hotsauce.common.channel.CommandAccess;
import dev.hotsauce.common.chat.CommandLine;
import dev.hotsauce.common.chat.Viewer;
import dev.hotsauce.common.event.ChatMessage;
import dev.hotsauce.common.event.ConfigChanged;
import dev.hotsauce.common.event.Event;
import dev.hotsauce.common.event.EventBody;
import dev.hotsauce.common.event.LedgerOrder;
import dev.hotsauce.common.event.StreamState;
import dev.hotsauce.common.event.TaskResult;
import dev.hotsauce.common.module.Dice;
import dev.hotsauce.common.module.Turn;
import dev.hotsauce.common.moduleapi.Draw;
import dev.hotsauce.common.wire.Json;
import dev.hotsauce.trigger.catalogue.Modules;
import dev.hotsauce.trigger.economy.EconomySettings;
import dev.hotsauce.trigger.engine.Engine;
import dev.hotsauce.trigger.moderation.Suspects;
import dev.hotsauce.trigger.rule.CustomCondition;
import dev.hotsauce.trigger.rule.Facts;
import dev.hotsauce.trigger.rule.Kind;
import dev.hotsauce.trigger.rule.RuleKey;
import dev.hotsauce.trigger.rule.Specs;
import dev.hotsauce.trigger.rule.Task;
import dev.hotsauce.trigger.shorthand.Item;
import dev.hotsauce.trigger.state.Change;
import dev.hotsauce.trigger.state.ChannelState;
import dev.hotsauce.trigger.state.Chatters;
import dev.hotsauce.trigger.state.Cooldown;
import dev.hotsauce.trigger.state.Platform;
import dev.hotsauce.trigger.state.Verdict;
import dev.hotsauce.trigger.storage.Stored;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The real engine of one channel. Its rows are kept as the JSON that its tables would hold. */
final class MemoryTrigger {
    static final Instant STARTED = Instant.parse("2030-01-01T00:00:00Z");

    private final Map<String, Stored> rows = new LinkedHashMap<>();
    private final MemoryFilters filters = new MemoryFilters(rows);
    private final Deque<Change.TaskStarted> tasks = new ArrayDeque<>();
    private final List<String> logged = new ArrayList<>();
    private final List<String> debugged = new ArrayList<>();
    private final Map<String, Chatters.Seen> seen = new TreeMap<>();
    private final MemoryModules installed = new MemoryModules(logged::add);
    private final Modules modules = installed.modules();
    private final Platform platform = new Platform(
            "1.2.3", STARTED, modules, Map.of("shouts", new Shouts(), "special", new Special()), debugged::add);
    private final MemoryLoop<Engine, Change> loop =
            new MemoryLoop<>(Engine.subscription(modules), this::load, this::save);
    private String queryAnswer = "[]";
    private int slowQuestions;
    private int creditsSent;

    /** A quick condition, which breaks on the word "crash". */
    private static final class Shouts implements CustomCondition.Quick {
        @Override
        public String name() {
            return "shouts";
        }

        @Override
        public boolean holds(Facts facts, StreamState stream) {
            if (facts.text().equals("crash")) {
                throw new IllegalStateException();
            }
            return facts.text().endsWith("!");
        }
    }

    private final class Special implements CustomCondition.Slow {
        @Override
        public String name() {
            return "special";
        }

        @Override
        public CompletionStage<Boolean> holds(String channelId, Facts facts) {
            slowQuestions++;
            return CompletableFuture.completedFuture(facts.userLogin().equals("ann"));
        }

        @Override
        public Duration cachedFor() {
            return Duration.ofMinutes(1);
        }
    }

    MemoryLoop<Engine, Change> loop() {
        return loop;
    }

    /** Gives the event that wakes the channel. */
    ConfigChanged changePacks(boolean install, String pack) {
        if (install) {
            installed.install(pack, platform);
        } else {
            installed.uninstall(pack);
        }
        return new ConfigChanged(Modules.BASE.name(), "packs");
    }

    boolean ignoresViewers() {
        return loop.module().state().modes().ignoresViewers();
    }

    List<String> logged() {
        return logged;
    }

    List<String> debugged() {
        return debugged;
    }

    int slowQuestions() {
        return slowQuestions;
    }

    void answerQueriesWith(String json) {
        queryAnswer = json;
    }

    /** Stores what a REST call would, and gives the item for its config event. Without JSON it deletes. */
    String write(String section, String name, String json, UnaryOperator<String> idOf, Instant now) {
        Kind kind = Arrays.stream(Kind.values())
                .filter(each -> each.plural().equals(section))
                .findAny()
                .orElse(null);
        Stored row;
        if (section.equals(Stored.FILTER_SETTINGS)) {
            row = filters.settings(json);
        } else if (section.equals(Stored.ECONOMY)) {
            row = new Stored(
                    Stored.ECONOMY,
                    "",
                    Specs.write(
                            MemoryServices.parse(json, EconomySettings.class).checked()));
        } else if (kind == Kind.FILTER) {
            row = filters.filter(name, json, now);
        } else if (kind == null) {
            row = new Stored(Stored.PERSON, section + "/" + idOf.apply(name), json);
        } else if (kind == Kind.COUNTER) {
            row = new Stored(
                    Stored.COUNTER,
                    name,
                    json == null
                            ? null
                            : MemoryServices.parse(json, JsonNode.class)
                                    .path("value")
                                    .asText());
        } else if (json == null) {
            row = new Stored(Stored.ITEM, RuleKey.of(kind, name).id(), null);
        } else {
            Item item = new Item(kind, name, MemoryServices.parse(json, Item.typeOf(kind)));
            item.compile(platform.conditions());
            row = rowOf(item);
        }
        keep(row);
        row.restoreInto(loop.module());
        return (row.part().equals(Stored.ITEM) && json == null ? Engine.REMOVED : row.part() + "/") + row.key();
    }

    /** The names of its commands, of which another service yields to those that outrank its own. */
    List<CommandAccess.Claim> claims() {
        return loop.module()
                .state()
                .rules()
                .all()
                .filter(rule -> rule.command() != null
                        && rule.command().prefix() == null
                        && rule.spec().enabled())
                .flatMap(rule -> rule.command().names().stream()
                        .map(name -> new CommandAccess.Claim(
                                CommandLine.fold(name),
                                rule.audience().level(),
                                rule.module(),
                                rule.key().kind() == Kind.COMMAND)))
                .toList();
    }

    List<Verdict> explain(Event line, Channel channel) {
        return load().explain(
                        line.id(),
                        (ChatMessage) line.body(),
                        new Turn<>(line, channel, Modules.BASE.name(), new Dice("explain")));
    }

    /** What a round of saving the soft state would send to the ledger. */
    List<LedgerOrder.Credit> drainEarnings(Instant now) {
        return loop.module().state().earnings().drain(now).stream()
                .map(earned -> new LedgerOrder.Credit(
                        now + "/" + creditsSent++, "chatting", ((Change.Earned) earned).shares()))
                .toList();
    }

    /**
     * Does one waiting task. Every other channel is playing Chess, unless its login begins with "unknown". Ann has followed since
     * 2028-10-28. A page says its own address, unless that ends in "down".
     */
    Optional<EventBody> work(
            Consumer<Task.ChangeChannel> registry,
            Function<String, Viewer> users,
            UnaryOperator<String> loginOf,
            List<Event> log) {
        return Optional.ofNullable(tasks.poll()).map(started -> {
            if (started.task() instanceof Task.AskBalanceOf question) {
                return new LedgerOrder.AskBalance(
                        started.module(),
                        started.id(),
                        users.apply(question.login()).id());
            }
            String answer = queryAnswer;
            if (started.task() instanceof Task.LookUpStream lookUp) {
                answer = lookUp.login().startsWith("unknown")
                        ? "error"
                        : Json.write(new StreamState(null, "Elsewhere", "Chess", 0));
            } else if (started.task() instanceof Task.LookUpUser lookUp) {
                answer = lookUp.login().startsWith("unknown") ? "error" : Json.write(users.apply(lookUp.login()));
            } else if (started.task() instanceof Task.NameUsers named) {
                answer = Json.write(named.ids().stream().collect(Collectors.toMap(id -> id, loginOf)));
            } else if (started.task() instanceof Task.LookUpFollow lookUp) {
                answer = lookUp.login().equals("ann")
                        ? "" + Instant.parse("2028-10-28T00:00:00Z").toEpochMilli()
                        : "0";
            } else if (started.task() instanceof Task.Fetch fetch) {
                answer = fetch.url().endsWith("down") ? "error" : "<" + fetch.url() + ">";
            } else if (started.task() instanceof Task.DrawChatters draw) {
                answer = Json.write(draw(draw));
            } else if (started.task() instanceof Task.FindSuspects search) {
                answer = Json.write(Suspects.in(log, true, search));
            } else if (started.task() instanceof Task.ChangeChannel change) {
                registry.accept(change);
                answer = Json.write(new Task.ChangeChannel.Answer(""));
            } else if (started.task() instanceof Task.AskCondition ask) {
                answer = ask.condition()
                        .holds("1", ask.facts())
                        .toCompletableFuture()
                        .join()
                        .toString();
            }
            return new TaskResult(started.module(), started.id(), !answer.equals("error"), answer);
        });
    }

    private Draw draw(Task.DrawChatters task) {
        List<String> names = seen.values().stream()
                .filter(chatter -> chatter.at().isAfter(task.after()))
                .map(chatter -> chatter.viewer().displayName())
                .collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(names, new Random(task.seed()));
        return new Draw(names.size(), names.stream().limit(task.most()).toList());
    }

    private Engine load() {
        Engine engine = new Engine(new ChannelState(platform));
        rows.values().forEach(row -> row.restoreInto(engine));
        return engine;
    }

    private void save(Change change) {
        Stored.memoryOf(change).ifPresent(this::keep);
        if (change instanceof Change.CommandEdited edit) {
            keep(rowOf(new Item(Kind.COMMAND, edit.name(), edit.command())));
        } else if (change instanceof Change.CommandRemoved removed) {
            keep(new Stored(Stored.ITEM, "command/" + removed.name(), null));
        } else if (change instanceof Change.Forgotten forgotten) {
            rows.values()
                    .removeIf(row -> row.part().equals("cooldown")
                            && row.key().startsWith(forgotten.rule().id() + " "));
        } else if (change instanceof Change.CooldownStarted started) {
            Cooldown.Key key = started.cooldown().key();
            keep(new Stored("cooldown", key.rule() + " " + key, Specs.write(started.cooldown())));
        } else if (change instanceof Change.CounterMoved moved) {
            Stored before = rows.get(Stored.COUNTER + moved.name());
            keep(new Stored(
                    Stored.COUNTER,
                    moved.name(),
                    Long.toString(moved.by() + (before == null ? 0 : Long.parseLong(before.body())))));
        } else if (change instanceof Change.CounterSet set) {
            keep(new Stored(Stored.COUNTER, set.name(), Long.toString(set.value())));
        } else if (change instanceof Change.CounterRemoved removed) {
            keep(new Stored(Stored.COUNTER, removed.name(), null));
        } else if (change instanceof Change.ChattersSeen chatters) {
            chatters.chatters()
                    .seen()
                    .forEach(chatter -> seen.put(chatter.viewer().id(), chatter));
        } else if (change instanceof Change.Moderated moderated) {
            filters.rowOf(moderated.change()).ifPresent(this::keep);
        } else if (change instanceof Change.TaskStarted task) {
            tasks.add(task);
        } else if (change instanceof Change.Logged line) {
            logged.add(line.rule().name() + ": " + line.text());
        }
    }

    private void keep(Stored row) {
        rows.compute(row.part() + row.key(), (same, old) -> row.body() == null ? null : row);
    }

    private static Stored rowOf(Item item) {
        return new Stored(
                Stored.ITEM,
                item.key().id(),
                Specs.write(Map.of("label", item.name(), "definition", item.definition())));
    }
}
