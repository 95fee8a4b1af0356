package dev.hotsauce.trigger.variable;

import dev.hotsauce.common.chat.ChatText;
import dev.hotsauce.common.chat.CommandLine;
import dev.hotsauce.common.event.StreamState;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.common.input.Logins;
import dev.hotsauce.common.module.Line;
import dev.hotsauce.trigger.catalogue.Catalogue;
import dev.hotsauce.trigger.rule.Amount;
import dev.hotsauce.trigger.rule.Fields;
import dev.hotsauce.trigger.rule.Scene;
import dev.hotsauce.trigger.template.Template;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The variables that every template can use, and the way to those of the modules. */
public final class Variables {

    private static final Pattern ARGUMENT = Pattern.compile("-?[1-9][0-9]{0,2}");

    private static final Map<String, Variable> NAMED = Map.ofEntries(
            plain("name", scene -> scene.facts().userName()),
            plain("user", scene -> scene.facts().userName()),
            Map.entry(
                    "login",
                    (scene, arguments) -> first(arguments).isEmpty()
                            ? scene.facts().userLogin()
                            : Logins.parse("user", first(arguments))),
            plain("touser", Variables::addressee),
            plain("query", scene -> String.join(" ", scene.facts().arguments())),
            plain("message", scene -> scene.facts().text()),
            plain("bits", scene -> scene.facts().bits()),
            plain("count", Variables::count),
            plain("channel", scene -> scene.turn().settings().login()),
            plain("botname", scene -> scene.turn().settings().botLogin()),
            plain("botversion", scene -> scene.state().platform().version()),
            plain("remaining", scene -> scene.facts().value("remaining")),
            plain("result", scene -> scene.facts().value("result")),
            Map.entry("event", Variables::eventValue),
            Map.entry("group", Variables::group),
            Map.entry(
                    "uptime",
                    (scene, arguments) -> Durations.format(
                            Duration.between(
                                    scene.state().platform().startedAt(),
                                    scene.turn().now()),
                            first(arguments),
                            scene.turn())),
            Map.entry("time", TimeVariables::time),
            Map.entry("until", (scene, arguments) -> TimeVariables.span(scene, arguments, true)),
            Map.entry("since", (scene, arguments) -> TimeVariables.span(scene, arguments, false)),
            Map.entry("followage", TimeVariables::followAge),
            Map.entry("math", (scene, arguments) -> Arithmetic.shown(String.join(",", arguments))),
            Map.entry("urlencode", WebVariables::urlEncoded),
            Map.entry("formencode", WebVariables::formEncoded),
            Map.entry(WebVariables.FETCH, WebVariables::fetch),
            Map.entry(
                    "pick",
                    (scene, arguments) ->
                            Chance.among(arguments).draw(scene.turn().random())),
            Map.entry(
                    "randint",
                    (scene, arguments) ->
                            Chance.between(arguments).draw(scene.turn().random())),
            Map.entry(
                    "rand",
                    (scene, arguments) ->
                            Chance.parse(arguments).draw(scene.turn().random())),
            Map.entry("string", Variables::string),
            Map.entry("jtv", StreamVariables::named),
            Map.entry("game", (scene, arguments) -> StreamVariables.fact(scene, first(arguments), StreamState::game)),
            Map.entry("title", (scene, arguments) -> StreamVariables.fact(scene, first(arguments), StreamState::title)),
            Map.entry(
                    "viewers",
                    (scene, arguments) -> StreamVariables.fact(scene, first(arguments), StreamState::viewers)),
            Map.entry("streamuptime", StreamVariables::uptime));

    /** For arguments that the author wrote out, and that can so be refused on saving. */
    private static final Map<String, Consumer<List<String>>> ARGUMENT_CHECKS = Map.ofEntries(
            Map.entry("time", TimeVariables::checkTime),
            Map.entry("until", arguments -> Moment.parse(first(arguments))),
            Map.entry("since", arguments -> Moment.parse(first(arguments))),
            Map.entry("math", arguments -> Arithmetic.valueOf(String.join(",", arguments))),
            Map.entry("rand", Chance::parse),
            Map.entry("randint", Chance::between),
            Map.entry("pick", Chance::among),
            Map.entry("counter", Variables::checkCounter),
            Map.entry("add", Variables::checkCounter),
            Map.entry("sub", Variables::checkCounter),
            Map.entry("set", Variables::checkCounter));

    private Variables() {}

    public static List<String> names() {
        return NAMED.keySet().stream().sorted().toList();
    }

    public static Template checkRequired(String field, @Nullable String template) {
        if (template == null || ChatText.oneLine(template).isEmpty()) {
            throw new InvalidField(field, "must not be blank");
        }
        return check(field, template);
    }

