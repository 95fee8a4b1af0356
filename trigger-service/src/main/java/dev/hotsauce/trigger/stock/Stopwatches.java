package dev.hotsauce.trigger.stock;

import dev.hotsauce.common.chat.CommandLine;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.common.input.Spans;
import dev.hotsauce.common.module.Line;
import dev.hotsauce.common.moduleapi.Call;
import dev.hotsauce.common.moduleapi.Command;
import dev.hotsauce.common.moduleapi.ModuleDefinition;
import dev.hotsauce.common.moduleapi.ModuleInstance;
import dev.hotsauce.common.moduleapi.Room;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Named timers that count up, and countdowns. Each is only a stored moment, so a countdown ends in silence. */
final class Stopwatches implements ModuleInstance {
    enum Says implements Line {
        TIMERS("Timers: @1@"),
        NO_TIMERS("No timer is running."),
        TIMER("@1@: @2@"),
        TIMER_STARTED("Started the timer @1@."),
        TIMER_STOPPED("Stopped the timer @1@ at @2@."),
        TIMER_UNKNOWN("There is no such timer."),
        COUNTDOWN("@1@: @2@ left"),
        COUNTDOWN_STARTED("Started the countdown @1@ from @2@."),
        COUNTDOWN_STOPPED("Stopped the countdown @1@ with @2@ left."),
        COUNTDOWN_UNKNOWN("There is no countdown @1@.");

        private final String defaultText;

        Says(String defaultText) {
            this.defaultText = defaultText;
        }

        @Override
        public String defaultText() {
            return defaultText;
        }
    }

    private static final String TIMER = "timer/";
    private static final String COUNTDOWN = "countdown/";
    private static final int MOST_OF_EACH = 100;
    private static final Duration LONGEST = Duration.ofDays(3_650);

    static final ModuleDefinition<Stopwatches> DEFINITION = ModuleDefinition.of(
                    "stopwatches", "Named timers and countdowns", "1", Stopwatches::new)
            .strings(Says.values())
            // A number of seconds is for the reminders' command of this name.
            .command(
                    Command.of("timer", "Lists the timers, or shows one").onlyWith("(?!\\d+( |$)).*"),
                    Stopwatches::showTimers)
            .command(
                    Command.forModerators("timer start", "Starts a timer").usage("<name>", "\\S+"),
                    Stopwatches::startTimer)
            .command(
                    Command.forModerators("timer stop", "Stops a timer").usage("<name>", "\\S+"),
                    Stopwatches::stopTimer)
            .command(
                    Command.forModerators("countdown", "Starts a countdown, or shows one")
                            .usage("<name> [time, such as 1h30m]", ".+"),
                    Stopwatches::countdown)
            .command(
                    Command.forModerators("countdown stop", "Stops a countdown").usage("<name>", "\\S+"),
                    Stopwatches::stopCountdown)
            .variable(
                    "timer", (module, room, arguments) -> shown(elapsed(Words.at(arguments, 0), room), room, arguments))
            .variable(
                    "countdown",
                    (module, room, arguments) -> shown(remaining(Words.at(arguments, 0), room), room, arguments))
            .build();

    @Override
    public boolean hearsChat() {
        return false;
    }

    private static Optional<Duration> elapsed(String name, Room room) {
        return room.store().get(TIMER + name, Instant.class).map(start -> Duration.between(start, room.now()));
    }

    /** Rounded up to a second. */
    private static Optional<Duration> remaining(String name, Room room) {
        return room.store()
                .get(COUNTDOWN + name, Instant.class)
                .filter(room.now()::isBefore)
                .map(end -> Duration.between(room.now(), end).plusMillis(999));
    }

    private static String shown(Optional<Duration> time, Room room, List<String> arguments) {
        return time.map(known -> room.duration(known, Words.at(arguments, 1))).orElse(ModuleDefinition.NOT_AVAILABLE);
    }

    private void showTimers(Call call) {
        if (!call.arguments().isEmpty()) {
            // A name that is not a timer's is not repeated: any viewer could put a word in the bot's mouth.
            String name = CommandLine.fold(call.argument(0));
            elapsed(name, call)
                    .ifPresentOrElse(
                            time -> call.say(Says.TIMER, name, call.duration(time, "")),
                            () -> call.say(Says.TIMER_UNKNOWN));
            return;
        }
        String all = call.store().keys(TIMER).stream()
                .map(key -> key.substring(TIMER.length()))
                .map(name -> call.text(
                        Says.TIMER, name, call.duration(elapsed(name, call).orElseThrow(), "")))
                .collect(Collectors.joining(", "));
        call.say(all.isEmpty() ? Says.NO_TIMERS : Says.TIMERS, all);
    }

    private void startTimer(Call call) {
        String name = Words.name("name", call.argument(0));
        if (name.matches("\\d+|start|stop")) {
            throw new InvalidField("name", "cannot be a number, start or stop");
        }
        keep(TIMER, name, call.now(), call);
        call.say(Says.TIMER_STARTED, name);
    }

    private void stopTimer(Call call) {
        String name = Words.name("name", call.argument(0));
        elapsed(name, call)
                .ifPresentOrElse(
                        time -> call.say(Says.TIMER_STOPPED, name, call.duration(time, "full")),
                        () -> call.say(Says.TIMER_UNKNOWN));
        call.store().remove(TIMER + name);
    }

    private void countdown(Call call) {
        String name = Words.name("name", call.argument(0));
        if (call.arguments().size() == 1) {
            remaining(name, call)
                    .ifPresentOrElse(
                            time -> call.say(Says.COUNTDOWN, name, call.duration(time, "")),
                            () -> call.say(Says.COUNTDOWN_UNKNOWN, name));
            return;
        }
        Duration length = Spans.parse(call.from(1).replaceAll("(?<=\\D) ", ""))
                .filter(time -> !time.isZero() && time.compareTo(LONGEST) <= 0)
                .orElseThrow(() -> new InvalidField("time", "must look like 1d2h3m4s, from a second to ten years"));
        call.store().keys(COUNTDOWN).stream()
                .filter(key ->
                        remaining(key.substring(COUNTDOWN.length()), call).isEmpty())
                .forEach(call.store()::remove);
        keep(COUNTDOWN, name, call.now().plus(length), call);
        call.say(Says.COUNTDOWN_STARTED, name, call.duration(length, "full"));
    }

    private void stopCountdown(Call call) {
        String name = Words.name("name", call.argument(0));
        remaining(name, call)
                .ifPresentOrElse(
                        time -> call.say(Says.COUNTDOWN_STOPPED, name, call.duration(time, "full")),
                        () -> call.say(Says.COUNTDOWN_UNKNOWN, name));
        call.store().remove(COUNTDOWN + name);
    }

    private static void keep(String kind, String name, Instant moment, Call call) {
        call.store().put(kind + name, moment);
        if (call.store().keys(kind).size() > MOST_OF_EACH) {
            throw new InvalidField("channel", "has " + MOST_OF_EACH + " of these running already");
        }
    }
}
