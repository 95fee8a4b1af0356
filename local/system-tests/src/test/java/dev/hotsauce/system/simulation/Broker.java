package dev.hotsauce.system.simulation;

import dev.hotsauce.common.action.Action;
import dev.hotsauce.common.event.Event;
import dev.hotsauce.common.event.EventBody;
import dev.hotsauce.common.event.LedgerReply;
import dev.hotsauce.common.event.LedgerRequest;
import dev.hotsauce.common.module.Effect;
import java.time.Instant;

/** The two topics. All channels share one partition of each, so that a batch mixes them. */
final class Broker {
    final Log<Event> events = new Log<>();
    final Log<Action> actions = new Log<>();

    private final World world;

    Broker(World world) {
        this.world = world;
    }

    void publish(Effect effect, Instant stamp) {
        if (effect instanceof Effect.Act act) {
            actions.append(act.action());
        } else if (effect instanceof Effect.Publish publish) {
            Event event = publish.event();
            if (!(mayBeLost(event.body()) && world.strikes(Fault.LEDGER_RECORD_LOST))) {
                events.append(new Event(event.id(), stamp, event.channelId(), event.body()));
            }
        }
    }

    /** Not a refund: the next round's stakes could overtake it, and chat would not show what they were capped at. */
    private static boolean mayBeLost(EventBody body) {
        return body instanceof LedgerReply
                || body instanceof LedgerRequest.Hold
                || body instanceof LedgerRequest.Settle;
    }
}
