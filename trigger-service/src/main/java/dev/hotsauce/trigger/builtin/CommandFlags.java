package dev.hotsauce.trigger.builtin;

import dev.hotsauce.common.chat.CommandLine;
import dev.hotsauce.common.event.LedgerOrder;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.trigger.dialect.Ranks;
import dev.hotsauce.trigger.rule.Amount;
import dev.hotsauce.trigger.rule.Audience;
import dev.hotsauce.trigger.rule.CooldownGate;
import dev.hotsauce.trigger.rule.Fields;
import dev.hotsauce.trigger.shorthand.CustomCommand;
import dev.hotsauce.trigger.state.Counters;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The name, flags and text after {@code !addcom} and its kin, in Nightbot's, StreamElements', Fossabot's or Streamlabs' spelling. */
final class CommandFlags {
    private static final Pattern JOINED = Pattern.compile("(?i)-([a-z]+)=(.*)");
    private static final Pattern AT_THE_END = Pattern.compile("(?i)-(ul|cd|c|a)=\\S+");
    private static final Pattern WITH_A_VALUE =
            Pattern.compile("(?i)--?(ul|cd|usercd|cost|level|type|count|g|u|t|addalias|delalias|removealias)");
    private static final Map<String, Audience> PERMISSIONS =
            Map.of("+a", Audience.VIEWER, "+r", Audience.REGULAR, "+s", Audience.SUBSCRIBER, "+m", Audience.MODERATOR);

    private final Deque<String> words;
    private final Map<String, Object> fields = new HashMap<>();
    private final List<String> aliasesAdded = new ArrayList<>();
    private final List<String> aliasesRemoved = new ArrayList<>();
    private OptionalLong count = OptionalLong.empty();
    private String name = "";
    private String aliasOf = "";

    private CommandFlags(List<String> arguments) {
        this.words = new ArrayDeque<>(arguments);
    }

    /** Throws {@link InvalidField} for a flag that it cannot use, since dropping one could open a command to everyone. */
    static CommandFlags parse(List<String> arguments) {
        CommandFlags typed = new CommandFlags(arguments);
        typed.takeFlags();
        typed.name = Objects.requireNonNullElse(typed.words.poll(), "");
        typed.takeFlags();
        while (!typed.words.isEmpty()
                && AT_THE_END.matcher(typed.words.getLast()).matches()) {
            String[] flag = typed.words.removeLast().substring(1).split("=", 2);
            typed.set(flag[0], flag[1]);
        }
        return typed;
    }

    String name() {
        return name;
    }

    String text() {
        return String.join(" ", words);
    }

    /** The command that this one is to call, or an empty string. */
    String aliasOf() {
        return aliasOf;
    }

    OptionalLong count() {
        return count;
    }

    boolean isBare() {
        return fields.isEmpty() && count.isEmpty() && aliasesAdded.isEmpty() && aliasesRemoved.isEmpty();
    }

    Map<String, Object> fieldsFor(CustomCommand before) {
        Map<String, Object> all = new HashMap<>(fields);
        if (!aliasesAdded.isEmpty() || !aliasesRemoved.isEmpty()) {
            all.put(
                    "aliases",
                    Stream.concat(
                                    before.aliases().stream().filter(alias -> !aliasesRemoved.contains(alias)),
                                    aliasesAdded.stream())
                            .toList());
        }
        return all;
    }

    private void takeFlags() {
        while (!words.isEmpty()) {
            String word = words.remove();
            String folded = word.toLowerCase(Locale.ROOT);
            Matcher joined = JOINED.matcher(word);
            if (joined.matches()) {
                set(joined.group(1), joined.group(2));
            } else if (WITH_A_VALUE.matcher(word).matches()) {
                set(word.replace("-", ""), Objects.requireNonNullElse(words.poll(), ""));
            } else if (folded.matches("--?(en|dis)able")) {
                fields.put("enabled", folded.endsWith("enable"));
            } else if (PERMISSIONS.containsKey(folded)) {
                fields.put("level", PERMISSIONS.get(folded));
            } else if (folded.matches("--[a-z]+")) {
                throw unknown(word);
            } else {
                words.addFirst(word);
                return;
            }
        }
    }

    private void set(String flag, String value) {
        switch (flag.toLowerCase(Locale.ROOT)) {
            case "ul", "level" -> fields.put("level", Ranks.named(value));
            case "cd", "g" -> fields.put("cooldownSeconds", number(flag, value, CooldownGate.LONGEST_SECONDS));
            case "usercd", "u" -> fields.put("userCooldownSeconds", number(flag, value, CooldownGate.LONGEST_SECONDS));
            case "cost" -> fields.put("cost", number(flag, value, LedgerOrder.LARGEST));
            case "c", "count" -> count = OptionalLong.of(number(flag, value, Counters.LARGEST));
            case "type", "t" -> fields.put("answerAs", Ranks.answerOf(value));
            case "a" -> aliasOf = Fields.name("flag -a", value);
            case "addalias" -> aliasesAdded.add(value);
            case "delalias", "removealias" ->
                aliasesRemoved.add(CommandLine.fold(Fields.commandName("alias", value, "!")));
            default -> throw unknown("-" + flag);
        }
    }

    private static long number(String flag, String value, long most) {
        long number =
                Amount.wholeNumber(value).orElseThrow(() -> new InvalidField("flag -" + flag, "needs a whole number"));
        InvalidField.requireBetween("flag -" + flag, number, 0, most);
        return number;
    }

    private static InvalidField unknown(String flag) {
        return new InvalidField("flag", InvalidField.quote(flag) + " is unknown");
    }
}
