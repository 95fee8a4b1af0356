package dev.hotsauce.system.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import dev.hotsauce.system.stack.Stack;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/** Hands a test the one running browser, and fails a test during which a page logged an error or broke its policy. */
final class Chromium implements ParameterResolver, AfterEachCallback {
    private static final String SETTING = "CHROMIUM";

    /** Opens windows that share no cookies. */
    static final class Windows implements AutoCloseable {
        private final Playwright playwright = Playwright.create(
                new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
        private final Browser browser;
        private final List<Tab> open = new ArrayList<>();

        Windows(Path program) {
            // No name but this machine's resolves, so neither a page nor the browser can reach another.
            browser = playwright
                    .chromium()
                    .launch(new BrowserType.LaunchOptions()
                            .setExecutablePath(program)
                            .setArgs(List.of(
                                    "--disable-gpu",
                                    "--disable-quic",
                                    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1")));
            PlaywrightAssertions.setDefaultAssertionTimeout(20_000);
        }

        Tab anonymous(Stack stack) {
            Tab tab = new Tab(
                    stack,
                    browser.newContext(new Browser.NewContextOptions()
                            .setBaseURL(stack.publicUrl())
                            .setViewportSize(1280, 860)
                            .setLocale("en-GB")));
            open.add(tab);
            return tab;
        }

        Tab operator(Stack stack) {
            return anonymous(stack)
                    .open(stack.api().post("/sign-in-links", "").path("url").asText())
                    .shows("You are signed in as operator");
        }

        Tab signedIn(Stack stack, String login) {
            return anonymous(stack)
                    .open("/")
                    .follow("Sign in with Twitch")
                    .agreeAtTwitch(login)
                    .shows("You are signed in as " + login);
        }

        List<String> closeAll() {
            List<String> faults =
                    open.stream().flatMap(tab -> tab.close().stream()).toList();
            open.clear();
            return faults;
        }

        @Override
        public void close() {
            playwright.close();
        }
    }

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.getParameter().getType() == Windows.class;
    }

    @Override
    public Windows resolveParameter(ParameterContext parameter, ExtensionContext context) {
        return store(context).computeIfAbsent(Windows.class, key -> new Windows(program()), Windows.class);
    }

    @Override
    public void afterEach(ExtensionContext context) {
        Windows windows = find().isEmpty() ? null : store(context).get(Windows.class, Windows.class);
        if (windows != null) {
            assertThat(windows.closeAll()).as("errors in the pages").isEmpty();
        }
    }

    /** For {@code @EnabledIf}. In CI a missing browser fails the tests instead. */
    static boolean isExpected() {
        boolean expected = find().isPresent() || System.getenv("CI") != null;
        if (!expected) {
            System.err.println(
                    "The browser tests are skipped: put chromium on the PATH, or its path in " + SETTING + ".");
        }
        return expected;
    }

    private static ExtensionContext.Store store(ExtensionContext context) {
        return context.getRoot().getStore(ExtensionContext.Namespace.GLOBAL);
    }

    private static Path program() {
        return find().orElseThrow(() -> new AssertionError("CI needs chromium on the PATH, or its path in " + SETTING));
    }

    private static Optional<Path> find() {
        return Optional.ofNullable(System.getenv(SETTING))
                .map(Path::of)
                .or(() -> Stream.of("chromium", "chromium-browser", "google-chrome")
                        .flatMap(name -> Stream.of(System.getenv("PATH").split(File.pathSeparator))
                                .map(folder -> Path.of(folder, name)))
                        .filter(Files::isExecutable)
                        .findFirst());
    }
}
