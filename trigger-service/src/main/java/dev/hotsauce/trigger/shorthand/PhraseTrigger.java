package dev.hotsauce.trigger.shorthand;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import dev.hotsauce.common.chat.ChatText;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.trigger.match.Needle;
import dev.hotsauce.trigger.match.Phrase;
import dev.hotsauce.trigger.rule.Condition;
import dev.hotsauce.trigger.rule.Definition;
import dev.hotsauce.trigger.rule.Fields;
import dev.hotsauce.trigger.rule.On;
import dev.hotsauce.trigger.rule.Role;
import dev.hotsauce.trigger.rule.RuleBuilder;
import dev.hotsauce.trigger.rule.RuleSpec;
import dev.hotsauce.trigger.rule.Step;
import dev.hotsauce.trigger.rule.StreamCondition;
import dev.hotsauce.trigger.variable.Variables;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/** Answers a line that has one of its phrases. At most one trigger answers a line. */
@JsonIgnoreProperties("name")
public record PhraseTrigger(
        List<Phrase> phrases,
        String response,
        int cooldownSeconds,
        int userCooldownSeconds,
        StreamCondition stream,
        int minBits,
        List<Role> allowRoles,
        List<Role> denyRoles,
        Boolean enabled)
        implements Definition {

    private static final Pattern PUNISHMENT = Pattern.compile("(?i)[/.] ?(timeout|ban)\\b.*");

    public PhraseTrigger {
        phrases = Fields.compact(phrases);
        response = ChatText.oneLine(Objects.requireNonNullElse(response, ""));
        stream = Objects.requireNonNullElse(stream, StreamCondition.ALWAYS);
        allowRoles = Fields.compact(allowRoles);
        denyRoles = Fields.compact(denyRoles);
        enabled = Objects.requireNonNullElse(enabled, true);
    }

    /** One bad phrase that is found stored must not silence the trigger's others. */
    public PhraseTrigger withoutBadPhrases() {
        List<Phrase> good = phrases.stream().filter(PhraseTrigger::compiles).toList();
        return new PhraseTrigger(
                good, response, cooldownSeconds, userCooldownSeconds, stream, minBits, allowRoles, denyRoles, enabled);
    }

    @Override
    public RuleSpec toRule(String name) {
        RuleBuilder.needles("phrases", ".text", phrases);
        Variables.checkRequired("response", response);
        if (PUNISHMENT.matcher(response).matches()) {
            throw new InvalidField(
                    "response", "cannot be /timeout or /ban: punishing a phrase is the job of a word filter");
        }
        InvalidField.requireBetween("minBits", minBits, 0, Integer.MAX_VALUE);
        List<Condition> when = new ArrayList<>(List.of(
                new Condition.Phrases(phrases),
                new Condition.Roles(allowRoles, denyRoles),
                new Condition.StreamIs(stream),
                new Condition.Bits(minBits)));
        when.addAll(Rests.of(cooldownSeconds, userCooldownSeconds, ""));
        return new RuleSpec(new On.Chat(), when, List.of(Step.Say.of(response)), enabled);
    }

    private static boolean compiles(Phrase phrase) {
        try {
            Needle.of("text", phrase, 0);
            return true;
        } catch (InvalidField bad) {
            return false;
        }
    }
}
