package dev.intermission.lookahead;

import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Keeps the results last used of a pure function, and lets them go when memory is short. Safe for many threads. */
final class Memo<K, V> {
    private final int capacity;
    private final Map<K, SoftReference<V>> kept = new LinkedHashMap<>(16, 0.75f, true);

    Memo(int capacity) {
        this.capacity = capacity;
    }

    /** Two threads may both compute a result that is missing, so that neither waits on work for another key. */
    V get(K key, Supplier<V> compute) {
        synchronized (kept) {
            SoftReference<V> reference = kept.get(key);
            V known = reference == null ? null : reference.get();
            if (known != null) {
                return known;
            }
        }
        V value = compute.get();
        synchronized (kept) {
            kept.put(key, new SoftReference<>(value));
            if (kept.size() > capacity) {
                kept.remove(kept.keySet().iterator().next());
            }
        }
        return value;
    }
}
