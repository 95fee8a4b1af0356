package dev.hotsauce.trigger.match;

import com.google.re2j.Pattern;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds which owners' phrases a line matches. Literal phrases cost one Aho-Corasick pass however many there are, and
 * a second if any is case-sensitive.
 */
public final class PhraseIndex<T> {
    private static final Comparator<Needle> BEST_FIRST = Needle.BY_SPECIFICITY.thenComparingInt(Needle::position);

    private record Entry<T>(T owner, Needle needle) {}

    /** The entries are ordered by their text, and those of the n-th keyword start at {@code firstEntry[n]}. */
    private static final class Literals<T> {
        private final List<Entry<T>> entries;
        private final int[] firstEntry;
        private final Keywords keywords;

        Literals(List<Entry<T>> sorted) {
            IntFunction<String> text = entry -> sorted.get(entry).needle().sought();
            entries = sorted;
            firstEntry = IntStream.rangeClosed(0, sorted.size())
                    .filter(entry -> entry == 0
                            || entry == sorted.size()
                            || !text.apply(entry).equals(text.apply(entry - 1)))
                    .toArray();
            keywords = new Keywords(Arrays.stream(firstEntry, 0, firstEntry.length - 1)
                    .mapToObj(text)
                    .toList());
        }

        void search(String line, Consumer<Entry<T>> matched) {
            keywords.search(line, (keyword, end) -> {
                for (Entry<T> entry : entries.subList(firstEntry[keyword], firstEntry[keyword + 1])) {
                    if (entry.needle()
                            .fitsAt(line, end - entry.needle().sought().length(), end)) {
                        matched.accept(entry);
                    }
                }
            });
        }
    }

    private final List<Entry<T>> patterns = new ArrayList<>();
    private final @Nullable Literals<T> caseSensitive;
    private final @Nullable Literals<T> caseless;

    public PhraseIndex(Map<T, List<Needle>> phrases) {
        List<Entry<T>> literals = new ArrayList<>();
        phrases.forEach((owner, needles) -> needles.forEach(
                needle -> (needle.pattern() == null ? literals : patterns).add(new Entry<>(owner, needle))));
        this.caseSensitive = indexOf(literals, true);
        this.caseless = indexOf(literals, false);
    }

    /** The most specific matching phrase of each owner that has one. */
    public Map<T, Needle> matching(LineText line) {
        Map<T, Needle> best = new HashMap<>();
        search(caseSensitive, line.exact(), best);
        search(caseless, line.folded(), best);
        for (Entry<T> entry : patterns) {
            Pattern pattern = entry.needle().pattern();
            if (pattern != null && pattern.matcher(line.exact()).find()) {
                keep(entry, best);
            }
        }
        return best;
    }

    private void search(@Nullable Literals<T> literals, String text, Map<T, Needle> best) {
        if (literals != null) {
            literals.search(text, entry -> keep(entry, best));
        }
    }

    private void keep(Entry<T> entry, Map<T, Needle> best) {
        best.merge(
                entry.owner(), entry.needle(), (known, other) -> BEST_FIRST.compare(other, known) < 0 ? other : known);
    }

    private static <T> @Nullable Literals<T> indexOf(List<Entry<T>> literals, boolean caseSensitive) {
        List<Entry<T>> sorted = literals.stream()
                .filter(entry -> entry.needle().phrase().caseSensitive() == caseSensitive)
                .sorted(Comparator.comparing(entry -> entry.needle().sought()))
                .toList();
        return sorted.isEmpty() ? null : new Literals<>(sorted);
    }
}
