package dev.hotsauce.trigger.rule;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.hotsauce.common.event.LedgerOrder;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.common.input.Logins;
import dev.hotsauce.common.input.TimeZones;
import dev.hotsauce.trigger.match.Phrase;
import dev.hotsauce.trigger.match.Regexes;
import dev.hotsauce.trigger.state.People;
import dev.hotsauce.trigger.variable.Variables;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One entry of a rule's {@code when}. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
public sealed interface Condition {
    int LONGEST_LIST = 1_000;

    /** Throws {@link InvalidField} for a bad field. */
    void addTo(RuleBuilder rule);

    /** Makes the rule a command, which competes with the channel's other commands. */
    @JsonTypeName("command")
    record Command(
            String name, List<String> aliases, @Nullable String prefix, boolean caseSensitive) implements Condition {
        public Command {
            name = Objects.requireNonNullElse(name, "");
            aliases = Objects.requireNonNullElse(aliases, List.of());
        }

        @Override
        public void addTo(RuleBuilder rule) {
            String mark = prefix == null ? "!" : Fields.ownPrefix(prefix);
            List<String> names = new ArrayList<>(Fields.aliases(aliases, mark));
            names.add(0, Fields.commandName("name", name, mark));
            rule.command(new Rule.Invocation(names, prefix, caseSensitive));
        }
    }

    @JsonTypeName("keyword")
    record Keyword(List<String> keywords, boolean caseSensitive) implements Condition {
        public Keyword {
            keywords = Objects.requireNonNullElse(keywords, List.of());
        }

        @Override
        public void addTo(RuleBuilder rule) {
            rule.phrases(
                    "keywords",
                    "",
                    keywords.stream()
                            .map(word -> new Phrase(word, Phrase.Match.CONTAINS, false, caseSensitive))
                            .toList());
        }
    }

    @JsonTypeName("phrase")
    record Phrases(List<Phrase> phrases) implements Condition {
        public Phrases {
            phrases = Objects.requireNonNullElse(phrases, List.of());
        }

        @Override
        public void addTo(RuleBuilder rule) {
            rule.phrases("phrases", ".text", phrases);
        }
    }

    /** Its groups reach the steps as {@code $(group 1)} or {@code $(group name)}. */
    @JsonTypeName("regex")
    record Regex(String pattern, boolean ignoreCase) implements Condition {
        public Regex {
            pattern = Objects.requireNonNullElse(pattern, "");
        }

        @Override
        public void addTo(RuleBuilder rule) {
            var compiled = Regexes.compile("pattern", pattern, !ignoreCase);
            rule.weigh(Regexes.weightOf(compiled));
            rule.check(Check.that(Check.Cost.PATTERN, scene -> scene.capture(compiled), "the pattern does not match"));
        }
    }

    @JsonTypeName("user")
    record Users(List<String> users, Mode mode) implements Condition {
        public enum Mode {
            @JsonProperty("allow")
            ALLOW,
            @JsonProperty("deny")
            DENY
        }

        public Users {
            users = Objects.requireNonNullElse(users, List.of());
            mode = Objects.requireNonNullElse(mode, Mode.ALLOW);
        }

        @Override
        public void addTo(RuleBuilder rule) {
            Fields.requireCount("users", users, 1, LONGEST_LIST);
            Set<String> listed = new HashSet<>();
            Fields.each("users", users, (field, user) -> listed.add(Logins.parse(field, user)));
            boolean allow = mode == Mode.ALLOW;
            rule.check(Check.that(
                    Check.Cost.SENDER,
                    scene -> (listed.contains(scene.facts().userLogin())
                                    || listed.contains(scene.facts().userId()))
                            == allow,
                    allow ? "the sender is not on its allow list" : "the sender is on its deny list"));
        }
    }

    @JsonTypeName("level")
    record AtLeast(Audience level) implements Condition {
        public AtLeast {
            level = Objects.requireNonNullElse(level, Audience.VIEWER);
        }

        @Override
        public void addTo(RuleBuilder rule) {
            rule.audience(level);
        }
    }

    @JsonTypeName("moderator")
    record Moderator() implements Condition {
        @Override
        public void addTo(RuleBuilder rule) {
            rule.audience(Audience.MODERATOR);
        }
    }

    @JsonTypeName("subscriber")
    record Subscriber(int minMonths) implements Condition {
        @Override
        public void addTo(RuleBuilder rule) {
            InvalidField.requireBetween("minMonths", minMonths, 0, 1_200);
            rule.check(Check.that(Check.Cost.SENDER, scene -> scene.facts().fromSubscriber(), "needs a subscriber"));
            rule.check(Check.that(
                    Check.Cost.SENDER,
                    scene -> scene.facts().subMonths() >= minMonths,
                    "needs " + minMonths + " subscribed months"));
        }
    }

    @JsonTypeName("vip")
    record Vip() implements Condition {
        @Override
        public void addTo(RuleBuilder rule) {
            rule.check(Check.that(Check.Cost.SENDER, scene -> scene.facts().fromVip(), "needs a VIP"));
        }
    }

    @JsonTypeName("regular")
    record Regular() implements Condition {
        @Override
        public void addTo(RuleBuilder rule) {
            rule.check(Check.that(Check.Cost.SENDER, Scene::fromRegular, "needs a regular"));
        }
    }

