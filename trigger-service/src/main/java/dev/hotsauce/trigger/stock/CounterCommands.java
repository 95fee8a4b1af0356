package dev.hotsauce.trigger.stock;

import dev.hotsauce.common.chat.Level;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.common.module.Line;
import dev.hotsauce.common.moduleapi.Call;
import dev.hotsauce.common.moduleapi.ChannelCounters;
import dev.hotsauce.common.moduleapi.ModuleDefinition;
import dev.hotsauce.common.moduleapi.ModuleInstance;
import java.math.BigInteger;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Each counter is a command: anyone may read it, and moderators may change it. */
final class CounterCommands implements ModuleInstance {
    enum Says implements Line {
        VALUE("@1@ = @2@"),
        REMOVED("Removed the counter @1@."),
        UNKNOWN("There is no counter @1@. Create it with @2@@1@ =0");

        private final String defaultText;

        Says(String defaultText) {
            this.defaultText = defaultText;
        }

        @Override
        public String defaultText() {
            return defaultText;
        }
    }

    private static final Pattern CHANGE = Pattern.compile("= ?(?<set>[+-]?\\d+)|(?<sign>[+-]) ?(?<by>\\d*)");

    static final ModuleDefinition<CounterCommands> DEFINITION = ModuleDefinition.of(
                    "counters", "Counters", "1", CounterCommands::new)
            .strings(Says.values())
            .openCommands(room -> room.counters().names(), CHANGE.asMatchPredicate(), CounterCommands::answer)
            .variable(
                    "counter",
                    (module, room, arguments) -> room.counters()
                            .get(Words.at(arguments, 0))
                            .map(String::valueOf)
                            .orElse(ModuleDefinition.NOT_AVAILABLE))
            .variable(
                    "add",
                    (module, room, arguments) ->
                            Long.toString(room.counters().add(Words.at(arguments, 0), amountIn(arguments))))
            .variable(
                    "sub",
                    (module, room, arguments) ->
                            Long.toString(room.counters().add(Words.at(arguments, 0), -amountIn(arguments))))
            .variable(
                    "set",
                    (module, room, arguments) ->
                            Long.toString(room.counters().set(Words.at(arguments, 0), amountIn(arguments))))
            .build();

    @Override
    public boolean hearsChat() {
        return false;
    }

    private void answer(Call call) {
        ChannelCounters counters = call.counters();
        String name = call.name();
        String arguments = call.level().includes(Level.MODERATOR) ? call.from(0) : "";
        Matcher change = CHANGE.matcher(arguments);
        if (change.matches() && change.group("set") != null) {
            call.say(Says.VALUE, name, counters.set(name, numberIn(change.group("set"))));
        } else if (counters.get(name).isEmpty()) {
            call.say(Says.UNKNOWN, name, call.channel().prefix());
        } else if (change.matches()) {
            call.say(
                    Says.VALUE,
                    name,
                    counters.add(
                            name,
                            numberIn(
                                    change.group("sign") + (change.group("by").isEmpty() ? "1" : change.group("by")))));
        } else if (arguments.equalsIgnoreCase("unset")) {
            counters.remove(name);
            call.say(Says.REMOVED, name);
        } else {
            call.say(Says.VALUE, name, counters.get(name).orElseThrow());
        }
    }

    private static long amountIn(List<String> arguments) {
        String written = Words.at(arguments, 1);
        if (!written.matches("([+-]?\\d{1,18})?")) {
            throw new InvalidField("amount", "must be a whole number");
        }
        return written.isEmpty() ? 1 : Long.parseLong(written);
    }

    private static long numberIn(String digits) {
        if (new BigInteger(digits).abs().compareTo(BigInteger.valueOf(ChannelCounters.LARGEST)) > 0) {
            throw new InvalidField("number", "must have at most 15 digits");
        }
        return Long.parseLong(digits);
    }
}
