package dev.hotsauce.trigger.rule;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.hotsauce.common.action.ActionBody;
import dev.hotsauce.common.action.Priority;
import dev.hotsauce.common.chat.Viewer;
import dev.hotsauce.common.event.LedgerOrder;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.common.input.Logins;
import dev.hotsauce.trigger.economy.Economy;
import dev.hotsauce.trigger.state.Counters;
import dev.hotsauce.trigger.variable.Variables;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One entry of a rule's {@code do}. A step fills in all of its texts before it acts, since a variable may make it start again. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
public sealed interface Step {
    int LONGEST_WAIT_SECONDS = 86_400;

    /** Throws {@link InvalidField} for a bad field. */
    void check();

    /** Throws {@link InvalidField} if a variable gave something unusable. */
    @Nullable
    Pause perform(Scene scene);

    /** With this, the rule waits to see how the step ends. If it fails, this is said and the rule stops. */
    default @Nullable String otherwise() {
        return null;
    }

    /** Says its text, or the next of its texts in turn. */
    @JsonTypeName("say")
    record Say(@Nullable String text, @Nullable List<String> texts) implements Step {
        public static final int MOST_TEXTS = 100;

        public static Say of(String text) {
            return new Say(text, null);
        }

        @Override
        public void check() {
            if (texts == null) {
                Variables.checkRequired("text", text);
            } else if (text == null) {
                Fields.requireCount("texts", texts, 1, MOST_TEXTS);
                Fields.each("texts", texts, Variables::checkRequired);
            } else {
                throw new InvalidField("texts", "cannot be given together with text");
            }
        }

        @Override
        public @Nullable Pause perform(Scene scene) {
            String line = scene.line(
                    texts == null
                            ? Objects.requireNonNull(text)
                            : texts.get(Math.floorMod(scene.usage().uses() - 1, texts.size())));
            return scene.answer(line, new ActionBody.Say(line), false);
        }
    }

    /** Answers in a thread, or plainly if no line set the rule off. */
    @JsonTypeName("reply")
    record Reply(String text) implements Step {
        @Override
        public void check() {
            Variables.checkRequired("text", text);
        }

        @Override
        public @Nullable Pause perform(Scene scene) {
            String line = scene.line(text);
            return scene.answer(
                    line, new ActionBody.Say(line, null, scene.facts().messageId()), false);
        }
    }

    @JsonTypeName("whisper")
    record Whisper(
            String text, @Nullable String user, @Nullable String otherwise) implements Step {
        @Override
        public void check() {
            Variables.checkRequired("text", text);
            checkUser(user);
        }

        @Override
        public @Nullable Pause perform(Scene scene) {
            Viewer to = scene.target(user);
            String line = scene.line(text);
            return scene.answer(line, new ActionBody.Whisper(to, line, null), otherwise != null);
        }
    }

    @JsonTypeName("wait")
    record Wait(Amount seconds, boolean howeverLate) implements Step {
        public Wait {
            seconds = Objects.requireNonNullElse(seconds, Amount.of(0));
        }

        @Override
        public void check() {
            seconds.check("seconds", 1, LONGEST_WAIT_SECONDS);
        }

        @Override
        public Pause perform(Scene scene) {
            return new Pause.ForTime(
                    Duration.ofSeconds(seconds.in(scene, "seconds", 1, LONGEST_WAIT_SECONDS)), howeverLate);
        }
    }

    @JsonTypeName("log")
    record Note(String text) implements Step {
        @Override
        public void check() {
            Variables.checkRequired("text", text);
        }

        @Override
        public @Nullable Pause perform(Scene scene) {
            scene.log(scene.text(text));
            return null;
        }
    }

    @JsonTypeName("timeout")
    record Timeout(
            @Nullable String user,
            Amount seconds,
            @Nullable String reason,
            @Nullable String otherwise) implements Step {
        public Timeout {
            seconds = Objects.requireNonNullElse(seconds, Amount.of(60));
        }

        @Override
        public void check() {
            checkUser(user);
            seconds.check("seconds", 1, ActionBody.LONGEST_TIMEOUT_SECONDS);
            Variables.check("reason", reason);
        }

        @Override
        public @Nullable Pause perform(Scene scene) {
            int length = (int) seconds.in(scene, "seconds", 1, ActionBody.LONGEST_TIMEOUT_SECONDS);
            return scene.send(
                    Priority.MODERATION,
                    new ActionBody.Timeout(scene.target(user), length, scene.reason(reason)),
                    otherwise != null);
        }
    }

