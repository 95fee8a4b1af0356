package dev.hotsauce.trigger.state;

import dev.hotsauce.common.event.Stake;
import dev.hotsauce.common.event.StreamState;
import dev.hotsauce.common.moduleapi.Modes;
import dev.hotsauce.trigger.moderation.ModerationChange;
import dev.hotsauce.trigger.rule.RuleKey;
import dev.hotsauce.trigger.rule.Task;
import dev.hotsauce.trigger.shorthand.CustomCommand;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a turn wants stored, or started once it is stored. */
public sealed interface Change {
    /** Comes before each edit of a setting, and names who made it for the log of changes. */
    record Author(String name) implements Change {}

    /** From chat. Of a command that exists it changes only those fields, so it cannot undo a REST write. */
    record CommandEdited(String name, CustomCommand command, Set<String> fields) implements Change {}

    record Earned(List<Stake> shares, Instant at) implements Change {}

    record ViewerErased(String viewerId) implements Change {}

    record CommandRemoved(String name) implements Change {}

    /** The rule is gone, and its usage and cooldowns go with it. */
    record Forgotten(RuleKey rule) implements Change {}

    record Used(RuleKey rule, Usage usage) implements Change {}

    record Watched(RuleKey rule, @Nullable Watch watch) implements Change {}

    record CooldownStarted(Cooldown cooldown) implements Change {}

    /** A difference, so that it adds to whatever a REST write may have just set. */
    record CounterMoved(String name, long by) implements Change {}

    record CounterSet(String name, long value) implements Change {}

    record CounterRemoved(String name) implements Change {}

    record ModesSet(Modes modes) implements Change {}

    /** One value of a module's store, or without JSON its removal. */
    record Kept(String module, String key, @Nullable String json) implements Change {}

    record Moderated(ModerationChange change) implements Change {}

    record StreamSeen(StreamState stream) implements Change {}

    record RunPaused(Run run) implements Change {}

    record RunEnded(String id) implements Change {}

    record ChattersSeen(Chatters.Unsaved chatters) implements Change {}

    record TaskStarted(String module, String id, Task task) implements Change {}

    record Logged(RuleKey rule, String text) implements Change {}
}
