package dev.hotsauce.trigger.imports;

import dev.hotsauce.common.channel.ChannelSettings;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.trigger.dialect.Ranks;
import dev.hotsauce.trigger.match.Phrase;
import dev.hotsauce.trigger.rule.Audience;
import dev.hotsauce.trigger.rule.Fields;
import dev.hotsauce.trigger.rule.Kind;
import dev.hotsauce.trigger.rule.Role;
import dev.hotsauce.trigger.rule.StreamCondition;
import dev.hotsauce.trigger.setup.Piece;
import dev.hotsauce.trigger.shorthand.CustomCommand;
import dev.hotsauce.trigger.shorthand.Item;
import dev.hotsauce.trigger.shorthand.PhraseTrigger;
import dev.hotsauce.trigger.shorthand.TimedMessage;
import dev.hotsauce.trigger.template.Template;
import java.util.List;
import java.util.Map;

/** What the readers of every bot build in the same way. */
final class Drafts {
    private Drafts() {}

    /** With a note where the other bot's ladder of levels lets more people in than the level does here. */
    static Audience onALadder(String written, List<String> notes) {
        Audience level = Ranks.named(written);
        if (level == Audience.SUBSCRIBER || level == Audience.REGULAR) {
            notes.add("Here it is for " + level.label() + "s and moderators. A VIP does not rank above them.");
        }
        return level;
    }

    /** Its fields for a command that runs while the stream is on, off, or both. */
    static Map<String, Object> timesOf(boolean enabled, boolean online, boolean offline) {
        return Map.of(
                "enabled",
                enabled && (online || offline),
                "stream",
                online == offline ? StreamCondition.ALWAYS : online ? StreamCondition.ONLINE : StreamCondition.OFFLINE);
    }

    static Piece command(String name, CustomCommand command, ChannelSettings channel) {
        return Piece.of(Item.written(Kind.COMMAND, name, command, channel.prefix()));
    }

    /** A phrase trigger that answers as the command does. Throws {@link InvalidField} for one that a trigger cannot stand for. */
    static Piece trigger(String name, List<Phrase> phrases, CustomCommand command) {
        List<Role> roles = switch (command.level()) {
            case VIEWER -> List.of();
            case SUBSCRIBER -> List.of(Role.SUBSCRIBER, Role.MODERATOR, Role.BROADCASTER);
            case VIP -> List.of(Role.VIP, Role.MODERATOR, Role.BROADCASTER);
            case MODERATOR -> List.of(Role.MODERATOR, Role.BROADCASTER);
            case OWNER -> List.of(Role.BROADCASTER);
            default -> throw new InvalidField("level", "is one that a phrase trigger cannot have. Write a rule for it");
        };
        if (command.cost() > 0
                || command.answerAs() == CustomCommand.AnswerAs.WHISPER
                || readsArguments(command.response())) {
            throw new InvalidField(
                    "answer",
                    "costs points, is whispered or takes arguments, which a phrase trigger cannot. Write a rule for it");
        }
        return Piece.of(new Item(
                Kind.TRIGGER,
                Fields.name("name", name),
                new PhraseTrigger(
                        phrases,
                        command.response(),
                        command.cooldownSeconds(),
                        command.userCooldownSeconds(),
                        command.stream(),
                        0,
                        roles,
                        List.of(),
                        command.enabled())));
    }

    static Piece timer(String name, TimedMessage timer) {
        return Piece.of(new Item(Kind.TIMER, Fields.name("name", name), timer));
    }

    static boolean readsArguments(String response) {
        return Template.parse("response", response, Map.of())
                .calls()
                .anyMatch(call -> call.name().matches("-?\\d+|query|touser")
                        || (call.name().endsWith("encode") && call.arguments().isEmpty()));
    }
}
