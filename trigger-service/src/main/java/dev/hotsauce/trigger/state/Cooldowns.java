package dev.hotsauce.trigger.state;

import dev.hotsauce.common.module.Turn;
import dev.hotsauce.trigger.rule.RuleKey;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A channel's running cooldowns. Those that have ended are dropped, so memory follows the active viewers. */
public final class Cooldowns {
    private static final Duration SWEEP_EVERY = Duration.ofMinutes(1);

    private Map<Cooldown.Key, Cooldown> running = new HashMap<>();
    private Instant nextSweep = Instant.MIN;

    public void restore(Cooldown cooldown) {
        running.put(cooldown.key(), cooldown);
    }

    public void start(Cooldown cooldown, Turn<Change> turn) {
        restore(cooldown);
        turn.keep(new Change.CooldownStarted(cooldown));
    }

    /** When it ends, if it is running. Shortening a rule's cooldown shortens the ones that are running. */
    public Optional<Instant> endOf(Cooldown.Key key, int currentSeconds, Instant now) {
        return Optional.ofNullable(running.get(key))
                .map(cooldown -> Collections.min(
                        List.of(cooldown.until(), cooldown.startedAt().plusSeconds(currentSeconds))))
                .filter(now::isBefore);
    }

    public void sweep(Instant now) {
        if (now.isAfter(nextSweep)) {
            nextSweep = now.plus(SWEEP_EVERY);
            if (running.values().removeIf(cooldown -> !now.isBefore(cooldown.until()))) {
                // A map never gives back the table that a crowd made it grow.
                running = new HashMap<>(running);
            }
        }
    }

    public int size() {
        return running.size();
    }

    public void forgetViewer(String viewerId) {
        running.keySet().removeIf(key -> key.viewerId().equals(viewerId));
    }

    void forget(RuleKey rule) {
        running.keySet().removeIf(key -> key.rule().equals(rule.id()));
    }
}
