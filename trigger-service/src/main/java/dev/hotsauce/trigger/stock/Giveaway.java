package dev.hotsauce.trigger.stock;

import dev.hotsauce.common.module.Line;
import dev.hotsauce.common.moduleapi.Call;
import dev.hotsauce.common.moduleapi.Command;
import dev.hotsauce.common.moduleapi.Message;
import dev.hotsauce.common.moduleapi.ModuleDefinition;
import dev.hotsauce.common.moduleapi.ModuleInstance;
import dev.hotsauce.common.moduleapi.Room;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The first viewer to guess a hidden number wins. */
final class Giveaway implements ModuleInstance {
    enum Says implements Line {
        STARTED("🎁 Giveaway! I'm thinking of a number from 0 to @1@. The first to type it wins."),
        ALREADY_RUNNING("A giveaway is running already."),
        WON("🎁 @@1@ wins the giveaway! The number was @2@."),
        STOPPED("The giveaway is cancelled."),
        NONE_RUNNING("No giveaway is running.");

        private final String defaultText;

        Says(String defaultText) {
            this.defaultText = defaultText;
        }

        @Override
        public String defaultText() {
            return defaultText;
        }
    }

    private static final String HIDDEN = "hidden";

    /** Digits in a word or a name, as in {@code 4Head} or {@code ann7}, are no number. */
    private static final Pattern FIRST_NUMBER = Pattern.compile("(?<![\\p{L}\\d_@])-?\\d++([.,]\\d++)*+(?![\\p{L}_])");

    static final ModuleDefinition<Giveaway> DEFINITION = ModuleDefinition.of(
                    "giveaway", "Guess the number to win", "1", Giveaway::new)
            .strings(Says.values())
            .command(
                    Command.forModerators("giveaway", "Hides a number from 0 up to the one given")
                            .usage("<largest number>, or stop", Words.NUMBER),
                    Giveaway::start)
            .command(Command.forModerators("giveaway stop", "Cancels the giveaway"), Giveaway::stop)
            .build();

    private @Nullable Long hidden;

    @Override
    public void load(Room room) {
        hidden = room.store().get(HIDDEN, Long.class).orElse(null);
    }

    @Override
    public boolean hearsChat() {
        return hidden != null;
    }

    @Override
    public void handle(Message message, Room room) {
        if (hidden == null || message.command()) {
            return;
        }
        Matcher guess = FIRST_NUMBER.matcher(message.text());
        if (guess.find() && guess.group().replaceFirst("^0+(?=\\d)", "").equals(hidden.toString())) {
            room.say(Says.WON, message.sender().displayName(), hidden);
            end(room);
        }
    }

    private void start(Call call) {
        long largest = Words.number("largest number", call.argument(0), 2, 1_000_000_000);
        if (hidden != null) {
            call.say(Says.ALREADY_RUNNING);
            return;
        }
        hidden = call.random().nextLong(largest + 1);
        call.store().put(HIDDEN, hidden);
        call.say(Says.STARTED, largest);
    }

    private void stop(Call call) {
        call.say(hidden == null ? Says.NONE_RUNNING : Says.STOPPED);
        end(call);
    }

    private void end(Room room) {
        hidden = null;
        room.store().remove(HIDDEN);
    }
}
