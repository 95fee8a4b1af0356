package dev.hotsauce.system.simulation;

import java.util.ArrayList;
import java.util.List;

/** One partition of a topic. */
final class Log<R> {
    private final List<R> records = new ArrayList<>();
    private final List<Runnable> readers = new ArrayList<>();

    void append(R record) {
        records.add(record);
        readers.forEach(Runnable::run);
    }

    void onAppend(Runnable reader) {
        readers.add(reader);
    }

    List<R> records() {
        return records;
    }
}
