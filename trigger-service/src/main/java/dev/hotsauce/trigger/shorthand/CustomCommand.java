package dev.hotsauce.trigger.shorthand;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.hotsauce.common.chat.ChatText;
import dev.hotsauce.common.chat.CommandLine;
import dev.hotsauce.trigger.rule.Audience;
import dev.hotsauce.trigger.rule.Condition;
import dev.hotsauce.trigger.rule.Definition;
import dev.hotsauce.trigger.rule.Fields;
import dev.hotsauce.trigger.rule.On;
import dev.hotsauce.trigger.rule.RuleSpec;
import dev.hotsauce.trigger.rule.Step;
import dev.hotsauce.trigger.rule.StreamCondition;
import dev.hotsauce.trigger.variable.Variables;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A command with one answer. Without a prefix of its own it takes the channel's. */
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

    public static CustomCommand plain(String response, Audience level) {
        return new CustomCommand(
                response, level, List.of(), 0, 0, "", null, StreamCondition.ALWAYS, AnswerAs.MESSAGE, true);
    }

    public CustomCommand answering(String newResponse, Audience newLevel) {
        return new CustomCommand(
                newResponse,
                newLevel,
                aliases,
                cooldownSeconds,
                userCooldownSeconds,
                cooldownNotice,
                prefix,
                stream,
                answerAs,
                enabled);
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
        Step answer = switch (answerAs) {
            case MESSAGE -> Step.Say.of(response);
            case REPLY -> new Step.Reply(response);
            case WHISPER -> new Step.Whisper(response, null, null);
        };
        return new RuleSpec(new On.Chat(), when, List.of(answer), enabled);
    }
}
