package pbds.impl.store;

import java.util.Collection;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pbds.impl.type.Values;
import pbds.impl.type.Write;

// derive: pairs
/**
 * The operations that every associative structure has. Each either completes or, when user code throws or memory runs
 * out, leaves the entries as they were.
 */
public interface Store<K extends @Nullable Object, V extends @Nullable Object> {
    int size();

    default boolean isEmpty() {
        return size() == 0;
    }

    void clear();

    /**
     * Returns a number that changes whenever an entry is added or removed or the storage is rebuilt. {@link #upsert} and
     * {@link #delete} change it only if they add or remove an entry: that is how their callers know.
     */
    int modCount();

    /** Returns false for an object that cannot be a key here, which the other methods must then not be given. */
    default boolean mayHold(@Nullable Object key) {
        return true;
    }

    /** Returns whether scans follow key order. */
    default boolean isOrdered() {
        return false;
    }

    /** Tells the store that a scan which removed entries has ended, so that it may now shrink. */
    default void swept() {}

    boolean has(K key);

    /** Returns a key's value, or the fallback if the key is absent. */
    @Nullable
    V lookup(K key, @Nullable V fallback);

    /** Adds an entry, or merges a value into the key's entry. Returns the old value, or null or 0 for a new key. */
    @Nullable
    V upsert(K key, V value, Write write);

    /** Puts an entry for each item, in order. */
    default <T extends @Nullable Object> void addEach(
            Collection<T> items, Function<T, K> keyOf, Function<T, V> valueOf) {
        for (T item : items) {
            upsert(keyOf.apply(item), Values.unbox(valueOf.apply(item)), Write.PUT);
        }
    }

    /** Sets a key's value if the key is there. It does not count as an access in a list. */
    void overwrite(K key, V value);

    /** Removes a key's entry. Returns its value, or null or 0 if the key is absent. */
    @Nullable
    V delete(K key);

    /** Returns a scan that stands before the first entry. */
    Scan<K, V> scan();

    /** Visits every entry and fails fast. Structures override it with a plain loop. */
    default void each(Visitor<K, V> visitor) {
        Scan<K, V> scan = scan();
        while (scan.hasNext()) {
            scan.step();
            visitor.visit(scan.key(), scan.value());
        }
        scan.checkUnchanged();
    }
}
