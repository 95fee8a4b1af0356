package dev.hotsauce.trigger.match;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ahocorasick.trie.Trie;

class KeywordsTest {
    @Property(tries = 500)
    void findsWhatTheLibraryFinds(@ForAll long seed) {
        var random = new Random(seed);
        List<String> keywords = Stream.generate(() -> text(random, 1 + random.nextInt(5)))
                .limit(1 + random.nextInt(30))
                .distinct()
                .sorted()
                .toList();
        String line = text(random, random.nextInt(60));

        List<String> found = new ArrayList<>();
        new Keywords(keywords).search(line, (keyword, end) -> found.add(keywords.get(keyword) + "@" + end));

        assertThat(found)
                .containsExactlyInAnyOrderElementsOf(
                        Trie.builder().addKeywords(keywords).build().parseText(line).stream()
                                .map(emit -> emit.getKeyword() + "@" + (emit.getEnd() + 1))
                                .toList());
    }

    private static String text(Random random, int length) {
        List<String> letters = List.of("a", "a", "b", "b", " ", "é", "😂", "\uffff");
        return random.ints(length, 0, letters.size()).mapToObj(letters::get).collect(Collectors.joining());
    }
}