    @JsonTypeName("ban")
    record Ban(
            @Nullable String user,
            @Nullable String reason,
            @Nullable String otherwise) implements Step {
        @Override
        public void check() {
            checkUser(user);
            Variables.check("reason", reason);
        }

        @Override
        public @Nullable Pause perform(Scene scene) {
            return scene.send(
                    Priority.MODERATION,
                    new ActionBody.Ban(scene.target(user), scene.reason(reason)),
                    otherwise != null);
        }
    }

    @JsonTypeName("unban")
    record Unban(@Nullable String user, @Nullable String otherwise) implements Step {
        @Override
        public void check() {
            checkUser(user);
        }

        @Override
        public @Nullable Pause perform(Scene scene) {
            return scene.send(Priority.MODERATION, new ActionBody.Unban(scene.target(user)), otherwise != null);
        }
    }

    /** Deletes the line that set the rule off. */
    @JsonTypeName("delete")
    record Delete(@Nullable String otherwise) implements Step {
        @Override
        public void check() {}

        @Override
        public @Nullable Pause perform(Scene scene) {
            String messageId = Objects.requireNonNullElse(scene.facts().messageId(), "");
            return scene.send(Priority.MODERATION, new ActionBody.Delete(messageId), otherwise != null);
        }
    }

    /** Always waits, so that later steps have the clip's address as {@code $(result)}. */
    @JsonTypeName("clip")
    record Clip(@Nullable String otherwise) implements Step {
        @Override
        public void check() {}

        @Override
        public @Nullable Pause perform(Scene scene) {
            return scene.send(scene.priority(), new ActionBody.Clip(), true);
        }
    }

    @JsonTypeName("commercial")
    record Commercial(Amount seconds, @Nullable String otherwise) implements Step {
        public Commercial {
            seconds = Objects.requireNonNullElse(seconds, Amount.of(30));
        }

        @Override
        public void check() {
            seconds.check("seconds", 1, 180);
        }

        @Override
        public @Nullable Pause perform(Scene scene) {
            return scene.send(
                    scene.priority(),
                    new ActionBody.Commercial((int) seconds.in(scene, "seconds", 1, 180)),
                    otherwise != null);
        }
    }

    @JsonTypeName("title")
    record Title(String text, @Nullable String otherwise) implements Step {
        @Override
        public void check() {
            Variables.checkRequired("text", text);
        }

        @Override
        public @Nullable Pause perform(Scene scene) {
            return scene.send(scene.priority(), new ActionBody.SetTitle(scene.text(text)), otherwise != null);
        }
    }

    @JsonTypeName("category")
    record Category(String text, @Nullable String otherwise) implements Step {
        @Override
        public void check() {
            Variables.checkRequired("text", text);
        }

        @Override
        public @Nullable Pause perform(Scene scene) {
            return scene.send(scene.priority(), new ActionBody.SetCategory(scene.text(text)), otherwise != null);
        }
    }

    /** Sets the counter, or else adds to it: 1 unless told. */
    @JsonTypeName("counter")
    record Count(
            String name, @Nullable Amount add, @Nullable Amount set) implements Step {
        @Override
        public void check() {
            if (Variables.checkRequired("name", name).isLiteral()) {
                Fields.counterName("name", name, "!");
            }
            if (add != null && set != null) {
                throw new InvalidField("set", "cannot be given together with add");
            }
            amount().check(set == null ? "add" : "set", -Counters.LARGEST, Counters.LARGEST);
        }

        @Override
        public @Nullable Pause perform(Scene scene) {
            String counter = Fields.counterName("name", scene.text(name), "!");
            long number = amount().in(scene, "amount", -Counters.LARGEST, Counters.LARGEST);
            if (set == null) {
                scene.state().counters().add(counter, number, scene.turn());
            } else {
                scene.state().counters().set(counter, number, scene.turn());
            }
            return null;
        }

        private Amount amount() {
            return set != null ? set : Objects.requireNonNullElse(add, Amount.of(1));
        }
    }

    @JsonTypeName("award")
    record Award(
            Amount points, @Nullable String user, @Nullable String otherwise) implements Step {
        public Award {
            points = Objects.requireNonNullElse(points, Amount.of(0));
        }

        @Override
        public void check() {
            checkUser(user);
            points.check("points", 1, LedgerOrder.LARGEST);
        }

        @Override
        public @Nullable Pause perform(Scene scene) {
            if (!Economy.isOn(scene.turn().settings())) {
                throw new InvalidField("module economy", "is switched off");
            }
            long amount = points.in(scene, "points", 1, LedgerOrder.LARGEST);
            Economy.award(
                    scene.knownTarget(user),
                    amount,
                    scene.rule().kind().label() + " " + scene.rule().name(),
                    scene.turn());
            return null;
        }
    }

    private static void checkUser(@Nullable String user) {
        if (user != null && Variables.check("user", user).isLiteral()) {
            Logins.parse("user", user);
        }
    }
}
