package dev.hotsauce.trials.bench;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.github.twitch4j.chat.events.channel.IRCMessageEvent;
import com.github.twitch4j.chat.util.MessageParser;
import com.github.twitch4j.client.websocket.WebsocketConnection;
import com.github.twitch4j.common.util.TypeConvert;
import com.github.twitch4j.helix.TwitchHelix;
import com.github.twitch4j.helix.domain.ChatMessage;
import com.netflix.hystrix.HystrixCommand;
import com.netflix.hystrix.HystrixCommandGroupKey;
import com.netflix.hystrix.HystrixCommandProperties;
import dev.hotsauce.trials.rig.Logs;
import dev.hotsauce.trials.rig.Rig;
import dev.hotsauce.trials.rig.Web;
import feign.Retryer;
import feign.hystrix.HystrixFeign;
import feign.jackson.JacksonDecoder;
import feign.jackson.JacksonEncoder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import okhttp3.ConnectionPool;
import okhttp3.OkHttpClient;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.StringDeserializer;

/**
 * The baseline: twitch4j, two hops through Kafka with plain clients, and twitch4j again. It has no rules and no
 * database, and answers every line of a caller.
 */
public final class BarePipe {
    static final String LINES = "bare.lines";
    static final String ANSWERS = "bare.answers";

    record Line(String id, long at, String channelId, String userId, String login, String text, String badges) {}

    private final KafkaProducer<String, byte[]> producer;
    private final String kafka;

    private BarePipe(String kafka) {
        this.kafka = kafka;
        this.producer = Logs.producer(kafka);
    }

    /** Its arguments are a port to listen on, Kafka, the simulator, the bot's id and token, and the number of channels. */
    public static void main(String[] arguments) throws IOException {
        var pipe = new BarePipe(arguments[1]);
        String simulator = arguments[2];
        String botId = arguments[3];
        String token = arguments[4];
        TwitchHelix helix = helixAt(simulator);
        ExecutorService calls = Executors.newCachedThreadPool();
        pipe.consume(LINES, line -> {
            if (line.login().startsWith(Chat.CALLER)) {
                pipe.publish(ANSWERS, botId, line);
            }
        });
        pipe.consume(
                ANSWERS,
                line -> calls.execute(() -> helix.sendChatMessage(
                                token,
                                ChatMessage.builder()
                                        .broadcasterId(line.channelId())
                                        .senderId(botId)
                                        .message(line.login() + " " + line.text())
                                        .build())
                        .execute()));
        pipe.read(simulator, token, Integer.parseInt(arguments[5]));
        try (var ready = new ServerSocket(Integer.parseInt(arguments[0]), 1, InetAddress.getLoopbackAddress())) {
            while (!ready.isClosed()) {
                ready.accept().close();
            }
        }
    }

    private void read(String simulator, String token, int channels) {
        var socket = new WebsocketConnection(spec -> spec.baseUrl(simulator.replace("http:", "ws:") + "/irc")
                .onTextMessage(frame -> MessageParser.consumeLines(frame, this::take)));
        socket.connect();
        Stream.concat(
                        Stream.of("CAP REQ :twitch.tv/tags twitch.tv/commands", "PASS oauth:" + token, "NICK hotsauce"),
                        Setup.logins(channels).stream().map(login -> "JOIN #" + login))
                .forEach(socket::sendText);
        // The simulator takes any PONG for the answer to its last PING.
        var unused = Executors.newSingleThreadScheduledExecutor()
                .scheduleAtFixedRate(() -> socket.sendText("PONG :tmi.twitch.tv"), 10, 10, TimeUnit.SECONDS);
    }

    private void take(String raw) {
        IRCMessageEvent line = MessageParser.parse(raw);
        if (line != null && line.getCommandType().equals("PRIVMSG")) {
            String channelId = line.getTagValue("room-id").orElseThrow();
            publish(
                    LINES,
                    channelId,
                    new Line(
                            line.getMessageId().orElseThrow(),
                            System.currentTimeMillis(),
                            channelId,
                            line.getTagValue("user-id").orElseThrow(),
                            line.getClientName().orElseThrow(),
                            line.getMessage().orElse(""),
                            line.getTagValue("badges").orElse("")));
        }
    }

    private void publish(String topic, String key, Line line) {
        try {
            var unused = producer.send(new ProducerRecord<>(topic, key, Web.JSON.writeValueAsBytes(line)));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private void consume(String topic, Consumer<Line> handler) {
        var consumer = new KafkaConsumer<>(
                Map.of(
                        "bootstrap.servers",
                        kafka,
                        "group.id",
                        topic,
                        "auto.offset.reset",
                        "earliest",
                        "auto.commit.interval.ms",
                        500),
                new StringDeserializer(),
                new ByteArrayDeserializer());
        consumer.subscribe(List.of(topic));
        new Thread(() -> {
                    while (true) {
                        consumer.poll(Duration.ofSeconds(1)).forEach(record -> handler.accept(lineIn(record.value())));
                    }
                })
                .start();
    }

    private static Line lineIn(byte[] json) {
        try {
            return Web.JSON.readValue(json, Line.class);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** twitch4j's own builder would check the token at real Twitch. */
    private static TwitchHelix helixAt(String simulator) {
        ObjectMapper json = TypeConvert.getObjectMapper();
        HystrixCommand.Setter onTheCallersThread = HystrixCommand.Setter.withGroupKey(
                        HystrixCommandGroupKey.Factory.asKey("helix"))
                .andCommandPropertiesDefaults(HystrixCommandProperties.Setter()
                        .withExecutionIsolationStrategy(HystrixCommandProperties.ExecutionIsolationStrategy.SEMAPHORE)
                        .withExecutionIsolationSemaphoreMaxConcurrentRequests(Integer.MAX_VALUE)
                        .withExecutionTimeoutEnabled(false)
                        .withCircuitBreakerEnabled(false));
        return HystrixFeign.builder()
                .setterFactory((target, method) -> onTheCallersThread)
                .client(new feign.okhttp.OkHttpClient(new OkHttpClient.Builder()
                        .connectionPool(new ConnectionPool(64, 20, TimeUnit.SECONDS))
                        .build()))
                .retryer(Retryer.NEVER_RETRY)
                .encoder(new JacksonEncoder(json))
                .decoder(new JacksonDecoder(json))
                .requestInterceptor(request -> request.header("Client-Id", Rig.CLIENT_ID))
                .target(TwitchHelix.class, simulator + "/helix");
    }
}
