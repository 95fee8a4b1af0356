package dev.hotsauce.trigger.moderation;

import dev.hotsauce.common.action.ActionBody;
import dev.hotsauce.common.action.Priority;
import dev.hotsauce.common.chat.Level;
import dev.hotsauce.common.event.ChatMessage;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.common.module.Turn;
import dev.hotsauce.trigger.filter.Exemption;
import dev.hotsauce.trigger.filter.Filter;
import dev.hotsauce.trigger.filter.FilterKind;
import dev.hotsauce.trigger.filter.FilterMode;
import dev.hotsauce.trigger.filter.Finding;
import dev.hotsauce.trigger.filter.Penalty;
import dev.hotsauce.trigger.filter.ReadyFilter;
import dev.hotsauce.trigger.rule.Kind;
import dev.hotsauce.trigger.rule.RuleKey;
import dev.hotsauce.trigger.state.Change;
import dev.hotsauce.trigger.state.ChannelState;
import dev.hotsauce.trigger.state.People;
import dev.hotsauce.trigger.state.Verdict;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts one line through a channel's filters, and punishes it at most once. */
public final class Screening {
    /** How much a caller wants of it. */
    public enum Purpose {
        LIVE,
        /** The line has waited too long for a warning to make sense. */
        LATE,
        /** There is also a verdict on each filter that found nothing. */
        EXPLAIN
    }

    /** A line that was removed goes no further. */
    public record Result(boolean removed, List<Verdict> verdicts) {
        private static final Result UNTOUCHED = new Result(false, List.of());

        /** The filters' verdicts, and then those of the rules. */
        public List<Verdict> followedBy(List<Verdict> rules) {
            return verdicts.isEmpty()
                    ? rules
                    : Stream.concat(verdicts.stream(), rules.stream()).toList();
        }
    }

    private static final List<Exemption> ESTABLISHING = List.of(Exemption.REGULAR, Exemption.VIP, Exemption.SUBSCRIBER);

    private final ChannelState state;
    private final Moderation moderation;
    private final String messageId;
    private final ChatMessage chat;
    private final Turn<Change> turn;
    private final Purpose purpose;
    private final Standing standing;
    private final Map<String, Verdict> verdicts = new HashMap<>();

    private Screening(
            ChannelState state,
            Moderation moderation,
            String messageId,
            ChatMessage chat,
            Turn<Change> turn,
            Purpose purpose) {
        this.state = state;
        this.moderation = moderation;
        this.messageId = messageId;
        this.chat = chat;
        this.turn = turn.as(Moderation.MODULE);
        this.purpose = purpose;
        this.standing = moderation.standings().of(chat.sender().id());
    }

    public static Result of(
            ChannelState state, String messageId, ChatMessage chat, Turn<Change> turn, Purpose purpose) {
        return purpose != Purpose.EXPLAIN
                        && state.moderation().filters().enabled().isEmpty()
                ? Result.UNTOUCHED
                : new Screening(state, state.moderation(), messageId, chat, turn, purpose)
                        .decide(state.catalogue().runs(Moderation.MODULE, turn.settings()));
    }

    /** With other filters and strikes than the channel's own, and whether or not the module is on. */
    public static List<Verdict> rehearse(
            Moderation moderation, ChannelState state, String messageId, ChatMessage chat, Turn<Change> turn) {
        return new Screening(state, moderation, messageId, chat, turn, Purpose.EXPLAIN)
                .decide(true)
                .verdicts();
    }

    private Result decide(boolean on) {
        List<Finding> findings = on ? moderation.filters().inspect(messageId, chat, turn.now()) : List.of();
        List<String> caught = on ? tryTheCatch(findings) : List.of();
        List<Finding> upheld = new ArrayList<>(0);
        for (Finding finding : findings) {
            String spared = whySpared(finding.by().filter());
            if (spared != null) {
                note(finding.by(), false, spared);
            } else if (finding.by().filter().logOnly()
                    || caught.contains(finding.by().name())) {
                note(finding.by(), false, "it found " + whatIn(finding) + ", but only logs");
                record(finding, penaltyOf(finding), true);
            } else {
                upheld.add(finding);
            }
        }
        boolean removed = !upheld.isEmpty() && punish(upheld);
        return findings.isEmpty() && purpose != Purpose.EXPLAIN ? Result.UNTOUCHED : new Result(removed, inOrder(on));
    }

    /** Gives the names of the filters that this line drops to log-only. */
    private List<String> tryTheCatch(List<Finding> findings) {
        List<String> caught = new ArrayList<>(0);
        for (ReadyFilter ready : moderation.filters().enabled()) {
            if (SafetyCatch.isOnTrial(ready, turn.now()) && whySpared(ready.filter()) == null) {
                boolean hit = findings.stream()
                        .anyMatch(finding -> finding.by().label().equals(ready.label()));
                moderation
                        .safetyCatch()
                        .count(ready, chat.sender().id(), ESTABLISHING.stream().anyMatch(this::senderIs), hit)
                        .ifPresent(tally -> {
                            dropToLogOnly(ready, tally);
                            caught.add(ready.name());
                        });
            }
        }
        return caught;
    }

