package dev.hotsauce.trigger.shorthand;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.JsonNode;
import dev.hotsauce.common.chat.ChatText;
import dev.hotsauce.common.chat.CommandLine;
import dev.hotsauce.common.event.LedgerOrder;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.trigger.rule.Audience;
import dev.hotsauce.trigger.rule.Condition;
import dev.hotsauce.trigger.rule.Definition;
import dev.hotsauce.trigger.rule.Fields;
import dev.hotsauce.trigger.rule.On;
import dev.hotsauce.trigger.rule.RuleSpec;
import dev.hotsauce.trigger.rule.Specs;
import dev.hotsauce.trigger.rule.Step;
import dev.hotsauce.trigger.rule.StreamCondition;
import dev.hotsauce.trigger.template.Template;
import dev.hotsauce.trigger.variable.Variables;
import dev.hotsauce.trigger.variable.WebVariables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A command with one answer. Without a prefix of its own it takes the channel's.
 *
 * @param cost in points, while the economy is on
 * @param hidden it is left out of help and of the public list
 */
@JsonIgnoreProperties("name")
public record CustomCommand(
        String response,
        Audience level,
        List<String> aliases,
        int cooldownSeconds,
        int userCooldownSeconds,
        String cooldownNotice,
        @Nullable String prefix,
        StreamCondition stream,
        AnswerAs answerAs,
        long cost,
        boolean hidden,
        Boolean enabled)
        implements Definition {

    public enum AnswerAs {
        @JsonProperty("message")
        MESSAGE,
        @JsonProperty("reply")
        REPLY,
        @JsonProperty("whisper")
        WHISPER
    }

    public CustomCommand {
        response = ChatText.oneLine(Objects.requireNonNullElse(response, ""));
        level = Objects.requireNonNullElse(level, Audience.VIEWER);
        aliases = Fields.compact(aliases);
        cooldownNotice = Objects.requireNonNullElse(cooldownNotice, "");
        stream = Objects.requireNonNullElse(stream, StreamCondition.ALWAYS);
        answerAs = Objects.requireNonNullElse(answerAs, AnswerAs.MESSAGE);
        enabled = Objects.requireNonNullElse(enabled, true);
    }

    public static final CustomCommand BLANK = new CustomCommand(
            "", Audience.VIEWER, List.of(), 0, 0, "", null, StreamCondition.ALWAYS, AnswerAs.MESSAGE, 0, false, true);

    /** The same command with these fields in place of its own. */
    public CustomCommand with(Map<String, ?> fields) {
        Map<String, Object> all = new HashMap<>();
        Specs.read(Specs.write(this), JsonNode.class).forEachEntry(all::put);
        all.putAll(fields);
        return Specs.read(Specs.write(all), CustomCommand.class);
    }

    /** Its response for other eyes than its editors'. The address of a fetch often holds a key. */
    public String responseInPublic() {
        return Template.parse("response", response, Map.of())
                .calls()
                .filter(call -> call.name().equals(WebVariables.FETCH))
                .map(Template.Call::source)
                .reduce(response, (text, fetch) -> text.replace(fetch, "$(" + WebVariables.FETCH + " …)"));
    }

    /** The prefix under which it is typed in a channel with this one. */
    public String prefixIn(String channelPrefix) {
        return prefix == null ? channelPrefix : Fields.ownPrefix(prefix);
    }

    /** With its aliases as they are stored: folded, without a prefix, and without repeats. */
    public CustomCommand tidied(String name, String channelPrefix) {
        List<String> others = Fields.aliases(aliases, prefixIn(channelPrefix)).stream()
                .map(CommandLine::fold)
                .filter(alias -> !alias.equals(name))
                .distinct()
                .toList();
        return new CustomCommand(
                response,
                level,
                others,
                cooldownSeconds,
                userCooldownSeconds,
                cooldownNotice,
                prefix,
                stream,
                answerAs,
                cost,
                hidden,
                enabled);
    }

    @Override
    public RuleSpec toRule(String name) {
        Variables.checkRequired("response", response);
        Variables.check("cooldownNotice", cooldownNotice);
        List<Condition> when = new ArrayList<>(List.of(
                new Condition.Command(name, aliases, prefix, false),
                new Condition.AtLeast(level),
                new Condition.StreamIs(stream)));
        when.addAll(Rests.of(cooldownSeconds, userCooldownSeconds, cooldownNotice));
        InvalidField.requireBetween("cost", cost, 0, LedgerOrder.LARGEST);
        when.add(new Condition.Cost(cost));
        Step answer = switch (answerAs) {
            case MESSAGE -> Step.Say.of(response);
            case REPLY -> new Step.Reply(response);
            case WHISPER -> new Step.Whisper(response, null, null);
        };
        return new RuleSpec(new On.Chat(), when, List.of(answer), enabled);
    }
}
