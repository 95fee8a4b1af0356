package dev.hotsauce.trigger.fetch;

import com.google.common.net.PercentEscaper;
import dev.hotsauce.common.chat.ChatText;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.trigger.outside.BlockingHttp;
import java.net.InetAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/**
 * Fetches a short text. Each hop's host is resolved once, and the call goes to the very address that was checked, so a name
 * cannot change its meaning in between. No refusal quotes the address, which may hold a key.
 */
public final class Fetcher {
    static final Duration LONGEST = Duration.ofSeconds(5);
    static final int LARGEST_BYTES = 16 * 1024;
    static final int MOST_REDIRECTS = 3;
    static final int LONGEST_TEXT = 400;

    /** Leaves alone all that has a meaning in an address. */
    private static final PercentEscaper STRAY_CHARACTERS = new PercentEscaper("-._~:/?#[]@!$&'()*+,;=%", false);

    public interface Resolver {
        List<InetAddress> resolve(String host) throws UnknownHostException;
    }

    /** Makes one GET, and follows no redirect. */
    public interface Dialler {
        BlockingHttp.Answer get(URI url, InetAddress address, Duration patience);
    }

    private final Reach reach;
    private final Resolver resolver;
    private final Dialler dialler;
    private final Clock clock;

    public Fetcher(Reach reach, Resolver resolver, Dialler dialler, Clock clock) {
        this.reach = reach;
        this.resolver = resolver;
        this.dialler = dialler;
        this.clock = clock;
    }

    /** Blocks. Throws {@link InvalidField} with the reason why there is no text. */
    public String textAt(String address) {
        Instant end = clock.instant().plus(LONGEST);
        URI url = parse(address);
        for (int redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
            InetAddress checked = addressOf(url);
            Duration left = Duration.between(clock.instant(), end);
            if (left.isNegative() || left.isZero()) {
                throw refusal("took over " + LONGEST.toSeconds() + " s");
            }
            BlockingHttp.Answer answer = dialler.get(url, checked, left);
            if (answer.succeeded()) {
                return ChatText.shorten(ChatText.oneLine(answer.text()), LONGEST_TEXT);
            }
            if (answer.status() / 100 != 3 || answer.location().isEmpty()) {
                throw refusal("was answered with the status " + answer.status());
            }
            url = url.resolve(parse(answer.location()));
        }
        throw refusal("was redirected more than " + MOST_REDIRECTS + " times");
    }

    static InvalidField refusal(String reason) {
        return new InvalidField("the fetch", reason);
    }

    private InetAddress addressOf(URI url) {
        if (url.getScheme() == null
                || !url.getScheme().matches("(?i)https?")
                || url.getHost() == null
                || url.getRawUserInfo() != null
                || url.getPort() > 65_535) {
            throw refusal("needs an http or https address with a host, and no user");
        }
        try {
            List<InetAddress> found = resolver.resolve(url.getHost());
            if (found.isEmpty() || !found.stream().allMatch(reach::includes)) {
                throw refusal("leads to a private address, which " + Reach.SETTING + " does not allow");
            }
            return found.get(0);
        } catch (UnknownHostException unknown) {
            throw refusal("names a host that does not exist");
        }
    }

    private static URI parse(String written) {
        try {
            return new URI(STRAY_CHARACTERS.escape(ChatText.oneLine(written)).replaceAll("%(?!\\p{XDigit}{2})", "%25"));
        } catch (URISyntaxException unreadable) {
            throw refusal("has an address that cannot be read");
        }
    }
}
