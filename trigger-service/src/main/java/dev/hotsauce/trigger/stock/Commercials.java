package dev.hotsauce.trigger.stock;

import dev.hotsauce.common.action.ActionBody;
import dev.hotsauce.common.action.Outcome;
import dev.hotsauce.common.event.ActionOutcome;
import dev.hotsauce.common.module.Line;
import dev.hotsauce.common.moduleapi.Call;
import dev.hotsauce.common.moduleapi.Command;
import dev.hotsauce.common.moduleapi.Message;
import dev.hotsauce.common.moduleapi.ModuleDefinition;
import dev.hotsauce.common.moduleapi.ModuleInstance;
import dev.hotsauce.common.moduleapi.Room;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Runs a commercial when enough time has passed and chat is lively, after a warning. */
final class Commercials implements ModuleInstance {
    enum Says implements Line {
        ON("Automatic commercials are on: @1@s every @2@ minutes, if chat has had @3@ messages."),
        OFF("Automatic commercials are off."),
        DELAY("Commercials are at least @1@ minutes apart."),
        MESSAGES("A commercial needs @1@ messages within the delay."),
        LENGTH("Commercials last @1@ seconds."),
        WARNING("A commercial starts in @1@ seconds. Moderators can stop it with @2@cancelad"),
        CANCELLED("The commercial is cancelled."),
        RUNNING("The commercial is running."),
        FAILED("The commercial did not run. @1@"),
        STATE_ON("on"),
        STATE_OFF("off");

        private final String defaultText;

        Says(String defaultText) {
            this.defaultText = defaultText;
        }

        @Override
        public String defaultText() {
            return defaultText;
        }
    }

    private static final String WARNED = "warned";
    private static final String LENGTHS = "30|60|90";
    private static final Duration WARNING = Duration.ofSeconds(15);

    /** One that comes later than this would surprise a chat that was warned long ago. */
    private static final Duration LATEST = Duration.ofSeconds(30);

    static final ModuleDefinition<Commercials> DEFINITION = ModuleDefinition.of(
                    "commercials", "Commercials, automatic or by command", "1", Commercials::new)
            .strings(Says.values())
            .command(
                    Command.forAdmins("commercial", "Runs a commercial now")
                            .usage("[30|60|90], or on, off, delay, messages or length", "(" + LENGTHS + ")?"),
                    Commercials::runNow)
            .command(Command.forAdmins("commercial on", "Runs commercials automatically"), Commercials::switchOn)
            .command(Command.forAdmins("commercial off", "Stops automatic commercials"), Commercials::switchOff)
            .command(
                    Command.forAdmins("commercial delay", "Sets the minutes between commercials")
                            .usage("<minutes>", Words.NUMBER),
                    Commercials::delay)
            .command(
                    Command.forAdmins("commercial messages", "Sets how much chat a commercial needs")
                            .usage("<number>", Words.NUMBER),
                    Commercials::messages)
            .command(
                    Command.forAdmins("commercial length", "Sets how long commercials last")
                            .usage(LENGTHS, LENGTHS),
                    Commercials::length)
            .command(
                    Command.forModerators("cancelad", "Cancels the commercial that was just announced"),
                    Commercials::cancel)
            .variable("commercial", Commercials::variable)
            .build();

    record Plan(boolean on, int minutes, int messages, int seconds) {}

    private final Deque<Instant> latestLines = new ArrayDeque<>(0);
    private Plan plan = new Plan(false, 15, 20, 30);
    private Instant delayFrom = Instant.EPOCH;

    @Override
    public void load(Room room) {
        plan = room.store().get("plan", Plan.class).orElse(plan);
        delayFrom = room.store().get("delay-from", Instant.class).orElse(delayFrom);
    }

    @Override
    public void unload(Room room) {
        withdrawWarning(room);
    }

    @Override
    public boolean hearsChat() {
        return plan.on();
    }

