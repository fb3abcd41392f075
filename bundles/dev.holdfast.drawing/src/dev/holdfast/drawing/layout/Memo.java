package dev.holdfast.drawing.layout;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/** Remembers costly answers from one layout to the next: most edits do not change their questions. */
final class Memo<K, V> {
    private final Function<K, V> work;
    private Map<K, V> current = new HashMap<>();
    private Map<K, V> earlier = Map.of();

    Memo(Function<K, V> work) {
        this.work = work;
    }

    V get(K question) {
        return current.computeIfAbsent(question, key -> earlier.containsKey(key) ? earlier.get(key) : work.apply(key));
    }

    /** Begins another layout, and forgets what the last one did not ask. */
    void turn() {
        earlier = current;
        current = new HashMap<>();
    }
}