    /** Throws {@link InvalidField} with the place of the fault. */
    public static Template check(String field, @Nullable String template) {
        Template parsed = Template.parse(field, Objects.requireNonNullElse(template, ""), Map.of());
        parsed.calls()
                .filter(call -> call.arguments().stream().allMatch(Variables::isWrittenOut))
                .forEach(call -> {
                    try {
                        ARGUMENT_CHECKS
                                .getOrDefault(call.name(), any -> {})
                                .accept(call.arguments().stream()
                                        .map(argument ->
                                                argument.withoutVariables().strip())
                                        .toList());
                    } catch (InvalidField bad) {
                        throw new InvalidField(
                                field,
                                "has a bad $(" + call.name() + ") at character " + call.position() + ": its "
                                        + bad.getMessage());
                    }
                });
        WebVariables.check(field, parsed);
        return parsed;
    }

    public static Template.Values in(Scene scene) {
        return new Template.Values() {
            @Override
            public boolean knows(String name) {
                return variableIn(scene, name) != null
                        || name.startsWith("!")
                        || ARGUMENT.matcher(name).matches();
            }

            @Override
            public String valueOf(String name, List<String> arguments) {
                return scene.recall().valueOf(() -> evaluate(scene, name, arguments));
            }

            @Override
            public String within(String outer, String inner, String value) {
                return WebVariables.within(outer, inner, value);
            }
        };
    }

    static String first(List<String> arguments) {
        return arguments.isEmpty() ? "" : arguments.get(0);
    }

    /** In a phrase trigger, a name in braces is a variable too. */
    private static boolean isWrittenOut(Template argument) {
        return argument.isLiteral() && !argument.withoutVariables().contains("{");
    }

    private static String evaluate(Scene scene, String name, List<String> arguments) {
        if (name.startsWith("!")) {
            return commandText(scene, ChatText.oneLine(name.substring(1) + " " + first(arguments)));
        }
        Variable variable = variableIn(scene, name);
        try {
            return variable == null
                    ? argument(scene.facts().arguments(), Integer.parseInt(name))
                    : variable.valueIn(scene, arguments);
        } catch (InvalidField unusable) {
            return Template.NOT_AVAILABLE;
        }
    }

    private static @Nullable Variable variableIn(Scene scene, String name) {
        Variable always = NAMED.get(name);
        return always != null
                ? always
                : scene.state()
                        .catalogue()
                        .variable(name)
                        .filter(known -> scene.turn().settings().switchedOn(known.module()))
                        .map(Catalogue.Registered::variable)
                        .orElse(null);
    }

    private static void checkCounter(List<String> arguments) {
        Fields.counterName("counter's name", first(arguments), "!");
        if (arguments.size() > 1
                && !arguments.get(1).isEmpty()
                && Amount.wholeNumber(arguments.get(1)).isEmpty()) {
            throw new InvalidField("amount", "must be a whole number");
        }
    }

    /** One of the strings of the module whose rule is running, with the other arguments for its placeholders. */
    private static String string(Scene scene, List<String> arguments) {
        String key = first(arguments);
        return scene.state()
                .catalogue()
                .manifest(scene.turn().module())
                .map(module -> module.strings().get(key))
                .map(text -> scene.turn()
                        .text(
                                scene.inOwnLanguages(Line.of(key, text)),
                                arguments.stream().skip(1).toArray()))
                .orElse(Template.NOT_AVAILABLE);
    }

    private static Map.Entry<String, Variable> plain(String name, Function<Scene, Object> value) {
        return Map.entry(name, (scene, arguments) -> String.valueOf(value.apply(scene)));
    }

    /** A negative position means that argument and all after it. */
    private static String argument(List<String> words, int position) {
        int index = Math.abs(position) - 1;
        return index >= words.size()
                ? ""
                : String.join(" ", words.subList(index, position < 0 ? words.size() : index + 1));
    }

    private static String addressee(Scene scene) {
        String named = first(scene.facts().arguments()).replaceFirst("^@+", "");
        return named.isEmpty() ? scene.facts().userName() : named;
    }

    /** It goes up once in a run, however often the run shows it. */
    private static String count(Scene scene) {
        if (!scene.facts().values().containsKey("$count")) {
            scene.state().record(scene.rule(), scene.usage().counted(), scene.turn());
            scene.learn("$count", scene.usage().count());
        }
        return scene.facts().value("$count");
    }

    private static String eventValue(Scene scene, List<String> arguments) {
        String value = scene.facts().value(first(arguments));
        return value.isEmpty() && first(arguments).equals("trigger.name") ? "unknown" : value;
    }

    private static String group(Scene scene, List<String> arguments) {
        String which = arguments.isEmpty() ? "0" : arguments.get(0);
        if (which.matches("\\d{1,3}") && scene.facts().values().get("groups") instanceof List<?> groups) {
            return Integer.parseInt(which) < groups.size() ? String.valueOf(groups.get(Integer.parseInt(which))) : "";
        }
        return scene.facts().value("group." + which);
    }

    private static String commandText(Scene scene, String name) {
        return scene.state()
                .rules()
                .customCommand(CommandLine.fold(name))
                .map(command -> ChatText.oneLine(
                        Template.parse("response", command.response(), Map.of()).withoutVariables()))
                .orElse("");
    }
}
