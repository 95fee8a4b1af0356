package dev.hotsauce.trigger.link;

import dev.hotsauce.trigger.match.LineText;
import dev.hotsauce.trigger.match.Unmasked;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nibor.autolink.LinkExtractor;
import org.nibor.autolink.LinkSpan;
import org.nibor.autolink.LinkType;

/** Finds the links in a line. Mail addresses are not links. */
public final class Links {
    private static final LinkExtractor WITH_A_SCHEME =
            LinkExtractor.builder().linkTypes(EnumSet.of(LinkType.URL)).build();

    /** A browser skips further slashes, and takes a backslash for one. */
    private static final Pattern AUTHORITY = Pattern.compile("://[/\\\\]*+(?:[^/\\\\?# ]*@)?(?<host>[^/\\\\?# ]*)");

    private static final Pattern NOT_IN_A_DOMAIN = Pattern.compile("[\\p{ASCII}&&[^A-Za-z0-9._-]]++");

    /** The last label, less any words of another script that are run on to it. */
    private static final Pattern ENDING =
            Pattern.compile("(?<=[^.])\\.(?<label>[A-Za-z0-9-]++|[\\p{L}\\p{M}]++)[^.]*+\\.*+$");

    private static final Pattern OF_A_HOST = Pattern.compile("[A-Za-z0-9.-]+");
    private static final Pattern IDEOGRAPHIC_DOT = Pattern.compile("(?<=[A-Za-z0-9])[。｡](?=[A-Za-z0-9])");

    private Links() {}

    public static List<Link> in(String line) {
        String text = LineText.isAscii(line) ? line : asABrowserReads(line);
        if (!hasADotInAWord(text) && !text.contains("://")) {
            return List.of();
        }
        List<Link> found = new ArrayList<>();
        int done = 0;
        for (LinkSpan span : WITH_A_SCHEME.extractLinks(text)) {
            Matcher authority = AUTHORITY.matcher(text);
            if (span.getBeginIndex() >= done && authority.find(span.getBeginIndex())) {
                // A scheme may hold dots, so a host that is run together with the next link would pass for one.
                String before = text.substring(done, authority.start());
                BareHosts.find(before.replaceFirst("(?i)\\.?https?$", ""), found);
                addHostsIn(asABrowserReads(Hosts.percentDecoded(authority.group("host"))), found);
                done = Math.max(span.getEndIndex(), authority.end());
            }
        }
        BareHosts.find(text.substring(done), found);
        return found;
    }

    /** Most dots end a sentence. */
    private static boolean hasADotInAWord(String text) {
        for (int dot = text.indexOf('.'); dot >= 0 && dot + 1 < text.length(); dot = text.indexOf('.', dot + 1)) {
            if (text.charAt(dot + 1) != ' ' && text.charAt(dot + 1) != '.') {
                return true;
            }
        }
        return false;
    }

    /**
     * What follows the host with no space may be punctuation, a port, or another link. It may as well be more of the
     * host, as in good.com~.evil.top, so each part that could be registered counts.
     */
    private static void addHostsIn(String authority, List<Link> found) {
        String[] parts = authority.startsWith("[") ? new String[] {authority} : NOT_IN_A_DOMAIN.split(authority, -1);
        boolean first = true;
        for (String part : parts) {
            Matcher ending = ENDING.matcher(part);
            if (ending.find() && Hosts.isTopLevel(ending.group("label"))) {
                found.add(new Link(
                        Hosts.canonical(part.substring(0, ending.end("label")).replaceFirst("^\\.+", "")), false));
            } else if (first) {
                addLooseHostIn(part, found);
            } else {
                BareHosts.find(part, found);
            }
            first &= part.isEmpty();
        }
    }

    /** For an address, or a name with no known ending. */
    private static void addLooseHostIn(String authority, List<Link> found) {
        Matcher host = (authority.startsWith("[") ? Hosts.IP_V6 : BareHosts.NAME).matcher(authority);
        if (host.find()) {
            found.add(new Link(Hosts.canonical(host.group()), false));
            BareHosts.find(authority.substring(host.end()), found);
        } else if (authority.contains(".") && !LineText.isAscii(authority)) {
            found.add(new Link(Hosts.canonical(authority), false));
        }
    }

    /** A full-width slash is left as it is, since to a browser it does not end the host. */
    private static String asABrowserReads(String line) {
        StringBuilder text = new StringBuilder(line.length());
        line.codePoints().filter(c -> !Unmasked.isInvisible(c)).forEach(c -> {
            String written = Character.toString(c);
            String usual = c < 128 ? written : Normalizer.normalize(written, Normalizer.Form.NFKC);
            text.append(c >= 128 && OF_A_HOST.matcher(usual).matches() ? usual : written);
        });
        return IDEOGRAPHIC_DOT.matcher(text).replaceAll(".");
    }
}
