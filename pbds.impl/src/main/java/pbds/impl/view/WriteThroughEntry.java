package pbds.impl.view;

import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pbds.impl.store.Store;

/** An entry that keeps its key and value whatever moves in the store, and so writes a new value by key. */
final class WriteThroughEntry<K extends @Nullable Object, V extends @Nullable Object> implements Map.Entry<K, V> {
    private final Store<K, V> store;
    private final K key;
    private V value;

    WriteThroughEntry(Store<K, V> store, K key, V value) {
        this.store = store;
        this.key = key;
        this.value = value;
    }

    @Override
    public K getKey() {
        return key;
    }

    @Override
    public V getValue() {
        return value;
    }

    @Override
    public V setValue(V newValue) {
        V old = value;
        store.overwrite(key, newValue);
        value = newValue;
        return old;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Map.Entry<?, ?> entry
                && Objects.equals(key, entry.getKey())
                && Objects.equals(value, entry.getValue());
    }

    @Override
    public int hashCode() {
        return Objects.hashCode(key) ^ Objects.hashCode(value);
    }

    @Override
    public String toString() {
        return key + "=" + value;
    }
}