    @Override
    public void handle(Message message, Room room) {
        latestLines.add(room.now());
        while (latestLines.size() > plan.messages()) {
            latestLines.remove();
        }
        Instant delayAgo = room.now().minus(Duration.ofMinutes(plan.minutes()));
        // Another chat service does not say whether its stream is live.
        boolean live = room.stream().live() || room.channel().bridged();
        if (live
                && !delayFrom.isAfter(delayAgo)
                && latestLines.size() == plan.messages()
                && !latestLines.element().isBefore(delayAgo)) {
            restartDelay(room);
            room.store().put(WARNED, room.now().plus(WARNING));
            room.schedule(WARNED, room.now().plus(WARNING));
            room.say(Says.WARNING, WARNING.toSeconds(), room.channel().prefix());
        }
    }

    @Override
    public void timeCame(String timer, Instant dueAt, Room room) {
        if (room.store().get(WARNED, Instant.class).filter(dueAt::equals).isPresent()) {
            room.store().remove(WARNED);
            if (!room.now().isAfter(dueAt.plus(LATEST))) {
                run(plan.seconds(), room);
            }
        }
    }

    @Override
    public void actionEnded(ActionOutcome outcome, Room room) {
        room.say(outcome.outcome() == Outcome.DONE ? Says.RUNNING : Says.FAILED, outcome.detail());
    }

    private void runNow(Call call) {
        withdrawWarning(call);
        run(call.arguments().isEmpty() ? plan.seconds() : Integer.parseInt(call.argument(0)), call);
    }

    private void run(int seconds, Room room) {
        restartDelay(room);
        room.actAndReport(new ActionBody.Commercial(seconds));
    }

    private void cancel(Call call) {
        if (call.store().get(WARNED, Instant.class).filter(call.now()::isBefore).isPresent()) {
            withdrawWarning(call);
            call.say(Says.CANCELLED);
        }
    }

    private void switchOn(Call call) {
        if (!plan.on()) {
            restartDelay(call);
        }
        keep(new Plan(true, plan.minutes(), plan.messages(), plan.seconds()), call);
        call.say(Says.ON, plan.seconds(), plan.minutes(), plan.messages());
    }

    private void switchOff(Call call) {
        withdrawWarning(call);
        keep(new Plan(false, plan.minutes(), plan.messages(), plan.seconds()), call);
        call.say(Says.OFF);
    }

    private void delay(Call call) {
        keep(
                new Plan(
                        plan.on(),
                        (int) Words.number("minutes", call.argument(0), 15, 1_440),
                        plan.messages(),
                        plan.seconds()),
                call);
        call.say(Says.DELAY, plan.minutes());
    }

    private void messages(Call call) {
        keep(
                new Plan(
                        plan.on(),
                        plan.minutes(),
                        (int) Words.number("number", call.argument(0), 15, 1_000),
                        plan.seconds()),
                call);
        call.say(Says.MESSAGES, plan.messages());
    }

    private void length(Call call) {
        keep(new Plan(plan.on(), plan.minutes(), plan.messages(), Integer.parseInt(call.argument(0))), call);
        call.say(Says.LENGTH, plan.seconds());
    }

    private String variable(Room room, List<String> arguments) {
        return switch (Words.at(arguments, 0)) {
            case "", "state" -> room.text(plan.on() ? Says.STATE_ON : Says.STATE_OFF);
            case "delay" -> Integer.toString(plan.minutes());
            case "messages" -> Integer.toString(plan.messages());
            case "length" -> Integer.toString(plan.seconds());
            default -> ModuleDefinition.NOT_AVAILABLE;
        };
    }

    private void restartDelay(Room room) {
        delayFrom = room.now();
        room.store().put("delay-from", delayFrom);
    }

    private static void withdrawWarning(Room room) {
        if (room.store().get(WARNED, Instant.class).isPresent()) {
            room.store().remove(WARNED);
            room.cancel(WARNED);
        }
    }

    private void keep(Plan changed, Room room) {
        room.store().put("plan", changed);
        plan = changed;
    }
}
