package dev.hotsauce.trigger.engine;

import dev.hotsauce.common.event.ActionOutcome;
import dev.hotsauce.common.event.ChannelChanged;
import dev.hotsauce.common.event.ChannelDeleted;
import dev.hotsauce.common.event.ChatMessage;
import dev.hotsauce.common.event.ConfigChanged;
import dev.hotsauce.common.event.Deadline;
import dev.hotsauce.common.event.Event;
import dev.hotsauce.common.event.EventBody;
import dev.hotsauce.common.event.GameEnded;
import dev.hotsauce.common.event.Occasion;
import dev.hotsauce.common.event.StreamState;
import dev.hotsauce.common.event.TaskResult;
import dev.hotsauce.common.module.ChannelModule;
import dev.hotsauce.common.module.Subscription;
import dev.hotsauce.common.module.Turn;
import dev.hotsauce.common.moduleapi.Message;
import dev.hotsauce.trigger.active.Watches;
import dev.hotsauce.trigger.catalogue.Catalogue;
import dev.hotsauce.trigger.catalogue.Modules;
import dev.hotsauce.trigger.economy.Economy;
import dev.hotsauce.trigger.host.ModuleHost;
import dev.hotsauce.trigger.moderation.Nukes;
import dev.hotsauce.trigger.moderation.Screening;
import dev.hotsauce.trigger.moderation.Standings;
import dev.hotsauce.trigger.rule.Rule;
import dev.hotsauce.trigger.rule.RuleKey;
import dev.hotsauce.trigger.shorthand.Item;
import dev.hotsauce.trigger.state.Change;
import dev.hotsauce.trigger.state.ChannelState;
import dev.hotsauce.trigger.state.People;
import dev.hotsauce.trigger.state.Verdict;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One channel's commands, phrase triggers, rules and timers. */
public final class Engine implements ChannelModule<Change> {

    /** Before a rule's id in a config event, it says that the rule was deleted, whatever has its name by now. */
    public static final String REMOVED = "removed/";

    /** Before a viewer's id in a config event, it says that their strikes were cleared. */
    public static final String PARDONED = "pardoned/";

    private static final String REGULAR = "person/" + People.REGULARS.label() + "/";

    private final ChannelState state;
    private final Runner runner;
    private final Dispatcher dispatcher;
    private final Watches watches;
    private final ModuleHost host;
    private @Nullable Catalogue catalogueFollowed;
    private long settingsFollowed;

    public Engine(ChannelState state) {
        this.state = state;
        this.runner = new Runner(state);
        this.dispatcher = new Dispatcher(state, runner);
        this.watches = new Watches(state, runner, dispatcher);
        this.host = new ModuleHost(state, runner);
    }

    public static Subscription subscription(Modules modules) {
        return new Subscription(
                modules.compiledIn(),
                Set.of(ChatMessage.class, Occasion.class, StreamState.class, GameEnded.class, ChannelChanged.class),
                /* commandsOnly= */ false,
                /* moderates= */ true,
                module -> modules.now().isOwn(module));
    }

    public ChannelState state() {
        return state;
    }

    /** Throws {@link InvalidField} for a stored item that no longer compiles, which is then left out. */
    public void put(Item item) {
        remove(item.key());
        state.rules().put(item, item.compileStored(state.platform().conditions()));
    }

    public void remove(RuleKey key) {
        state.rules().remove(key);
        watches.review(key);
    }

    @Override
    public void handle(Event event, Turn<Change> turn) {
        EventBody body = event.body();
        if (body instanceof ChannelDeleted) {
            return;
        }
        state.cooldowns().sweep(turn.now());
        followModules(turn);
        if (body instanceof ChannelChanged) {
            watches.reviewAll();
            runner.callOff(null, turn);
        } else if (body instanceof ConfigChanged changed && changed.item().startsWith(REMOVED)) {
            RuleKey removed = RuleKey.parse(changed.item().substring(REMOVED.length()));
            state.forget(removed, turn);
            watches.stop(removed, turn);
            runner.callOff(removed, turn);
        } else if (body instanceof ConfigChanged changed && changed.item().equals(ConfigChanged.EVERYTHING)) {
            host.unload(changed.module(), turn);
        } else if (body instanceof ConfigChanged changed) {
            runner.callOff(null, turn);
            pardon(changed.item(), turn);
            Errands.run(changed.item(), state, runner.pauses(), turn);
        }
        Economy.reward(body, state, turn);
        watches.startAndStop(turn);
        if (body instanceof ChatMessage chat) {
            chat(event.id(), chat, turn);
        } else if (body instanceof StreamState stream) {
            streamSeen(stream, turn);
        } else if (body instanceof EventBody.Addressed answer) {
            answered(answer, turn);
        } else {
            Happenings.of(body, turn.channel())
                    .ifPresent(happening -> dispatcher.announce(happening.on(), happening.facts(), turn));
        }
    }

