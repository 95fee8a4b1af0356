package dev.hotsauce.trigger.link;

import dev.hotsauce.common.input.InvalidField;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Hosts that a filter lists. Each stands for its subdomains too. */
public final class HostList {
    private static final Pattern WRITTEN =
            Pattern.compile("(?i)(?:[a-z]+://)?(?<every>\\*?\\.)?(?<host>\\[[0-9a-f:.]+]|[^/:?#@\\\\]+)(?::\\d+)?/?");
    private static final Pattern NAME = Pattern.compile("([a-z0-9_-]{1,63}\\.)++[a-z0-9-]{1,63}");
    private static final int LONGEST = 253;

    private final Set<String> entries;

    /** They must have been through {@link #entry}. */
    public HostList(List<String> entries) {
        this.entries = Set.copyOf(entries);
    }

    /** A host as people paste it, in the form in which it is stored. A whole top-level domain is written "*.ru". */
    public static String entry(String field, String written) {
        Matcher parts = WRITTEN.matcher(written.strip());
        if (written.length() <= LONGEST && parts.matches()) {
            String host = Hosts.canonical(parts.group("host"));
            if (Hosts.isIpV6(parts.group("host"))
                    || (host.length() <= LONGEST && NAME.matcher(host).matches())) {
                return host.replaceFirst("^(www\\.)+(?=.+\\.[a-z])", "");
            }
            if (parts.group("every") != null && !host.contains(".") && Hosts.isTopLevel(host)) {
                return "*." + host;
            }
        }
        throw new InvalidField(
                field, "must be a host with no path, such as example.com, not " + InvalidField.quote(written));
    }

    public boolean covers(Link link) {
        String rest = link.host();
        for (int dot = rest.indexOf('.'); dot >= 0; dot = rest.indexOf('.')) {
            if (entries.contains(rest)) {
                return true;
            }
            rest = rest.substring(dot + 1);
        }
        return entries.contains(rest) || (!link.doubtful() && entries.contains("*." + rest));
    }
}
