package dev.hotsauce.trigger.stock;

import dev.hotsauce.common.chat.ChatText;
import dev.hotsauce.common.chat.CommandLine;
import dev.hotsauce.common.chat.Viewer;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.common.module.Line;
import dev.hotsauce.common.moduleapi.Call;
import dev.hotsauce.common.moduleapi.Command;
import dev.hotsauce.common.moduleapi.Message;
import dev.hotsauce.common.moduleapi.ModuleDefinition;
import dev.hotsauce.common.moduleapi.ModuleInstance;
import dev.hotsauce.common.moduleapi.Room;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One poll at a time, in which each viewer has one vote. Votes go unanswered, to spare the sending budget. */
final class Polls implements ModuleInstance {
    enum Says implements Line {
        SAVED("Saved the poll @1@."),
        REMOVED("Removed the poll @1@."),
        UNKNOWN("There is no poll @1@."),
        STARTED("A poll has started! Vote with @1@vote and one of: @2@"),
        ALREADY_RUNNING("A poll is running already. End it first."),
        NONE_RUNNING("No poll is running."),
        RESULTS("So far: @1@"),
        ENDED("The poll has ended: @1@"),
        RESULT("@1@: @2@ (@3@%)");

        private final String defaultText;

        Says(String defaultText) {
            this.defaultText = defaultText;
        }

        @Override
        public String defaultText() {
            return defaultText;
        }
    }

    private static final String RUNNING = "running";
    private static final String SAVED = "saved/";
    private static final String VOTE = "vote/";
    private static final int MOST_OPTIONS = 12;
    private static final int LONGEST_OPTION = 25;
    private static final Pattern CLOSING_MARKS = Pattern.compile("[!?.,:;]+$");

    static final ModuleDefinition<Polls> DEFINITION = ModuleDefinition.of("polls", "Polls in chat", "1", Polls::new)
            .strings(Says.values())
            .command(
                    Command.forModerators("poll", "Saves a poll with its options, or starts a saved one")
                            .usage("<name> [options], or run, results, end or remove", ".+"),
                    Polls::saveOrStart)
            .command(
                    Command.forModerators("poll run", "Starts a poll without a name")
                            .usage("<option> <option>…", "\\S+ .+"),
                    (polls, call) -> polls.start(new Poll("", optionsIn(call, 0)), call))
            .command(Command.forModerators("poll results", "Shows the votes so far"), Polls::showResults)
            .command(Command.forModerators("poll end", "Ends the poll and shows its results"), Polls::end)
            .command(
                    Command.forModerators("poll remove", "Removes a saved poll").usage("<name>", "\\S+"), Polls::remove)
            .command(
                    Command.of("vote", "Votes in the poll"),
                    (polls, call) -> polls.vote(call.sender(), call.argument(0), call))
            .variable("poll", Polls::variable)
            .build();

    record Poll(String name, List<String> options) {}

    private @Nullable Poll running;
    private List<String> folded = List.of();
    private long[] votes = {};

    @Override
    public void load(Room room) {
        room.store().get(RUNNING, Poll.class).ifPresent(this::open);
        room.store()
                .keys(VOTE)
                .forEach(key -> votes[room.store().get(key, Integer.class).orElseThrow()]++);
    }

    @Override
    public boolean hearsChat() {
        return running != null;
    }

    @Override
    public void handle(Message message, Room room) {
        if (running != null && !message.command()) {
            vote(message.sender(), message.text().split(" ", 2)[0], room);
        }
    }

    private static List<String> optionsIn(Call call, int first) {
        List<String> options = call.arguments().stream()
                .skip(first)
                .map(option -> option.replaceFirst("(?<=.),$", ""))
                .toList();
        if (options.size() < 2
                || options.size() > MOST_OPTIONS
                || options.stream().map(CommandLine::fold).distinct().count() < options.size()
                || options.stream().anyMatch(option -> ChatText.length(option) > LONGEST_OPTION)) {
            throw new InvalidField(
                    "options",
                    "must be 2 to " + MOST_OPTIONS + " different words of up to " + LONGEST_OPTION + " characters");
        }
        return options;
    }

    private void saveOrStart(Call call) {
        String name = Words.name("name", call.argument(0));
        if (call.arguments().size() == 1) {
            call.store()
                    .get(SAVED + name, Poll.class)
                    .ifPresentOrElse(poll -> start(poll, call), () -> call.say(Says.UNKNOWN, name));
        } else {
            call.store().put(SAVED + name, new Poll(name, optionsIn(call, 1)));
            call.say(Says.SAVED, name);
        }
    }

    private void remove(Call call) {
        String name = Words.name("name", call.argument(0));
        call.say(call.store().get(SAVED + name, Poll.class).isPresent() ? Says.REMOVED : Says.UNKNOWN, name);
        call.store().remove(SAVED + name);
    }

    private void start(Poll poll, Call call) {
        if (running != null) {
            call.say(Says.ALREADY_RUNNING);
            return;
        }
        call.store().put(RUNNING, poll);
        open(poll);
        call.say(Says.STARTED, call.channel().prefix(), String.join(", ", poll.options()));
    }

    private void open(Poll poll) {
        running = poll;
        folded = poll.options().stream().map(CommandLine::fold).toList();
        votes = new long[folded.size()];
    }

    private void vote(Viewer voter, String written, Room room) {
        String word = CommandLine.fold(written);
        int option = folded.contains(word)
                ? folded.indexOf(word)
                : folded.indexOf(CLOSING_MARKS.matcher(word).replaceFirst(""));
        if (running != null
                && option >= 0
                && room.store().get(VOTE + voter.id(), Integer.class).isEmpty()) {
            room.store().put(VOTE + voter.id(), option);
            votes[option]++;
        }
    }

    private void showResults(Call call) {
        if (running == null) {
            call.say(Says.NONE_RUNNING);
        } else {
            call.say(Says.RESULTS, results(running, call));
        }
    }

    private void end(Call call) {
        if (running == null) {
            call.say(Says.NONE_RUNNING);
            return;
        }
        call.say(Says.ENDED, results(running, call));
        call.store().remove(RUNNING);
        call.store().keys(VOTE).forEach(call.store()::remove);
        running = null;
    }

    private String results(Poll poll, Room room) {
        long total = Math.max(1, Arrays.stream(votes).sum());
        return IntStream.range(0, votes.length)
                .boxed()
                .sorted(Comparator.comparingLong(option -> -votes[option]))
                .map(option -> room.text(
                        Says.RESULT,
                        poll.options().get(option),
                        votes[option],
                        Math.round(100.0 * votes[option] / total)))
                .collect(Collectors.joining(", "));
    }

    private String variable(Room room, List<String> arguments) {
        Poll poll = running;
        return poll == null
                ? ModuleDefinition.NOT_AVAILABLE
                : switch (Words.at(arguments, 0)) {
                    case "", "name" -> poll.name();
                    case "options" -> String.join(", ", poll.options());
                    case "votes" -> Long.toString(Arrays.stream(votes).sum());
                    case "results" -> results(poll, room);
                    default -> ModuleDefinition.NOT_AVAILABLE;
                };
    }
}
