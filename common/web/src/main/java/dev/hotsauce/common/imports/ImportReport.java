package dev.hotsauce.common.imports;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.hotsauce.common.wire.MayBeAbsent;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What an import did, or as a preview would do.
 *
 * @param imported the things that were understood, whether or not the channel had them already
 * @param changes those that are added, changed or removed, or come with a note; of balances only the first 1,000
 * @param clashes built-in commands that keep a command out, and that {@code disable} can switch off
 * @param balancesId names the imported balances, for reversing them
 */
public record ImportReport(
        boolean preview,
        int imported,
        int unchanged,
        List<Entry> changes,
        List<Skip> skipped,
        List<Clash> clashes,
        @MayBeAbsent @Nullable String balancesId) {
    public enum Effect {
        ADDED,
        CHANGED,
        REMOVED,
        UNCHANGED;

        public static Effect between(@Nullable Object before, @Nullable Object after) {
            if (Objects.equals(before, after)) {
                return UNCHANGED;
            }
            return before == null ? ADDED : after == null ? REMOVED : CHANGED;
        }

        @JsonValue
        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Before and after are YAML, and empty where there is nothing. A note says what works differently here. */
    public record Entry(String kind, String name, Effect change, String before, String after, List<String> notes) {}

    public record Skip(String name, String reason) {}

    public record Clash(String name, String builtIn) {}

    public ImportReport and(ImportReport other) {
        return new ImportReport(
                preview,
                imported + other.imported,
                unchanged + other.unchanged,
                joined(changes, other.changes),
                joined(skipped, other.skipped),
                joined(clashes, other.clashes),
                balancesId != null ? balancesId : other.balancesId);
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
