package dev.hotsauce.trigger.rule;

import com.google.re2j.Matcher;
import com.google.re2j.Pattern;
import dev.hotsauce.common.action.ActionBody;
import dev.hotsauce.common.action.Priority;
import dev.hotsauce.common.chat.ChatText;
import dev.hotsauce.common.chat.Viewer;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.common.input.Logins;
import dev.hotsauce.common.module.Line;
import dev.hotsauce.common.module.Turn;
import dev.hotsauce.common.wire.Json;
import dev.hotsauce.trigger.match.Needle;
import dev.hotsauce.trigger.state.Change;
import dev.hotsauce.trigger.state.ChannelState;
import dev.hotsauce.trigger.state.People;
import dev.hotsauce.trigger.state.Usage;
import dev.hotsauce.trigger.template.Template;
import dev.hotsauce.trigger.variable.Variables;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One rule meeting one event: what its conditions, steps and variables read, and how they act. */
public final class Scene {
    private static final Map<String, String> TRIGGER_BRACES =
            Map.of("user", "user", "login", "login", "channel", "channel", "message", "message", "bits", "bits");

    private final Turn<Change> turn;
    private final ChannelState state;
    private final RuleKey rule;
    private final Heard heard;
    private final Recall recall;
    private Facts facts;

    public Scene(Turn<Change> turn, ChannelState state, RuleKey rule, Facts facts, Heard heard, Recall recall) {
        this.turn = turn;
        this.state = state;
        this.rule = rule;
        this.facts = facts;
        this.heard = heard;
        this.recall = recall;
    }

    public Turn<Change> turn() {
        return turn;
    }

    public ChannelState state() {
        return state;
    }

    public RuleKey rule() {
        return rule;
    }

    public Facts facts() {
        return facts;
    }

    public Recall recall() {
        return recall;
    }

    public void learn(String key, Object value) {
        facts = facts.with(key, value);
    }

    public Usage usage() {
        return state.usageOf(rule);
    }

    public ZoneId zone() {
        return ZoneId.of(turn.settings().timeZone());
    }

    /** For a text that cannot be put off, such as a notice. A variable that would have to wait gives N/A. */
    public Scene withoutWaiting() {
        return new Scene(turn, state, rule, facts, heard, Recall.neverWaiting());
    }

    /** For a command's plan: the task's answer, or nothing if it failed. The first time round this stops the plan instead. */
    public Optional<String> await(Task task) {
        return Optional.of(recall.valueOf(() -> recall.answerTo(task).orElse("")))
                .filter(answer -> !answer.isEmpty());
    }

    /** For a command's plan: who has this login. Unless they have just chatted, it waits as {@link #await} does. */
    public Optional<Viewer> viewerNamed(String login) {
        return Optional.of(recall.valueOf(() -> viewerAsJson(login).orElse("")))
                .filter(json -> !json.isEmpty())
                .map(json -> Json.read(json, Viewer.class));
    }

    /** The same for a variable, which is recalled whole. */
    public Optional<String> viewerAsJson(String login) {
        return state.chatters()
                .recentlySeen(login)
                .filter(seen -> !recall.hasAnswer())
                .map(Json::write)
                .or(() -> recall.answerTo(new Task.LookUpUser(login)));
    }

    /** A string of this scene's module, with the translations that the module brings. */
    public Line inOwnLanguages(Line line) {
        return state.catalogue()
                .manifest(turn.module())
                .map(module -> module.translated(line))
                .orElse(line);
    }

    /** The template filled in, as one line. */
    public String text(String template) {
        return ChatText.oneLine(fill(template, Map.of()).text());
    }

    /** The template filled in for chat. Its opening can be a command only if the author wrote it so. */
    public String line(String template) {
        return line(template, rule.kind() == Kind.TRIGGER ? TRIGGER_BRACES : Map.of());
    }

    String line(String template, Map<String, String> braces) {
        Template.Filled filled = fill(template, braces);
        String text = ChatText.oneLine(filled.text());
        return filled.opensWithVariable() || rule.kind() == Kind.TRIGGER
                ? ChatText.withoutCommandOpening(text, state.rules().prefixes(turn.settings()))
                : text;
    }

    public void say(String line, @Nullable String replyTo) {
        if (!line.isEmpty()) {
            turn.act(rule.name(), priority(), new ActionBody.Say(line, null, replyTo));
        }
    }

    /** Stores a change to a setting as the work of the sender, or if there is none, of the module. */
    public void keepEdit(Change edit) {
        turn.keep(new Change.Author(facts.user() == null ? "module " + turn.module() : facts.userLogin()));
        turn.keep(edit);
    }

    public void log(String text) {
        turn.keep(new Change.Logged(rule, text));
    }

    @Nullable
    Pause send(Priority priority, ActionBody action, boolean awaitOutcome) {
        if (awaitOutcome) {
            return new Pause.ForOutcome(turn.actAndReport(rule.name(), priority, action));
        }
        turn.act(rule.name(), priority, action);
        return null;
    }

    /** Sends a step's line unless it is empty. If the sender has paid for it, the rule waits to see it sent. */
    @Nullable
    Pause answer(String line, ActionBody action, boolean awaitOutcome) {
        boolean owed = facts.values().containsKey(Price.PAID) && state.runs().containsKey(Price.billFor(facts));
        if (owed && line.isEmpty()) {
            throw new InvalidField("text", "is empty");
        }
        return line.isEmpty() ? null : send(priority(), action, awaitOutcome || owed);
    }

    /** What answers someone goes before what the clock started. */
    Priority priority() {
        return facts.values().containsKey("trigger_type") ? Priority.TIMED : Priority.REPLY;
    }

    /** Whom the template names, or without one the viewer whom the event is about. */
    Viewer target(@Nullable String template) {
        Viewer own = facts.user();
        if (template == null) {
            return Optional.ofNullable(own)
                    .orElseThrow(() -> new InvalidField("user", "is needed, since this event has no sender"));
        }
        String written = text(template);
        // A display name need not be the login in another case.
        boolean namesSender = own != null
                && (written.equals(own.displayName())
                        || Logins.parse("user", written).equals(own.login()));
        return own != null && namesSender ? own : Viewer.knownOnlyAs(Logins.parse("user", written));
    }

    /** The same with their id, for which it may have to wait. */
    Viewer knownTarget(@Nullable String template) {
        Viewer named = target(template);
        return named.hasId()
                ? named
                : viewerNamed(named.login()).orElseThrow(() -> new InvalidField("user", "cannot be found"));
    }

    String reason(@Nullable String template) {
        return template == null ? turn.text(RuleLine.REASON, rule.name()) : text(template);
    }

    boolean fromRegular() {
        return state.lists(People.REGULARS, facts.userId());
    }

    boolean finds(Rule.PhraseList phrases) {
        Needle best = heard.hits().get(phrases);
        Pattern pattern = best == null ? null : best.pattern();
        return pattern == null ? best != null : capture(pattern);
    }

    /** Whether the line matches. If so, the groups are kept for the steps. */
    boolean capture(Pattern pattern) {
        Matcher match = pattern.matcher(heard.line().exact());
        if (!match.find()) {
            return false;
        }
        List<String> groups = IntStream.rangeClosed(0, match.groupCount())
                .mapToObj(i -> Objects.requireNonNullElse(match.group(i), ""))
                .toList();
        learn("groups", groups);
        pattern.namedGroups().forEach((name, number) -> learn("group." + name, groups.get(number)));
        return true;
    }

    private Template.Filled fill(String template, Map<String, String> braces) {
        return Template.parse("text", template, braces).fill(Variables.in(this));
    }
}
