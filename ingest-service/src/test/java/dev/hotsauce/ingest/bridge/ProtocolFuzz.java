package dev.hotsauce.ingest.bridge;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hotsauce.common.action.Action;
import dev.hotsauce.common.action.ActionBody;
import dev.hotsauce.common.action.Cause;
import dev.hotsauce.common.action.Priority;
import dev.hotsauce.common.channel.BridgeIds;
import dev.hotsauce.common.chat.ChatText;
import dev.hotsauce.common.chat.Viewer;
import dev.hotsauce.common.input.InvalidField;
import java.time.Instant;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** The input is tried as a client's whole line, and as the value of each field of a {@code msg}. */
public final class ProtocolFuzz {
    private static final String CHANNEL = BridgeIds.channel("den");
    private static final Cause CAUSE = new Cause("1", Instant.EPOCH, "base", "echo");
    private static final String TOKEN = "a-secret-token";

    /** Whatever any client's library may take for the end of a line, and what UTF-8 cannot carry. */
    private static final Pattern ONE_LINE = Pattern.compile("[^\\p{Cc}\\p{Zl}\\p{Zp}\\p{Cs}]++\n");

    private static final Pattern IRC_COMMAND = Pattern.compile("^ *(/|\\.\\p{L})");

    private ProtocolFuzz() {}

    public static void fuzzerTestOneInput(byte[] input) {
        String text = new String(input, UTF_8);
        take(text + TOKEN, request -> {});
        take(text, request -> {
            aFlagIsSetByTrueOrAnyNumberButZero(request);
            aPunishmentNamesTheSameUser(request);
            anEchoIsOneLineAndNoCommand(request);
        });
        take(messageWith("\"op\": " + text), ProtocolFuzz::aFlagIsSetByTrueOrAnyNumberButZero);
        take(messageWith("\"user\": \"" + text + '"'), ProtocolFuzz::aPunishmentNamesTheSameUser);
        take(messageWith("\"msg\": \"" + text + '"'), ProtocolFuzz::anEchoIsOneLineAndNoCommand);
    }

    private static void take(String line, Consumer<Request> check) {
        try {
            check.accept(Request.parse(line));
        } catch (InvalidField refused) {
            if (refused.field().equals("line") || refused.field().equals("cmd")) {
                assertThat(refused.getMessage()).doesNotContain(TOKEN);
            }
            Request error = asTheClientReads(Reply.error(refused.getMessage()));
            assertThat(error.required("msg")).isEqualTo(refused.getMessage()).hasSizeLessThan(ChatText.LONGEST);
        }
    }

    private static void aFlagIsSetByTrueOrAnyNumberButZero(Request request) {
        JsonNode op = request.data().path("op");
        assertThat(request.flag("op")).as("%s", op).isEqualTo(op.booleanValue() || op.doubleValue() != 0);
    }

    private static void aPunishmentNamesTheSameUser(Request request) {
        Viewer user = BridgeIds.user(CHANNEL, request.required("user"));
        assertThat(ChatText.length(user.displayName())).isBetween(1, 64);
        Request ban = sent(new ActionBody.Ban(user, "spam"));
        assertThat(ban.command()).isEqualTo("ban");
        assertThat(accepted(() -> BridgeIds.user(CHANNEL, ban.required("user"))))
                .isEqualTo(user);
    }

    private static void anEchoIsOneLineAndNoCommand(Request request) {
        String written = request.required("msg");
        Request say = sent(new ActionBody.Say(written));
        assertThat(say.command()).isEqualTo("say");
        String said = say.data().path("msg").textValue();
        assertThat(said).doesNotContainPattern(IRC_COMMAND);
        String line = ChatText.oneLine(written);
        assertThat(line).endsWith(said);
        assertThat(line.substring(0, line.length() - said.length())).matches("[/. ]*+");
    }

    private static Request sent(ActionBody body) {
        Action action = new Action("1", "bot", CHANNEL, Priority.REPLY, CAUSE, false, body);
        return asTheClientReads(Translation.of(action).orElseThrow().reply());
    }

    private static Request asTheClientReads(Reply reply) {
        String line = reply.line();
        assertThat(line).matches(ONE_LINE);
        return accepted(() -> Request.parse(line));
    }

    /** A refusal of what the bot wrote itself must not pass for a refusal of the input. */
    private static <T> T accepted(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (InvalidField refused) {
            throw new AssertionError(refused);
        }
    }

    private static String messageWith(String field) {
        return "{\"cmd\": \"msg\", \"data\": {" + field + "}}";
    }
}
