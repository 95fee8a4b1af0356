package dev.hotsauce.trigger.stock;

import dev.hotsauce.common.chat.CommandLine;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.common.module.Line;
import dev.hotsauce.common.moduleapi.Call;
import dev.hotsauce.common.moduleapi.Command;
import dev.hotsauce.common.moduleapi.ModuleDefinition;
import dev.hotsauce.common.moduleapi.ModuleInstance;
import dev.hotsauce.common.moduleapi.Room;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Named lists of quotes. A quote keeps its number when others are removed, and its text is never taken for a template. */
final class Quotes implements ModuleInstance {
    enum Says implements Line {
        QUOTE("#@1@: @2@"),
        LISTS("Lists of quotes: @1@"),
        NONE("There are no quotes yet."),
        UNKNOWN("There is no such quote."),
        ADDED("Added quote #@2@ to @1@."),
        REMOVED("Removed quote #@2@ from @1@.");

        private final String defaultText;

        Says(String defaultText) {
            this.defaultText = defaultText;
        }

        @Override
        public String defaultText() {
            return defaultText;
        }
    }

    private static final long LARGEST_NUMBER = 999_999;

    static final ModuleDefinition<Quotes> DEFINITION = ModuleDefinition.of(
                    "quotes", "Named lists of quotes", "1", Quotes::new)
            .strings(Says.values())
            .command(Command.of("quote", "Says a quote from a list, by number or at random"), Quotes::tell)
            .command(
                    Command.forModerators("quote add", "Adds a quote to a list").usage("<list> <text>", "\\S+ .+"),
                    Quotes::add)
            .command(
                    Command.forModerators("quote remove", "Removes a quote from a list")
                            .usage("<list> <number>", "\\S+ #?\\d+"),
                    Quotes::remove)
            .variable(
                    "quote",
                    (module, room, arguments) -> pick(Words.at(arguments, 0), room)
                            .flatMap(key -> room.store().get(key, String.class))
                            .orElse(ModuleDefinition.NOT_AVAILABLE))
            .build();

    @Override
    public boolean hearsChat() {
        return false;
    }

    /** Padded, so that the keys sort as the numbers do. */
    private static String keyOf(String list, long number) {
        return String.format(Locale.ROOT, "%s/%06d", list, number);
    }

    private static long numberIn(String key) {
        return Long.parseLong(key.substring(key.indexOf('/') + 1));
    }

    private static Optional<String> pick(String list, Room room) {
        List<String> keys = room.store().keys(list + "/");
        return keys.isEmpty()
                ? Optional.empty()
                : Optional.of(keys.get(room.random().nextInt(keys.size())));
    }

    private void tell(Call call) {
        if (call.arguments().isEmpty()) {
            String lists = call.store().keys("").stream()
                    .map(key -> key.substring(0, key.indexOf('/')))
                    .distinct()
                    .collect(Collectors.joining(", "));
            call.say(lists.isEmpty() ? Says.NONE : Says.LISTS, lists);
            return;
        }
        String list = CommandLine.fold(call.argument(0));
        String number = call.argument(1).replaceFirst("^#", "");
        Optional<String> key =
                number.matches("\\d{1,18}") ? Optional.of(keyOf(list, Long.parseLong(number))) : pick(list, call);
        key.flatMap(chosen -> call.store().get(chosen, String.class))
                .ifPresentOrElse(
                        text -> call.say(Says.QUOTE, numberIn(key.orElseThrow()), text), () -> call.say(Says.UNKNOWN));
    }

    private void add(Call call) {
        String list = Words.name("list's name", call.argument(0));
        if (list.equals("add") || list.equals("remove")) {
            throw new InvalidField("list's name", "cannot be add or remove");
        }
        List<String> keys = call.store().keys(list + "/");
        long number = keys.isEmpty() ? 1 : numberIn(keys.get(keys.size() - 1)) + 1;
        InvalidField.requireBetween("quote's number", number, 1, LARGEST_NUMBER);
        call.store().put(keyOf(list, number), call.from(1));
        call.say(Says.ADDED, list, number);
    }

    private void remove(Call call) {
        String list = Words.name("list's name", call.argument(0));
        long number = Words.number("number", call.argument(1).replace("#", ""), 1, LARGEST_NUMBER);
        call.say(
                call.store().get(keyOf(list, number), String.class).isPresent() ? Says.REMOVED : Says.UNKNOWN,
                list,
                number);
        call.store().remove(keyOf(list, number));
    }
}
