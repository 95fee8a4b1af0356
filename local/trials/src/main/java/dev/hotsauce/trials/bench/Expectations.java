package dev.hotsauce.trials.bench;

import dev.hotsauce.trials.rig.Time;
import dev.hotsauce.trials.twitch.Deed;
import dev.hotsauce.trials.twitch.GameNews;
import dev.hotsauce.trials.twitch.Players;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.HdrHistogram.Histogram;

/** The actions that are owed, and how long each took from the moment at which its line was due to be sent. */
final class Expectations {
    /** The delays of one run, whole and by fifths of its length. */
    static final class Delays {
        final Histogram replies = new Histogram(3);
        final List<Histogram> fifths =
                Stream.generate(() -> new Histogram(3)).limit(5).toList();

        long count() {
            return fifths.stream().mapToLong(Histogram::getTotalCount).sum();
        }
    }

    record Owed(String channel, Chat.Call call, long dueAt, Delays delays, int fifth) {}

    private final Map<String, Owed> byCaller = new LinkedHashMap<>();
    private long wrong;

    synchronized void expect(Chat.Line line, Chat.Call call, long dueAt, Delays delays, int fifth) {
        byCaller.put(line.user(), new Owed(Setup.login(line.channel()), call, dueAt, delays, fifth));
    }

    /** An action for a caller is wrong if it is of another kind, in another channel, or not the first. */
    synchronized void saw(Deed deed) {
        String caller = deed.isSay() ? deed.text().split(" ", 2)[0] : deed.user();
        if (!caller.startsWith(Chat.CALLER)) {
            wrong += GameNews.in(deed).isPresent() || (deed.isTimeout() && Players.LOGINS.contains(deed.user()))
                    ? 0
                    : complain(deed);
            return;
        }
        Owed owed = byCaller.remove(caller);
        if (owed == null
                || !owed.channel().equals(deed.channel())
                || !(owed.call() == Chat.Call.REPLY ? deed.isSay() : deed.isTimeout())) {
            wrong += complain(deed);
            return;
        }
        long delay = Math.max(0, deed.at() - owed.dueAt());
        owed.delays().fifths.get(owed.fifth()).recordValue(delay);
        if (deed.isSay()) {
            owed.delays().replies.recordValue(delay);
        }
    }

    synchronized int owed() {
        return byCaller.size();
    }

    synchronized long longestWaitMillis() {
        return byCaller.isEmpty()
                ? 0
                : Time.now() - byCaller.values().iterator().next().dueAt();
    }

    /** Gives what is still owed, and expects it no longer. */
    synchronized List<Owed> writeOff() {
        List<Owed> lost = List.copyOf(byCaller.values());
        byCaller.clear();
        return lost;
    }

    synchronized long wrong() {
        return wrong;
    }

    private int complain(Deed deed) {
        if (wrong < 5) {
            Time.tell("Not expected: " + deed);
        }
        return 1;
    }
}
