package dev.hotsauce.system.simulation;

import dev.hotsauce.system.simulation.model.Room;
import dev.hotsauce.system.simulation.model.Utterance;
import dev.hotsauce.system.simulation.model.Utterance.Kind;
import java.util.List;

/** The viewers. They answer what they see in chat, and also type commands out of turn. */
final class Audience {
    static final List<String> VIEWERS = List.of("ann", "bob", "cat", "dan");

    private static final String MODERATOR = "ann";
    private static final List<String> ODD_BETS = List.of("0", "-5", "1.5", "all", "99999999999999999999");

    private final World world;
    private final Chance chance;
    private final Reader reader;
    private int lines;

    Audience(World world, Reader reader) {
        this.world = world;
        this.chance = world.chance;
        this.reader = reader;
    }

    void enter(Room room) {
        type(room, chance.between(0, 1_000), anyone(), "!gotato");
        chatOn(room);
    }

    void see(Room room, Utterance line) {
        Room.Rules rules = room.rules();
        if (line.kind() == Kind.OPENED || line.kind() == Kind.RESET) {
            for (String viewer : VIEWERS) {
                if (!chance.oneIn(4)) {
                    type(room, chance.between(0, rules.joinSeconds() * 1_100), viewer, entry());
                }
            }
        } else if (line.kind().namesTheHolder()) {
            if (!chance.oneIn(8)) {
                type(room, chance.between(50, rules.maxSeconds() * 600), line.viewer(), "!pass");
            }
        } else if (line.kind().endsARound()) {
            type(room, rules.cooldownSeconds() * 1_000 + chance.between(-200, 1_000), anyone(), "!gotato");
        }
    }

    private void chatOn(Room room) {
        // Any command ends a fuse that is due, so only in a lull can its timer be late.
        int pause = chance.oneIn(8) ? chance.between(8_000, 20_000) : chance.between(200, 3_000);
        String text = switch (chance.between(0, 11)) {
            case 0, 1, 2 -> "!gotato";
            case 3, 4 -> entry();
            case 5, 6 -> "!pass";
            case 7, 8, 9 -> "!points";
            case 10 -> "!reset";
            default -> "hello";
        };
        type(room, pause, anyone(), text);
        if (world.isBusy()) {
            world.time.after(pause, () -> chatOn(room));
        }
    }

    private String entry() {
        if (chance.oneIn(5)) {
            return "!join";
        }
        return (chance.oneIn(5) ? "!wager " : "!bet ")
                + (chance.oneIn(5) ? chance.pick(ODD_BETS) : Integer.toString(chance.between(1, 150)));
    }

    private String anyone() {
        return chance.pick(VIEWERS);
    }

    private void type(Room room, int wait, String viewer, String text) {
        world.time.after(wait, () -> {
            if (world.isBusy()) {
                Room.Typed line =
                        new Room.Typed(world.time.now(), "line-" + lines++, viewer, viewer.equals(MODERATOR), text);
                room.typed().add(line);
                reader.carry(room, line);
            }
        });
    }
}
