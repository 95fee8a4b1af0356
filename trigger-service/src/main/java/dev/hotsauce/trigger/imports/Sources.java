package dev.hotsauce.trigger.imports;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hotsauce.common.channel.ChannelSettings;
import dev.hotsauce.common.chat.Level;
import dev.hotsauce.common.imports.ImportReport;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.common.input.TextFiles;
import dev.hotsauce.common.outbox.Outbox;
import dev.hotsauce.common.problem.Problem;
import dev.hotsauce.common.settings.Environment;
import dev.hotsauce.trigger.outside.BlockingHttp;
import dev.hotsauce.trigger.outside.Siblings;
import dev.hotsauce.trigger.rule.Specs;
import dev.hotsauce.trigger.setup.Parcel;
import dev.hotsauce.trigger.setup.Setups;
import io.vertx.core.Vertx;
import jakarta.inject.Singleton;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;

/** Takes an import from wherever it comes to where it is stored. Its calls block. */
@Singleton
final class Sources {
    private static final String NIGHTBOT_URL = "HOTSAUCE_NIGHTBOT_URL";
    private static final String STREAMELEMENTS_URL = "HOTSAUCE_STREAMELEMENTS_URL";

    private final Setups setups;
    private final Siblings siblings;
    private final Environment environment;
    private final BlockingHttp http;
    private final Clock clock;

    Sources(Setups setups, Siblings siblings, Environment environment, Vertx vertx, Clock clock) {
        this.setups = setups;
        this.siblings = siblings;
        this.environment = environment;
        this.http = new BlockingHttp(vertx);
        this.clock = clock;
    }

    ImportReport take(String from, Setups.Order order, boolean replace, byte[] file) {
        ChannelSettings channel = order.channel().settings();
        return switch (from.toLowerCase(Locale.ROOT)) {
            case "hotsauce" -> setups.importOwn(order, file);
            case "points" -> points(order).importBalances(file, order.preview(), replace);
            case "fossabot" -> setups.take(order, Fossabot.read(answersIn(file), channel));
            case "nightbot" -> {
                List<JsonNode> answers = answersIn(file);
                yield setups.take(
                        order,
                        Nightbot.read(
                                apiFor(answers, "Nightbot", NIGHTBOT_URL, "https://api.nightbot.tv/1")
                                        .map(BotApi::allOfNightbot)
                                        .orElse(answers),
                                channel));
            }
            case "streamelements" -> streamElements(order, replace, file);
            default -> throw new InvalidField("from", "must be nightbot, streamelements, fossabot, points or hotsauce");
        };
    }

    private ImportReport streamElements(Setups.Order order, boolean replace, byte[] file) {
        // Only balances come in such numbers, and they are read as a stream.
        String opening = TextFiles.decode(Arrays.copyOf(file, Math.min(file.length, 400)));
        if (opening.contains("\"username\"") && !TextFiles.decode(file).matches("(?s).*\"(reply|chatLines)\".*")) {
            return points(order).importBalances(file, order.preview(), replace);
        }
        ChannelSettings channel = order.channel().settings();
        List<JsonNode> answers = answersIn(file);
        BotApi api = apiFor(answers, "StreamElements", STREAMELEMENTS_URL, "https://api.streamelements.com/kappa/v2")
                .orElse(null);
        if (api == null) {
            Lists lists = StreamElements.listsIn(answers);
            Parcel parcel = StreamElements.read(lists, channel, clock.instant(), name -> OptionalLong.empty());
            List<JsonNode> users =
                    lists.named(StreamElements.USERS).stream().map(Entry::json).toList();
            return users.isEmpty()
                    ? setups.take(order, parcel)
                    : together(
                            order,
                            parcel,
                            replace,
                            () -> Specs.write(Map.of(StreamElements.USERS, users))
                                    .getBytes(StandardCharsets.UTF_8));
        }
        String id = api.channelId();
        Parcel parcel = StreamElements.read(
                StreamElements.listsIn(api.commandsAndTimers(id)),
                channel,
                clock.instant(),
                name -> api.counter(id, name));
        return together(order, parcel, replace, () -> api.balances(id));
    }

    /** The balances go first, since they take long and so fail most. They are reversed if the rest then fails. */
    private ImportReport together(Setups.Order order, Parcel parcel, boolean replace, Supplier<byte[]> balances) {
        if (!order.caller().level().includes(Level.ADMIN)) {
            parcel.skip("balances", "importing them needs the level admin");
            return setups.take(order, parcel);
        }
        ImportReport ofBalances = points(order).importBalances(balances.get(), order.preview(), replace);
        try {
            return setups.take(order, parcel).and(ofBalances);
        } catch (RuntimeException failure) {
            if (ofBalances.balancesId() != null && !Outbox.isSavedAnyway(failure)) {
                points(order)
                        .send(
                                Siblings.Service.POINTS,
                                "POST",
                                "ledger/reversals",
                                Map.of(
                                        "import",
                                        ofBalances.balancesId(),
                                        "reason",
                                        "the rest of the import failed",
                                        "partial",
                                        true));
            }
            throw failure;
        }
    }

    private Siblings.Visit points(Setups.Order order) {
        return siblings.visit(order.channel().settings().login(), order.caller());
    }

    /** Present if the body is a token and nothing else. */
    private Optional<BotApi> apiFor(List<JsonNode> answers, String bot, String setting, String usualUrl) {
        return Optional.of(answers.get(0))
                .filter(body -> answers.size() == 1 && body.size() == 1 && body.has("token"))
                .map(body -> new BotApi(
                        http,
                        bot,
                        environment.text(setting).isPresent() ? environment.httpUrl(setting) : URI.create(usualUrl),
                        body.path("token").asText("")));
    }

    private static List<JsonNode> answersIn(byte[] file) {
        if (file.length > Lists.LARGEST_BYTES) {
            throw Problem.about(
                            413,
                            "body",
                            "must be at most " + Lists.LARGEST_BYTES + " bytes, unless it holds only balances")
                    .refusal();
        }
        return Lists.parse(TextFiles.decode(file));
    }
}
