package dev.hotsauce.trigger.link;

import com.google.common.net.InetAddresses;
import com.google.common.net.InternetDomainName;
import com.ibm.icu.text.IDNA;
import com.ibm.icu.util.ICUInputTooLongException;
import dev.hotsauce.trigger.match.LineText;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a host as a browser would, so that each has one spelling. */
final class Hosts {
    /** Without a zone: no browser takes one, and Guava would look for it among this machine's interfaces. */
    static final Pattern IP_V6 = Pattern.compile("\\[[\\p{XDigit}:.]+]");

    private static final Pattern NUMBER = Pattern.compile("0x[0-9a-f]{1,8}|0[0-7]{0,20}|[1-9]\\d{0,9}");
    private static final Pattern DOTTED_QUAD = Pattern.compile("((0|[1-9]\\d{0,2})\\.){3}(0|[1-9]\\d{0,2})");

    private static final Pattern ESCAPES = Pattern.compile("(?:%\\p{XDigit}{2})++");

    private Hosts() {}

    /** In small letters and Punycode, with no final dot. An IP address gets its usual form. */
    static String canonical(String written) {
        if (isIpV6(written)) {
            return InetAddresses.toUriString(InetAddresses.forUriString(written));
        }
        String host = written.toLowerCase(Locale.ROOT);
        if (!LineText.isAscii(written)) {
            host = punycodeOf(written).orElse(host);
        }
        host = host.endsWith(".") ? host.substring(0, host.length() - 1) : host;
        return address(host).orElse(host);
    }

    static String percentDecoded(String written) {
        return ESCAPES.matcher(written)
                .replaceAll(escapes -> Matcher.quoteReplacement(
                        new String(HexFormat.of().withPrefix("%").parseHex(escapes.group()), StandardCharsets.UTF_8)));
    }

    static boolean isIpV6(String host) {
        return IP_V6.matcher(host).matches() && InetAddresses.isUriInetAddress(host);
    }

    static boolean isDottedQuad(String host) {
        return DOTTED_QUAD.matcher(host).matches() && address(host).isPresent();
    }

    /** Whether the public suffix list knows this last label. */
    static boolean isTopLevel(String label) {
        String name = "x." + canonical(label);
        return !label.isEmpty()
                && InternetDomainName.isValid(name)
                && InternetDomainName.from(name).hasRegistrySuffix();
    }

    /** Whether anyone can register a name below it, as below co.uk. */
    static boolean isSuffix(String host) {
        return InternetDomainName.isValid(host) && InternetDomainName.from(host).isPublicSuffix();
    }

    /** Whether a registry sells the names below it. A company's suffix, such as github.io, is a site as well. */
    static boolean isRegistry(String host) {
        return InternetDomainName.isValid(host) && InternetDomainName.from(host).isRegistrySuffix();
    }

    /** One character can stand for many, so even a short line can hold a label that is too long to encode. */
    private static Optional<String> punycodeOf(String host) {
        try {
            return Optional.of(IDNA.getUTS46Instance(IDNA.NONTRANSITIONAL_TO_ASCII)
                    .nameToASCII(host, new StringBuilder(), new IDNA.Info())
                    .toString());
        } catch (ICUInputTooLongException noBrowserCouldEither) {
            return Optional.empty();
        }
    }

    /** Browsers take up to four numbers, in any of three bases, the last of which fills the remaining bytes. */
    private static Optional<String> address(String host) {
        String[] parts = host.split("\\.", -1);
        if (parts.length > 4 || !Arrays.stream(parts).allMatch(NUMBER.asMatchPredicate())) {
            return Optional.empty();
        }
        long address = 0;
        for (int i = 0; i < parts.length; i++) {
            int bits = i < parts.length - 1 ? 8 : 32 - 8 * i;
            long value = Long.decode(parts[i]);
            if (value >= 1L << bits) {
                return Optional.empty();
            }
            address = address << bits | value;
        }
        return Optional.of(InetAddresses.toAddrString(InetAddresses.fromInteger((int) address)));
    }
}
