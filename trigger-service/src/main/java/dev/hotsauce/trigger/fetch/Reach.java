package dev.hotsauce.trigger.fetch;

import com.google.common.net.InetAddresses;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.common.settings.Environment;
import java.math.BigInteger;
import java.net.InetAddress;
import java.util.List;
import java.util.function.Predicate;

/** The addresses that a fetch may go to: those of the public internet, and whatever the operator allows besides. */
public final class Reach {
    public static final String SETTING = "HOTSAUCE_FETCH_ALLOW";

    private static final List<String> EVERY_PUBLIC_ONE = List.of("0.0.0.0/0", "2000::/3");

    /** The special ranges within those. Some of IPv6's can carry any IPv4 address inside. */
    private static final List<String> SPECIAL = List.of(
            "0.0.0.0/8",
            "10.0.0.0/8",
            "100.64.0.0/10",
            "127.0.0.0/8",
            "169.254.0.0/16",
            "172.16.0.0/12",
            "192.0.0.0/24",
            "192.0.2.0/24",
            "192.88.99.0/24",
            "192.168.0.0/16",
            "198.18.0.0/15",
            "198.51.100.0/24",
            "203.0.113.0/24",
            "224.0.0.0/3",
            "2001:db8::/32",
            "2001::/23",
            "2002::/16",
            "3ffe::/16");

    private record Range(int bytes, int hostBits, BigInteger network) {
        static Range of(String written) {
            String[] parts = written.split("/", 2);
            if (!InetAddresses.isInetAddress(parts[0]) || (parts.length == 2 && !parts[1].matches("\\d{1,3}"))) {
                throw refusal(written);
            }
            byte[] address = InetAddresses.forString(parts[0]).getAddress();
            int hostBits = parts.length == 1 ? 0 : address.length * 8 - Integer.parseInt(parts[1]);
            if (hostBits < 0) {
                throw refusal(written);
            }
            return new Range(address.length, hostBits, new BigInteger(1, address).shiftRight(hostBits));
        }

        boolean has(InetAddress address) {
            byte[] other = address.getAddress();
            return other.length == bytes
                    && new BigInteger(1, other).shiftRight(hostBits).equals(network);
        }
    }

    private final List<Range> open = EVERY_PUBLIC_ONE.stream().map(Range::of).toList();
    private final List<Range> closed = SPECIAL.stream().map(Range::of).toList();
    private final List<Range> allowed;

    /** Throws {@link InvalidField} for a bad setting. */
    public Reach(Environment environment) {
        this.allowed = environment.list(SETTING).stream().map(Range::of).toList();
    }

    boolean includes(InetAddress address) {
        Predicate<Range> hasIt = range -> range.has(address);
        return allowed.stream().anyMatch(hasIt)
                || (open.stream().anyMatch(hasIt) && closed.stream().noneMatch(hasIt));
    }

    private static InvalidField refusal(String written) {
        return new InvalidField(
                SETTING, "must be addresses or ranges such as 10.1.0.0/16, not " + InvalidField.quote(written));
    }
}
