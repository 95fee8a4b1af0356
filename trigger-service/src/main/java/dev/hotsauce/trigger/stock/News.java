package dev.hotsauce.trigger.stock;

import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.common.module.Line;
import dev.hotsauce.common.moduleapi.Call;
import dev.hotsauce.common.moduleapi.Command;
import dev.hotsauce.common.moduleapi.Message;
import dev.hotsauce.common.moduleapi.ModuleDefinition;
import dev.hotsauce.common.moduleapi.ModuleInstance;
import dev.hotsauce.common.moduleapi.Room;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Items that are posted in rotation, by command or as chat goes on. */
final class News implements ModuleInstance {
    enum Says implements Line {
        NONE("There is no news."),
        ON("News is on: an item after @1@ seconds and @2@ messages."),
        OFF("News is off."),
        ADDED("Added news item @1@."),
        REMOVED("Removed news item @1@."),
        CLEARED("All news is cleared."),
        SECONDS("News waits at least @1@ seconds."),
        MESSAGES("News waits for at least @1@ messages.");

        private final String defaultText;

        Says(String defaultText) {
            this.defaultText = defaultText;
        }

        @Override
        public String defaultText() {
            return defaultText;
        }
    }

    private static final int MOST_ITEMS = 100;

    static final ModuleDefinition<News> DEFINITION = ModuleDefinition.of(
                    "news", "News items in rotation", "1", News::new)
            .strings(Says.values())
            .command(
                    Command.forModerators("news", "Posts the next news item")
                            .usage("[on|off|add|remove|clear|seconds|messages]", ""),
                    News::postNow)
            .command(Command.forModerators("news on", "Posts news as chat goes on"), News::switchOn)
            .command(Command.forModerators("news off", "Stops posting news"), News::switchOff)
            .command(Command.forModerators("news add", "Adds a news item").usage("<text>", ".+"), News::add)
            .command(
                    Command.forModerators("news remove", "Removes a news item").usage("<number>", Words.NUMBER),
                    News::remove)
            .command(Command.forModerators("news clear", "Removes all news"), News::clear)
            .command(
                    Command.forModerators("news seconds", "Sets the least time between items")
                            .usage("<number>", Words.NUMBER),
                    News::seconds)
            .command(
                    Command.forModerators("news messages", "Sets the least chat between items")
                            .usage("<number>", Words.NUMBER),
                    News::messages)
            .build();

    record Pace(boolean on, long seconds, long messages) {}

    record Items(List<String> texts) {}

    /** The wait counts from this time and this many lines. */
    record Rotation(int next, Instant since, long lines) {}

    private Pace pace = new Pace(false, 150, 15);
    private List<String> items = List.of();
    private Rotation rotation = new Rotation(0, Instant.EPOCH, 0);

    @Override
    public void load(Room room) {
        pace = room.store().get("pace", Pace.class).orElse(pace);
        items = room.store().get("items", Items.class).map(Items::texts).orElse(items);
        // The line count is soft, so after a crash it can be behind the stored one.
        rotation = room.store()
                .get("rotation", Rotation.class)
                .map(last -> new Rotation(last.next(), last.since(), Math.min(last.lines(), room.linesSoFar())))
                .orElse(rotation);
    }

    @Override
    public boolean hearsChat() {
        return pace.on() && !items.isEmpty();
    }

    @Override
    public void handle(Message message, Room room) {
        if (!room.modes().quiet()
                && room.linesSoFar() - rotation.lines() >= pace.messages()
                && !room.now().isBefore(rotation.since().plusSeconds(pace.seconds()))) {
            post(room);
        }
    }

    private void postNow(Call call) {
        if (items.isEmpty()) {
            call.say(Says.NONE);
        } else {
            post(call);
        }
    }

    private void post(Room room) {
        int index = rotation.next() < items.size() ? rotation.next() : 0;
        room.sayTemplate(items.get(index));
        waitAgain(index + 1, room);
    }

    private void switchOn(Call call) {
        keep(new Pace(true, pace.seconds(), pace.messages()), call);
        waitAgain(rotation.next(), call);
        call.say(Says.ON, pace.seconds(), pace.messages());
    }

    private void switchOff(Call call) {
        keep(new Pace(false, pace.seconds(), pace.messages()), call);
        call.say(Says.OFF);
    }

    private void seconds(Call call) {
        keep(new Pace(pace.on(), Words.number("number", call.argument(0), 0, 86_400), pace.messages()), call);
        call.say(Says.SECONDS, pace.seconds());
    }

    private void messages(Call call) {
        keep(new Pace(pace.on(), pace.seconds(), Words.number("number", call.argument(0), 0, 100_000)), call);
        call.say(Says.MESSAGES, pace.messages());
    }

    private void add(Call call) {
        call.checkTemplate(call.from(0));
        if (items.size() >= MOST_ITEMS) {
            throw new InvalidField("channel", "has its " + MOST_ITEMS + " news items already");
        }
        keep(Stream.concat(items.stream(), Stream.of(call.from(0))).toList(), call);
        call.say(Says.ADDED, items.size());
    }

    private void remove(Call call) {
        if (items.isEmpty()) {
            call.say(Says.NONE);
            return;
        }
        int number = (int) Words.number("number", call.argument(0), 1, items.size());
        List<String> rest = new ArrayList<>(items);
        rest.remove(number - 1);
        keep(rest, call);
        call.say(Says.REMOVED, number);
    }

    private void clear(Call call) {
        keep(List.of(), call);
        waitAgain(0, call);
        call.say(Says.CLEARED);
    }

    private void waitAgain(int next, Room room) {
        rotation = new Rotation(next, room.now(), room.linesSoFar());
        room.store().put("rotation", rotation);
    }

    private void keep(Pace changed, Room room) {
        room.store().put("pace", changed);
        pace = changed;
    }

    private void keep(List<String> changed, Room room) {
        room.store().put("items", new Items(changed));
        items = changed;
    }
}
