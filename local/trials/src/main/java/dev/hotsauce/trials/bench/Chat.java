package dev.hotsauce.trials.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;

/** Generates chat. Its lengths, badges and emotes follow a capture of 4,933 real lines. */
final class Chat {
    /** What the bot must do about a line. */
    enum Call {
        NOTHING,
        REPLY,
        TIMEOUT
    }

    /** The sender of a line that calls for an action sends no other, so their login tells which line an action is for. */
    record Line(int channel, String user, Saying saying, Call call) {}

    record Saying(String text, List<String> badges, int subMonths) {}

    static final String CALLER = "caller";

    /** For as many viewers as there are lines. */
    static final int EVER_NEW = 0;

    /** In steps of 5%. The last step ends at the 99th percentile, and one line in a hundred is longer still. */
    private static final int[] LENGTHS = {1, 3, 4, 4, 5, 6, 7, 7, 8, 8, 9, 10, 11, 12, 14, 16, 18, 22, 35, 109, 207};

    private static final int LONGEST = 464;
    private static final List<String> EMOTES = List.of("LUL", "Kappa", "PogChamp", "Kreygasm", "4Head", "NotLikeThis");
    private static final AtomicLong NEWCOMERS = new AtomicLong();

    private final SplittableRandom random = new SplittableRandom(NEWCOMERS.incrementAndGet());
    private final List<Saying> sayings = new ArrayList<>();
    private final double[] shareUpTo;
    private final int viewers;

    /** The n-th channel has 1/n of the first one's lines and viewers. */
    Chat(int channels, int viewers) {
        this.viewers = viewers;
        shareUpTo = IntStream.rangeClosed(1, channels)
                .mapToDouble(rank -> 1.0 / rank)
                .toArray();
        Arrays.parallelPrefix(shareUpTo, Double::sum);
        double whole = shareUpTo[channels - 1];
        Arrays.setAll(shareUpTo, channel -> shareUpTo[channel] / whole);
        var fixed = new SplittableRandom(1);
        IntStream.range(0, 50_000).forEach(any -> sayings.add(ordinary(fixed)));
    }

    /** Of 1,000 lines, 10 are commands, 5 have a trigger's phrase, 3 a banned one and 2 a link. */
    Line next() {
        int found = Arrays.binarySearch(shareUpTo, random.nextDouble());
        int channel = found < 0 ? -found - 1 : found;
        int kind = random.nextInt(1000);
        if (kind >= 20) {
            return new Line(channel, viewerOf(channel), sayings.get(random.nextInt(sayings.size())), Call.NOTHING);
        }
        int item = random.nextInt(Setup.EACH);
        String text = kind < 10
                ? "!" + Setup.command(item)
                : Words.common(random) + " "
                        + (kind < 15
                                ? Setup.trigger(channel, item)
                                : kind < 18
                                        ? Setup.banned(channel, item)
                                        : "https://" + Words.common(random) + ".example.org/a");
        return new Line(
                channel,
                CALLER + NEWCOMERS.incrementAndGet(),
                new Saying(text, List.of(), 0),
                kind < 15 ? Call.REPLY : Call.TIMEOUT);
    }

    /** A few viewers write most of the lines. */
    private String viewerOf(int channel) {
        if (viewers == EVER_NEW) {
            return "new" + NEWCOMERS.incrementAndGet();
        }
        double from = channel == 0 ? 0 : shareUpTo[channel - 1];
        double place = random.nextDouble();
        return "viewer" + (long) (viewers * (from + (shareUpTo[channel] - from) * place * place));
    }

    private static Saying ordinary(SplittableRandom random) {
        double step = random.nextDouble() * (LENGTHS.length - 1);
        int length = step > 19.8
                ? random.nextInt(LENGTHS[LENGTHS.length - 1], LONGEST + 1)
                : random.nextInt(LENGTHS[(int) step], LENGTHS[(int) step + 1] + 1);
        int kind = random.nextInt(1000);
        var text = new StringBuilder(
                kind < 170
                        ? EMOTES.get(random.nextInt(EMOTES.size())) + " "
                        : kind < 210 ? "@" : kind < 230 ? "ツ😂" : kind < 236 ? "!" : "");
        length = Math.max(length, text.length() + (kind < 170 ? 0 : 1));
        while (text.length() < length) {
            String word = Words.common(random);
            text.append(random.nextInt(5) == 0 ? word.toUpperCase(Locale.ROOT) : word)
                    .append(random.nextInt(30) == 0 ? ". " : " ");
        }
        List<String> badges = new ArrayList<>();
        int months = random.nextInt(100) < 54 ? random.nextInt(1, 40) : 0;
        if (months > 0) {
            badges.add("subscriber/" + months);
        }
        int other = random.nextInt(1000);
        if (other < 314) {
            badges.add(
                    other < 240
                            ? "premium"
                            : other < 280
                                    ? "bits/100"
                                    : other < 300 ? "sub-gifter" : other < 308 ? "moderator" : "vip");
        }
        return new Saying(text.substring(0, length).strip(), badges, months);
    }
}
