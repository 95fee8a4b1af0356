package dev.hotsauce.system.simulation.model;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The promises that one run broke, each with the first evidence of it. */
public final class Findings {
    private final Map<Promise, String> broken = new EnumMap<>(Promise.class);

    public void require(boolean kept, Promise promise, Object... evidence) {
        if (!kept) {
            broken.putIfAbsent(
                    promise, Arrays.stream(evidence).map(String::valueOf).collect(Collectors.joining(" ")));
        }
    }

    public Set<Promise> broken() {
        return broken.keySet();
    }

    @Override
    public String toString() {
        return broken.entrySet().stream()
                .map(each -> each.getKey() + ": " + each.getValue())
                .collect(Collectors.joining("\n"));
    }
}
