package dev.hotsauce.common.settings;

import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.common.input.Logins;
import java.net.URI;
import java.util.Map;
import java.util.TreeMap;

/**
 * Where a browser reaches the front door, and the grants that an installation starts with.
 *
 * @param broadcasterTokens refresh tokens, by the broadcaster's login
 * @param selfService whether any broadcaster who signs in may add their own channel
 */
public record SignInSettings(URI publicUrl, Map<String, String> broadcasterTokens, boolean selfService) {

    public static final String PUBLIC_URL = "HOTSAUCE_PUBLIC_URL";
    public static final String BROADCASTER_TOKENS = "HOTSAUCE_TWITCH_BROADCASTER_TOKENS";
    public static final String CALLBACK_PATH = "/api/v1/oauth/callback";
    public static final int USUAL_PORT = 8080;
    public static final String SELF_SERVICE = "HOTSAUCE_SELF_SERVICE";
    public static final String BEHIND_PROXY = "HOTSAUCE_BEHIND_PROXY";

    /** The dashboard's page that takes a one-time code. */
    public static final String LINK_PATH = "/sign-in/link";

    public static SignInSettings from(Environment environment) {
        return from(environment, USUAL_PORT);
    }

    /** Unless it is set, the public URL is this port on localhost: the one host that Twitch allows plain HTTP. */
    public static SignInSettings from(Environment environment, int frontDoorPort) {
        URI url = environment.text(PUBLIC_URL).isPresent()
                ? environment.url(PUBLIC_URL, "https://bot.example.com", "https", "http")
                : URI.create("http://localhost:" + frontDoorPort);
        if (url.getRawQuery() != null || url.getRawFragment() != null) {
            throw new InvalidField(PUBLIC_URL, "must not hold a ? or a #");
        }
        if (url.getScheme().equals("http")
                && !url.getHost().equals("localhost")
                && environment.text(TwitchSettings.SIMULATOR_URL).isEmpty()) {
            throw new InvalidField(PUBLIC_URL, "must begin with https://, or else with http://localhost");
        }
        Map<String, String> tokens = new TreeMap<>();
        for (String pair : environment.list(BROADCASTER_TOKENS)) {
            if (!pair.matches("\\w{1,25}:[!-~]+")) {
                throw new InvalidField(BROADCASTER_TOKENS, "must look like login:token,other:token");
            }
            String[] loginAndToken = pair.split(":", 2);
            tokens.put(Logins.parse(BROADCASTER_TOKENS, loginAndToken[0]), loginAndToken[1]);
        }
        environment.flag(BEHIND_PROXY);
        boolean selfService = environment.text(SELF_SERVICE).isPresent()
                ? environment.flag(SELF_SERVICE)
                : environment.text(TwitchSettings.SIMULATOR_URL).isPresent();
        return new SignInSettings(url, tokens, selfService);
    }

    /** What the application must have registered at Twitch, to the letter. */
    public String redirectUrl() {
        return publicUrl + CALLBACK_PATH;
    }

    /** Leaves out the tokens. */
    @Override
    public String toString() {
        return "SignInSettings[" + publicUrl + "]";
    }
}
