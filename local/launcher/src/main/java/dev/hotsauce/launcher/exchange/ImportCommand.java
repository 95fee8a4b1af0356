package dev.hotsauce.launcher.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hotsauce.common.chat.ChatText;
import dev.hotsauce.launcher.data.Json;
import dev.hotsauce.launcher.data.Refusal;
import java.io.Console;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "import",
        description = "Shows what a file or another bot would change in a channel, and then imports it.",
        sortOptions = false)
public final class ImportCommand implements Callable<Integer> {
    private static final long LARGEST_BYTES = 16 << 20;
    private static final int POLL_SECONDS = 2;

    @Parameters(index = "0", paramLabel = "CHANNEL", description = "The channel's login.")
    private String channel = "";

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "FILE",
            description =
                    "Without one, it asks for a token of Nightbot's or StreamElements', or reads it from standard input.")
    private @Nullable Path file;

    @Option(
            names = "--from",
            paramLabel = "SOURCE",
            description =
                    "nightbot, streamelements, fossabot, points or hotsauce. The last two are known by the file's name.")
    private @Nullable String from;

    @Option(names = "--preview", description = "Only show it.")
    private boolean preview;

    @Option(
            names = {"-y", "--yes"},
            description = "Import at once, and show what was done.")
    private boolean yes;

    @Option(
            names = "--disable",
            split = ",",
            paramLabel = "ID",
            description = "A built-in command that may give way to an imported one, or all.")
    private List<String> disable = new ArrayList<>();

    @Option(
            names = "--replace",
            description = "Make balances what the file says, instead of adding to what was won here.")
    private boolean replace;

    @Mixin
    private InstallationOption installation = new InstallationOption();

    @Override
    public Integer call() throws IOException, InterruptedException {
        String source = source();
        ChannelApi api = installation.apiOf(channel);
        byte[] body = file == null ? token(source) : read(file);
        if (preview || !yes) {
            JsonNode report = send(api, source, body, true);
            System.out.println(ReportText.changes(report) + ReportText.summary(report));
            if (preview || !agreesTo(report)) {
                System.out.println("Nothing was changed.");
                return 0;
            }
        }
        JsonNode report = send(api, source, body, false);
        System.out.println((yes ? ReportText.changes(report) : "") + ReportText.summary(report));
        return 0;
    }

    private String source() {
        String name = file == null ? "" : file.toString().toLowerCase(Locale.ROOT);
        if (from == null && !name.matches(".*\\.(ya?ml|csv|tsv|txt|xlsx)")) {
            throw new Refusal("Say where it is from: --from nightbot, streamelements, fossabot, points or hotsauce.");
        }
        return from != null ? from.toLowerCase(Locale.ROOT) : name.endsWith("ml") ? "hotsauce" : "points";
    }

    /** Without a terminal there is nobody to ask, and the preview has been printed for the record. */
    private boolean agreesTo(JsonNode report) {
        Console console = console();
        if (console == null) {
            return true;
        }
        for (JsonNode clash : report.path("clashes")) {
            String builtIn = clash.path("builtIn").asText();
            if (!disable.contains(builtIn)
                    && !disable.contains("all")
                    && saysYes(
                            console,
                            "Use your " + ChatText.oneLine(clash.path("name").asText()) + ", and disable the built-in "
                                    + builtIn + "?")) {
                disable.add(builtIn);
            }
        }
        return saysYes(console, "Import it?");
    }

    private static @Nullable Console console() {
        return Boolean.getBoolean("hotsauce.terminal") ? System.console() : null;
    }

    private static boolean saysYes(Console console, String question) {
        return String.valueOf(console.readLine("%s [y/N] ", question)).strip().matches("(?i)y(es)?");
    }

    private JsonNode send(ChannelApi api, String source, byte[] body, boolean onlyShow)
            throws IOException, InterruptedException {
        String route =
                "/imports?from=" + URLEncoder.encode(source, UTF_8) + "&preview=" + onlyShow + "&replace=" + replace
                        + disable.stream()
                                .map(id -> "&disable=" + URLEncoder.encode(id, UTF_8))
                                .collect(Collectors.joining());
        CountDownLatch ended = new CountDownLatch(1);
        Thread watcher = new Thread(() -> showProgress(api, ended));
        watcher.setDaemon(true);
        watcher.start();
        try {
            return api.post(route, body);
        } finally {
            ended.countDown();
        }
    }

    private static void showProgress(ChannelApi api, CountDownLatch ended) {
        try {
            String shown = "";
            while (!ended.await(POLL_SECONDS, TimeUnit.SECONDS)) {
                JsonNode newest =
                        api.get("/ledger/imports?limit=1").path("items").path(0);
                String progress = "Looked up " + newest.path("done").asInt() + " of "
                        + newest.path("total").asInt() + " viewers";
                if (newest.path("state").asText().matches("running|previewing") && !progress.equals(shown)) {
                    System.err.println(progress);
                    shown = progress;
                }
            }
        } catch (IOException | Refusal | InterruptedException unavailable) {
            System.err.println("Its progress cannot be shown. The import goes on.");
        }
    }

    private static byte[] read(Path path) throws IOException {
        if (!Files.isRegularFile(path)) {
            throw new Refusal("There is no file " + path + ".");
        }
        if (Files.size(path) > LARGEST_BYTES) {
            throw new Refusal(path + " is larger than 16 MB. Split it, and import each part.");
        }
        return Files.readAllBytes(path);
    }

    /** Never an argument, which other users and the shell's history would see. */
    private static byte[] token(String source) throws IOException {
        if (!source.matches("nightbot|streamelements")) {
            throw new Refusal("Name the file to import. Only nightbot and streamelements are read with a token.");
        }
        Console console = console();
        String token = console == null
                ? new String(System.in.readNBytes(10_000), UTF_8)
                : new String(Objects.requireNonNullElse(
                        console.readPassword("Token (not shown, and never stored): "), new char[0]));
        return Json.MAPPER.writeValueAsBytes(Map.of("token", token.strip()));
    }
}