    /** Exclusion wins, and an empty allow list admits everyone. */
    @JsonTypeName("roles")
    record Roles(List<Role> allow, List<Role> deny) implements Condition {
        public Roles {
            allow = Objects.requireNonNullElse(allow, List.of());
            deny = Objects.requireNonNullElse(deny, List.of());
        }

        @Override
        public void addTo(RuleBuilder rule) {
            deny.stream()
                    .distinct()
                    .forEach(role -> rule.check(Check.that(
                            Check.Cost.SENDER,
                            scene -> !role.heldIn(scene),
                            "the role " + role.label() + " is excluded")));
            List<Role> allowed = allow.stream().distinct().toList();
            if (!allowed.isEmpty()) {
                String names = allowed.stream().map(Role::label).collect(Collectors.joining(" or "));
                rule.check(Check.that(
                        Check.Cost.SENDER,
                        scene -> allowed.stream().anyMatch(role -> role.heldIn(scene)),
                        "needs the role " + names));
            }
        }
    }

    @JsonTypeName("notBot")
    record NotBot() implements Condition {
        @Override
        public void addTo(RuleBuilder rule) {
            rule.check(Check.that(
                    Check.Cost.SENDER,
                    scene -> !scene.state().lists(People.BOTS, scene.facts().userId()),
                    "the sender is a listed bot"));
        }
    }

    @JsonTypeName("bits")
    record Bits(int min) implements Condition {
        @Override
        public void addTo(RuleBuilder rule) {
            InvalidField.requireBetween("min", min, 0, Integer.MAX_VALUE);
            rule.check(Check.that(
                    Check.Cost.TEXT, scene -> scene.facts().bits() >= min, "needs a cheer of " + min + " bits"));
        }
    }

    @JsonTypeName("stream")
    record StreamIs(StreamCondition state) implements Condition {
        public StreamIs {
            state = Objects.requireNonNullElse(state, StreamCondition.ONLINE);
        }

        @Override
        public void addTo(RuleBuilder rule) {
            boolean online = state == StreamCondition.ONLINE;
            if (state != StreamCondition.ALWAYS) {
                rule.check(Check.that(
                        Check.Cost.CHANNEL,
                        scene -> scene.state().stream().live() == online,
                        online ? "the stream is offline" : "the stream is online"));
            }
        }
    }

    /** Includes the hour {@code from} and not the hour {@code until}, and may span midnight. */
    @JsonTypeName("hours")
    record Hours(int from, int until, @Nullable String timeZone) implements Condition {
        @Override
        public void addTo(RuleBuilder rule) {
            InvalidField.requireBetween("from", from, 0, 23);
            InvalidField.requireBetween("until", until, 0, 24);
            if (from == until) {
                throw new InvalidField("until", "must differ from 'from'");
            }
            ZoneId own = timeZone == null ? null : TimeZones.parse("timeZone", timeZone);
            rule.check(Check.that(
                    Check.Cost.CHANNEL,
                    scene -> includes(scene.turn()
                            .now()
                            .atZone(own == null ? scene.zone() : own)
                            .getHour()),
                    "it is outside the hours " + from + " to " + until));
        }

        private boolean includes(int hour) {
            return from < until ? hour >= from && hour < until : hour >= from || hour < until;
        }
    }

    /** Counts the channel's lines since the rule last fired. */
    @JsonTypeName("chatLines")
    record ChatLines(int min) implements Condition {
        @Override
        public void addTo(RuleBuilder rule) {
            InvalidField.requireBetween("min", min, 0, Integer.MAX_VALUE);
            rule.check(Check.that(
                    Check.Cost.CHANNEL,
                    scene -> scene.state().chatters().lines() - scene.usage().linesAtLastUse() >= min,
                    "chat has had fewer than " + min + " lines since it last fired"));
        }
    }

    @JsonTypeName("cooldown")
    record Rest(int seconds, Boolean perUser, String notice) implements Condition {
        public Rest {
            perUser = Objects.requireNonNullElse(perUser, true);
            notice = Objects.requireNonNullElse(notice, "");
        }

        @Override
        public void addTo(RuleBuilder rule) {
            InvalidField.requireBetween("seconds", seconds, 0, CooldownGate.LONGEST_SECONDS);
            Variables.check("notice", notice);
            rule.cooldown(seconds, perUser, notice);
        }
    }

    /** The sender pays it when the rule fires. While the economy is off it is free. */
    @JsonTypeName("cost")
    record Cost(long points) implements Condition {
        @Override
        public void addTo(RuleBuilder rule) {
            InvalidField.requireBetween("points", points, 0, LedgerOrder.LARGEST);
            rule.price(points);
        }
    }

    @JsonTypeName("expression")
    record Cel(String cel) implements Condition {
        public Cel {
            cel = Objects.requireNonNullElse(cel, "");
        }

        @Override
        public void addTo(RuleBuilder rule) {
            rule.expression(cel);
        }
    }

    @JsonTypeName("custom")
    record Custom(String name) implements Condition {
        public Custom {
            name = Objects.requireNonNullElse(name, "");
        }

        @Override
        public void addTo(RuleBuilder rule) {
            rule.custom(name);
        }
    }
}
