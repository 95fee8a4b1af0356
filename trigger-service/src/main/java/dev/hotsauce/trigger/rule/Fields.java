package dev.hotsauce.trigger.rule;

import dev.hotsauce.common.chat.ChatText;
import dev.hotsauce.common.chat.CommandLine;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.common.input.Prefixes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Checks that the parts of a rule share. */
public final class Fields {
    public static final int MOST_NAME_WORDS = 5;

    private static final int LONGEST_NAME = 64;
    private static final int MOST_ALIASES = 50;

    private static final Pattern COUNTER_NAME = Pattern.compile("[\\p{L}\\p{M}\\p{N}_-]+");

    private Fields() {}

    /** In its smallest form, since thousands of channels hold theirs. One with a null in it is left to be refused by name. */
    public static <T> List<T> compact(@Nullable List<T> written) {
        return written == null
                ? List.of()
                : written.stream().anyMatch(Objects::isNull) ? written : List.copyOf(written);
    }

    /** Puts a refusal from a part of a rule under that part's place, as in {@code when[2].pattern}. */
    public static void within(String place, Runnable check) {
        try {
            check.run();
        } catch (InvalidField invalid) {
            throw new InvalidField(place + "." + invalid.field(), invalid.reason());
        }
    }

    public static <T> void each(String field, List<T> items, BiConsumer<String, T> check) {
        for (int i = 0; i < items.size(); i++) {
            check.accept(field + "[" + i + "]", items.get(i));
        }
    }

    public static void requireCount(String field, Collection<?> items, int least, int most) {
        if (items.size() < least || items.size() > most) {
            throw new InvalidField(field, "must have " + least + " to " + most + " entries, not " + items.size());
        }
    }

    public static String name(String field, String written) {
        String name = ChatText.normalise(written);
        if (name.isEmpty()) {
            throw new InvalidField(field, "must not be blank");
        }
        if (ChatText.length(name) > LONGEST_NAME) {
            throw new InvalidField(field, "must be at most " + LONGEST_NAME + " characters");
        }
        return name;
    }

    /** A command's name without the prefix that people write before it, in the case in which it was written. */
    public static String commandName(String field, String written, String prefix) {
        // A prefix of letters could be the start of the name itself.
        String marks =
                Character.isLetterOrDigit(prefix.codePointBefore(prefix.length())) ? "!" : "!|" + Pattern.quote(prefix);
        String name = name(field, ChatText.normalise(written).replaceFirst("^(" + marks + ")++", ""));
        if (CommandLine.wordsIn(name) > MOST_NAME_WORDS) {
            throw new InvalidField(field, "must be at most " + MOST_NAME_WORDS + " words");
        }
        return name;
    }

    /** Plain, because a template may let viewers name a counter, and help then lists it. */
    public static String counterName(String field, String written, String prefix) {
        String name = word(field, written, prefix);
        if (!COUNTER_NAME.matcher(name).matches()) {
            throw new InvalidField(field, "must be letters, digits, hyphens and underscores");
        }
        return name;
    }

    /** With a letter or digit first, ordinary words would count as commands and lose their openings. */
    public static String ownPrefix(String written) {
        if (Character.isLetterOrDigit(Prefixes.parse("prefix", written).codePointAt(0))) {
            throw new InvalidField("prefix", "must not start with a letter or a digit");
        }
        return written;
    }

    /** The folded name of a built-in command. */
    public static String word(String field, String written, String prefix) {
        String name = CommandLine.fold(commandName(field, written, prefix));
        if (CommandLine.wordsIn(name) > 1) {
            throw new InvalidField(field, "must be one word");
        }
        return name;
    }

    public static List<String> aliases(List<String> written, String prefix) {
        requireCount("aliases", written, 0, MOST_ALIASES);
        List<String> aliases = new ArrayList<>();
        each("aliases", written, (field, alias) -> aliases.add(commandName(field, alias, prefix)));
        return aliases;
    }
}
