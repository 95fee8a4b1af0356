package dev.hotsauce.trigger.stock;

import dev.hotsauce.common.module.Line;
import dev.hotsauce.common.moduleapi.Call;
import dev.hotsauce.common.moduleapi.Command;
import dev.hotsauce.common.moduleapi.Draw;
import dev.hotsauce.common.moduleapi.ModuleDefinition;
import dev.hotsauce.common.moduleapi.ModuleInstance;
import dev.hotsauce.common.moduleapi.Room;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Draws among those who have chatted lately, however many they are and whatever has restarted since. */
final class ChatterPicks implements ModuleInstance {
    enum Says implements Line {
        PICKED("Out of @2@, I pick: @1@"),
        NOBODY("There is nobody to pick."),
        FAILED("I could not draw just now. Try again shortly."),
        CLEARED("I have forgotten who has chatted.");

        private final String defaultText;

        Says(String defaultText) {
            this.defaultText = defaultText;
        }

        @Override
        public String defaultText() {
            return defaultText;
        }
    }

    private static final String CLEARED_AT = "cleared-at";
    private static final int MOST = 10;

    /** Someone who chatted in an earlier stream is not here to claim a prize. */
    private static final Duration REMEMBERED_FOR = Duration.ofHours(12);

    static final ModuleDefinition<ChatterPicks> DEFINITION = ModuleDefinition.of(
                    "chatters", "Picks chatters at random", "1", ChatterPicks::new)
            .locked()
            .strings(Says.values())
            .command(
                    Command.forModerators("pickuser", "Picks up to 10 different chatters", "pickusers")
                            .usage("[number]", "(0*[1-9]\\d*)?"),
                    ChatterPicks::pick)
            .command(Command.forModerators("users clear", "Forgets who has chatted"), ChatterPicks::clear)
            .variable("users", ChatterPicks::variable)
            .build();

    @Override
    public boolean hearsChat() {
        return false;
    }

    private static Optional<Draw> draw(int most, Room room) {
        Instant longestAgo = room.now().minus(REMEMBERED_FOR);
        return room.drawChatters(
                room.store()
                        .get(CLEARED_AT, Instant.class)
                        .filter(longestAgo::isBefore)
                        .orElse(longestAgo),
                most);
    }

    private void pick(Call call) {
        int wanted = call.arguments().isEmpty()
                ? 1
                : new BigInteger(call.argument(0)).min(BigInteger.valueOf(MOST)).intValue();
        draw(wanted, call)
                .ifPresentOrElse(
                        draw -> call.say(
                                draw.names().isEmpty() ? Says.NOBODY : Says.PICKED,
                                String.join(", ", draw.names()),
                                draw.among()),
                        () -> call.say(Says.FAILED));
    }

    private void clear(Call call) {
        call.store().put(CLEARED_AT, call.now());
        call.say(Says.CLEARED);
    }

    private String variable(Room room, List<String> arguments) {
        Optional<String> value = switch (Words.at(arguments, 0)) {
            case "", "count" -> draw(0, room).map(draw -> Long.toString(draw.among()));
            case "rand" -> draw(1, room).flatMap(draw -> draw.names().stream().findFirst());
            default -> Optional.empty();
        };
        return value.orElse(ModuleDefinition.NOT_AVAILABLE);
    }
}
