package dev.hotsauce.trigger.economy;

import dev.hotsauce.common.channel.ChannelSettings;
import dev.hotsauce.common.chat.Viewer;
import dev.hotsauce.common.event.ChatMessage;
import dev.hotsauce.common.event.EventBody;
import dev.hotsauce.common.event.LedgerOrder;
import dev.hotsauce.common.event.Occasion;
import dev.hotsauce.common.module.Turn;
import dev.hotsauce.trigger.state.Change;
import dev.hotsauce.trigger.state.ChannelState;
import dev.hotsauce.trigger.state.People;
import java.util.Set;

/** Pays for chatting, and for subs, cheers and raids. */
public final class Economy {
    public static final String MODULE = "economy";

    /** The accounts that Twitch names in place of someone who wants to stay unknown. */
    private static final Set<String> NOBODY = Set.of("ananonymousgifter", "ananonymouscheerer");

    private Economy() {}

    public static boolean isOn(ChannelSettings channel) {
        return channel.modules().getOrDefault(MODULE, false);
    }

    /** For a line that no filter removed. It writes nothing. A bridge channel has no stream, so its chat always earns. */
    public static void chatted(ChatMessage chat, ChannelState state, Turn<Change> turn) {
        if ((state.stream().live() || turn.settings().bridged()) && earns(chat.sender(), state, turn)) {
            state.earnings().chatted(chat.sender().id(), turn.now());
        }
    }

    /** A cheer is paid for, so it earns even if a filter removes its line. */
    public static void reward(EventBody event, ChannelState state, Turn<Change> turn) {
        EconomySettings pay = state.earnings().settings();
        if (event instanceof ChatMessage chat && chat.bits() > 0) {
            reward(chat.sender(), (long) pay.bitPoints() * chat.bits(), "cheer", state, turn);
        } else if (event instanceof Occasion.Subscribed sub) {
            reward(sub.viewer(), pay.forSubs(sub.tier(), 1), "sub", state, turn);
        } else if (event instanceof Occasion.Gifted gift) {
            reward(gift.viewer(), pay.forSubs(gift.tier(), gift.count()), "gifted subs", state, turn);
        } else if (event instanceof Occasion.Raided raid) {
            reward(raid.viewer(), pay.raidPoints() + (long) pay.raiderPoints() * raid.viewers(), "raid", state, turn);
        }
    }

    /** The order is stored with the turn, so there is no need to wait for its answer. */
    public static void award(Viewer viewer, long points, String reason, Turn<Change> turn) {
        turn.publish(new LedgerOrder.Move(
                turn.module(), turn.newId(), null, viewer.id(), Math.min(points, LedgerOrder.LARGEST), reason, null));
    }

    private static void reward(Viewer viewer, long points, String reason, ChannelState state, Turn<Change> turn) {
        if (points > 0 && earns(viewer, state, turn)) {
            award(viewer, points, reason, turn.as(MODULE));
        }
    }

    private static boolean earns(Viewer viewer, ChannelState state, Turn<Change> turn) {
        return isOn(turn.settings())
                && !turn.settings().shadow()
                && !NOBODY.contains(viewer.login())
                && !state.lists(People.BOTS, viewer.id());
    }
}
