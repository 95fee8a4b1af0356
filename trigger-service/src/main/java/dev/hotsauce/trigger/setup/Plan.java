package dev.hotsauce.trigger.setup;

import dev.hotsauce.common.imports.ImportReport;
import dev.hotsauce.trigger.rule.Rule;
import dev.hotsauce.trigger.rule.RuleKey;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a parcel changes.
 *
 * @param counts to raise, by command
 */
record Plan(List<Write> writes, Map<RuleKey, Long> counts, ImportReport report) {
    /** With nothing after, it removes. A piece of a section of items has its rule. */
    record Write(
            @Nullable Piece before,
            @Nullable Piece after,
            @Nullable Rule rule) {
        Piece either() {
            return Objects.requireNonNull(after != null ? after : before);
        }

        Write undone() {
            return new Write(/* before= */ after, /* after= */ before, null);
        }
    }
}