    @Override
    public void handleLate(Event line, Turn<Change> turn) {
        Economy.reward(line.body(), state, turn);
        if (line.body() instanceof ChatMessage chat) {
            List<Verdict> verdicts =
                    screen(line.id(), chat, turn, Screening.Purpose.LATE).verdicts();
            if (!verdicts.isEmpty()) {
                state.chatters().remember(chat.sender(), turn.now(), verdicts);
            }
        }
    }

    /** Decides a line as {@link #handle} would, and gives a verdict on every rule that could apply. The instance is spent by it. */
    public List<Verdict> explain(String messageId, ChatMessage chat, Turn<Change> turn) {
        followModules(turn);
        Screening.Result screened = screen(messageId, chat, turn, Screening.Purpose.EXPLAIN);
        state.chatters().saw(chat, turn.now());
        return screened.followedBy(
                screened.removed()
                        ? dispatcher.passOver(messageId, chat, turn)
                        : dispatcher.chat(messageId, chat, turn, true));
    }

    /** Offers a line to one of its rules alone, whatever is switched off. The instance is spent by it. */
    public List<Verdict> rehearse(Rule rule, String messageId, ChatMessage chat, Turn<Change> turn) {
        state.chatters().saw(chat, turn.now());
        // Nothing will resume them, and they would reach their limit.
        state.runs().clear();
        return dispatcher.rehearse(rule, messageId, chat, turn);
    }

    /** Whether modules have come, gone or changed since its last event. */
    public boolean meetsNewModules() {
        return catalogueFollowed != null && !catalogueFollowed.equals(state.catalogue());
    }

    private void followModules(Turn<Change> turn) {
        Catalogue catalogue = state.catalogue();
        if (catalogue.equals(catalogueFollowed) && turn.settings().version() == settingsFollowed) {
            return;
        }
        catalogueFollowed = catalogue;
        settingsFollowed = turn.settings().version();
        if (state.rules().usePacks(catalogue.rulesIn(turn.settings()))) {
            watches.reviewAll();
        }
        runner.callOff(null, turn);
        host.follow(turn);
    }

    private void chat(String messageId, ChatMessage chat, Turn<Change> turn) {
        Screening.Result screened = screen(messageId, chat, turn, Screening.Purpose.LIVE);
        if (screened.removed()) {
            // It does not count as chat either, so spam can neither release timed messages nor win a draw.
            state.chatters().remember(chat.sender(), turn.now(), screened.verdicts());
            return;
        }
        Economy.chatted(chat, state, turn);
        state.chatters().saw(chat, turn.now());
        state.chatters()
                .remember(
                        chat.sender(), turn.now(), screened.followedBy(dispatcher.chat(messageId, chat, turn, false)));
        if (!host.wantsChat()) {
            return;
        }
        String text = chat.ownWords();
        host.observe(
                new Message(
                        messageId,
                        chat.sender(),
                        turn.channel().levelOf(chat.sender(), chat.badges()),
                        chat.badges(),
                        text,
                        dispatcher.looksLikeACommand(text, turn.settings())),
                turn);
    }

    private Screening.Result screen(String messageId, ChatMessage chat, Turn<Change> turn, Screening.Purpose purpose) {
        Screening.Result screened = Screening.of(state, messageId, chat, turn, purpose);
        runner.report(screened.verdicts(), messageId, turn);
        return screened;
    }

    /** A REST call clears a viewer's strikes by asking for that, or by making them a regular. */
    private void pardon(String item, Turn<Change> turn) {
        Standings standings = state.moderation().standings();
        if (item.startsWith(PARDONED)) {
            standings.clearStrikes(item.substring(PARDONED.length()), turn);
        } else if (item.startsWith(REGULAR) && state.lists(People.REGULARS, item.substring(REGULAR.length()))) {
            standings.clearStrikes(item.substring(REGULAR.length()), turn);
        }
    }

    private void answered(EventBody.Addressed answer, Turn<Change> turn) {
        if (Nukes.take(answer, state, turn)) {
            return;
        }
        if (answer instanceof Deadline deadline && !watches.tick(deadline, turn) && !host.timeCame(deadline, turn)) {
            runner.timeCame(deadline, turn);
        } else if (answer instanceof ActionOutcome outcome) {
            runner.actionEnded(outcome, turn);
            host.actionEnded(outcome, turn);
        } else if (answer instanceof TaskResult result && !watches.queryAnswered(result, turn)) {
            runner.taskEnded(result, turn);
        }
    }

    private void streamSeen(StreamState stream, Turn<Change> turn) {
        if (state.knowsStream() && stream.equals(state.stream())) {
            return;
        }
        Optional<Happenings.Happening> change =
                Happenings.ofStream(state.knowsStream() ? state.stream() : null, stream, turn.now());
        state.restore(stream);
        turn.keep(new Change.StreamSeen(stream));
        change.ifPresent(happening -> dispatcher.announce(happening.on(), happening.facts(), turn));
    }
}
