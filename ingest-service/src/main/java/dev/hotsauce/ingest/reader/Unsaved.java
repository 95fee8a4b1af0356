package dev.hotsauce.ingest.reader;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Tells which rows of a table differ from what is wanted, also after a write whose outcome is unknown. Pure. */
final class Unsaved<K, V> {
    private final Set<K> perhapsStored = new HashSet<>();
    private final Map<K, V> surelyStored = new HashMap<>();

    Map<K, V> changed(Map<K, V> wanted) {
        Map<K, V> changed = new TreeMap<>();
        surelyStored.keySet().retainAll(wanted.keySet());
        wanted.forEach((key, value) -> {
            if (!value.equals(surelyStored.get(key))) {
                surelyStored.remove(key);
                changed.put(key, value);
            }
        });
        perhapsStored.addAll(changed.keySet());
        return changed;
    }

    List<K> gone(Map<K, V> wanted) {
        return perhapsStored.stream().filter(key -> !wanted.containsKey(key)).toList();
    }

    void saved(Map<K, V> wanted) {
        perhapsStored.retainAll(wanted.keySet());
        surelyStored.putAll(wanted);
    }

    void doubtAll() {
        surelyStored.clear();
    }
}
