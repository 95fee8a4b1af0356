package dev.hotsauce.common.signin;

import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.common.settings.Scope;
import dev.hotsauce.common.settings.TwitchSettings;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One user's way through Twitch's sign-in pages, as the wizard and ingest-service both lead it. */
public record SignIn(Scope.Holder holder, String login) {

    public static final Duration TIME_ALLOWED = Duration.ofMinutes(30);

    public static final String CODE_REFUSED = "Twitch refused the code, which works once and not for long.";

    /** A value that only the browser which was sent to Twitch can bring back. */
    public static String newState() {
        byte[] state = new byte[24];
        new SecureRandom().nextBytes(state);
        return HexFormat.of().formatHex(state);
    }

    /** Twitch is made to show who is signed in, since a browser is seldom signed in as the bot. */
    public String url(TwitchSettings twitch, String redirectUrl, String state) {
        return url(twitch, redirectUrl, holder.scopes(), state, true);
    }

    /** For someone who signs in to the dashboard, as whoever their browser is signed in as. */
    public static String visitorsUrl(TwitchSettings twitch, String redirectUrl, String state) {
        return url(twitch, redirectUrl, List.of(Scope.MODERATED_CHANNELS), state, false);
    }

    private static String url(
            TwitchSettings twitch, String redirectUrl, List<Scope> scopes, String state, boolean verify) {
        return twitch.oauthUrl() + "/authorize?response_type=code&force_verify=" + verify + "&client_id="
                + encode(twitch.clientId()) + "&redirect_uri=" + encode(redirectUrl) + "&scope="
                + encode(Scope.ids(scopes)) + "&state=" + state;
    }

    /** Explains the {@code error} that Twitch sent in place of a code. */
    public static String explainError(@Nullable String error, String redirectUrl) {
        return switch (Objects.requireNonNullElse(error, "")) {
            case "access_denied" -> "Access was denied at Twitch.";
            case "redirect_mismatch" -> "The Twitch application does not have the redirect URL " + redirectUrl + ".";
            case "" -> "Twitch sent no code.";
            default -> "Twitch answered " + InvalidField.quote(String.valueOf(error)) + ".";
        };
    }

    public String explainWrongUser(String actualLogin) {
        return "You signed in as " + actualLogin + ", but the " + holder.label() + " is " + login
                + ". Sign out of Twitch, or use a private window.";
    }

    /** Empty if nothing is missing. */
    public Optional<String> explainMissing(Set<String> granted) {
        List<Scope> missing = holder.missingFrom(granted);
        return missing.isEmpty()
                ? Optional.empty()
                : Optional.of("These permissions were not given: " + Scope.explain(missing)
                        + ". Open the link whole and unchanged.");
    }

    private static String encode(String value) {
        return URLEncoder.encode(value, StandardCharsets.UTF_8).replace("+", "%20");
    }
}
