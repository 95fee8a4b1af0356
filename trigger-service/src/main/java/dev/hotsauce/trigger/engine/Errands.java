package dev.hotsauce.trigger.engine;

import dev.hotsauce.common.module.Turn;
import dev.hotsauce.trigger.moderation.Standing;
import dev.hotsauce.trigger.rule.RuleKey;
import dev.hotsauce.trigger.state.Change;
import dev.hotsauce.trigger.state.ChannelState;
import dev.hotsauce.trigger.state.People;
import dev.hotsauce.trigger.state.Run;
import java.util.stream.Stream;

/** What a REST call leaves for the loop to do, since only the loop may write that state. Each is the item of a config event. */
public final class Errands {
    private static final String COUNT = "count/";
    private static final String ERASE = "erase/";

    private Errands() {}

    /** A count is only raised, so a second import does not undo the uses since the first. */
    public static String raiseCount(RuleKey rule, long atLeast) {
        return COUNT + atLeast + "/" + rule.id();
    }

    public static String erase(String viewerId) {
        return ERASE + viewerId;
    }

    static void run(String item, ChannelState state, Pauses pauses, Turn<Change> turn) {
        if (item.startsWith(COUNT)) {
            String[] parts = item.split("/", 3);
            RuleKey rule = RuleKey.parse(parts[2]);
            if (Long.parseLong(parts[1]) > state.usageOf(rule).count()) {
                state.record(rule, state.usageOf(rule).countingFrom(Long.parseLong(parts[1])), turn);
            }
        } else if (item.startsWith(ERASE)) {
            erase(item.substring(ERASE.length()), state, pauses, turn);
        }
    }

    private static void erase(String viewerId, ChannelState state, Pauses pauses, Turn<Change> turn) {
        state.chatters().forget(viewerId);
        state.earnings().forget(viewerId);
        state.cooldowns().forgetViewer(viewerId);
        state.moderation().standings().restore(viewerId, Standing.CLEAN);
        Stream.of(People.values()).forEach(list -> state.restore(list, viewerId, false));
        state.runs().values().stream()
                .filter(run -> run.facts().userId().equals(viewerId))
                .map(Run::id)
                .sorted()
                .toList()
                .forEach(id -> pauses.end(id, turn));
        turn.keep(new Change.ViewerErased(viewerId));
    }
}