    /** It is said in quiet mode too, and is still worth saying for as long as the line was worth judging. */
    private void dropToLogOnly(ReadyFilter ready, SafetyCatch.Tally tally) {
        moderation.filters().put(ReadyFilter.of(ready.label(), ready.filter().loggingOnly(), ready.editedAt()));
        turn.keep(new Change.Author("the safety catch"));
        new ModerationChange.FilterCaught(ready.name(), ready.editedAt()).keepIn(turn);
        boolean wasOff = ready.filter().mode(ready.name().equals(FilterKind.LINKS.stockName())) == FilterMode.OFF;
        String remedy = FilterCommands.spelling(state.catalogue(), turn.channel()) + " " + ready.name()
                + (wasOff ? " off" : " on");
        String text = turn.text(
                ModerationLine.CAUGHT,
                ready.label(),
                tally.hit().size(),
                tally.judged().size(),
                remedy);
        turn.act(ready.name(), Priority.MODERATION, new ActionBody.Say(text, null, null, (int)
                SafetyCatch.TRIAL.toSeconds()));
        turn.keep(new Change.Logged(new RuleKey(Kind.FILTER, ready.name()), text));
    }

    /**
     * Of the filters that count strikes only the first has a say, and the harshest penalty then wins. So that shouting
     * cannot shelter a link, a line that is only warned is still deleted if a later filter would have removed it.
     */
    private boolean punish(List<Finding> findings) {
        Finding striking = findings.stream()
                .filter(finding -> finding.by().filter().countsStrikes())
                .findFirst()
                .orElse(null);
        Finding winner = findings.stream()
                .filter(finding ->
                        finding.equals(striking) || !finding.by().filter().countsStrikes())
                .reduce((first, next) ->
                        Penalty.MILDEST_FIRST.compare(penaltyOf(next), penaltyOf(first)) > 0 ? next : first)
                .orElseThrow();
        findings.forEach(finding ->
                note(finding.by(), false, "outranked by filter " + winner.by().label()));
        if (striking != null) {
            moderation.standings().set(chat.sender().id(), standing.struck(strike(), turn.now()), turn);
        }
        Penalty penalty = penaltyOf(winner);
        carryOut(winner, penalty);
        if (penalty.warn() && purpose != Purpose.LATE && !state.modes().quiet()) {
            moderation.warnings().say(winner.by(), penalty, chat.sender(), turn);
        }
        Optional<Finding> remover = findings.stream()
                .filter(finding -> penaltyOf(finding).removesTheLine())
                .findFirst();
        if (!penalty.removesTheLine()) {
            remover.ifPresent(finding -> carryOut(finding, new Penalty(Penalty.Measure.DELETE, null, false)));
        }
        return remover.isPresent();
    }

    private void carryOut(Finding finding, Penalty penalty) {
        ReadyFilter by = finding.by();
        String reason = turn.text(
                by.filter().countsStrikes() ? ModerationLine.REASON_STRIKE : ModerationLine.REASON,
                by.label(),
                strike());
        ActionBody action = switch (penalty.action()) {
            case WARN -> null;
            // The bridge has no deletion, and the shortest timeout clears a user's lines.
            case DELETE ->
                turn.settings().bridged()
                        ? new ActionBody.Timeout(chat.sender(), 1, reason)
                        : new ActionBody.Delete(messageId);
            case TIMEOUT -> new ActionBody.Timeout(chat.sender(), penalty.secondsOrZero(), reason);
            case BAN -> new ActionBody.Ban(chat.sender(), reason);
        };
        if (action != null) {
            turn.act(by.name(), Priority.MODERATION, action);
        }
        note(by, true, "it found " + whatIn(finding));
        record(finding, penalty, false);
    }

    private void record(Finding finding, Penalty penalty, boolean logOnly) {
        new ModerationChange.Hit(
                        finding.by().name(), turn.now(), chat.sender(), chat.text(), finding.found(), penalty, logOnly)
                .keepIn(turn);
    }

    private Penalty penaltyOf(Finding finding) {
        return finding.by().filter().penaltyFor(strike());
    }

    private int strike() {
        return purpose == Purpose.LATE ? standing.nextStrikeUnwarned(turn.now()) : standing.nextStrike(turn.now());
    }

    private @Nullable String whySpared(Filter filter) {
        if (turn.channel().levelOf(chat.sender(), chat.badges()).includes(Level.MODERATOR)) {
            return "moderators are exempt";
        }
        if (standing.isPermitted(turn.now()) || ViewerCommands.isAboutToPermit(chat.sender(), state)) {
            return "the sender has a permit";
        }
        return Stream.concat(filter.exempt().stream(), moderation.filters().settings().exempt().stream())
                .filter(this::senderIs)
                .map(role -> "the role " + role.label() + " is exempt")
                .findFirst()
                .orElse(null);
    }

    private boolean senderIs(Exemption role) {
        boolean regular = role == Exemption.REGULAR
                && (state.lists(People.REGULARS, chat.sender().id())
                        || ViewerCommands.isAboutToList(chat.sender(), state));
        return role.covers(chat.badges(), regular);
    }

    /** A live line's reasons may be said in chat, where the bot must not repeat a bad word or a link. */
    private String whatIn(Finding finding) {
        return purpose == Purpose.EXPLAIN ? InvalidField.quote(finding.found()) : "something";
    }

    private void note(ReadyFilter by, boolean fired, String reason) {
        verdicts.put(by.name(), new Verdict(by.label(), Kind.FILTER, fired, reason));
    }

    private List<Verdict> inOrder(boolean on) {
        if (purpose != Purpose.EXPLAIN) {
            return moderation.filters().enabled().stream()
                    .flatMap(ready -> Stream.ofNullable(verdicts.get(ready.name())))
                    .toList();
        }
        return moderation.filters().all().stream()
                .map(ready -> {
                    String why = ready.filter().enabled() ? "it found nothing" : "it is disabled";
                    return verdicts.getOrDefault(
                            ready.name(),
                            new Verdict(
                                    ready.label(),
                                    Kind.FILTER,
                                    false,
                                    on ? why : "the module filters is switched off"));
                })
                .toList();
    }
}
