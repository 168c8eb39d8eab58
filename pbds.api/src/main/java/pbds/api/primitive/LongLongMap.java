package pbds.api.primitive;

import java.util.Map;
import java.util.NoSuchElementException;
import java.util.PrimitiveIterator;
import java.util.stream.LongStream;
import pbds.api.Container;

// derive: Int
/**
 * A map from {@code long} to {@code long}. Any hash or tree descriptor makes one.
 * An operation on one key costs one lookup.
 */
public interface LongLongMap extends Container {
    /**
     * {@return a key's value}
     *
     * @param key the key
     * @throws NoSuchElementException if the key is absent
     */
    long get(long key);

    /**
     * {@return a key's value, or a fallback if the key is absent}
     *
     * @param key the key
     * @param fallback the answer for an absent key
     */
    long getOrDefault(long key, long fallback);

    /**
     * {@return whether a key is there}
     *
     * @param key the key
     */
    boolean containsKey(long key);

    /**
     * Sets a key's value.
     *
     * @param key the key
     * @param value the value
     * @return whether the key is new
     */
    boolean put(long key, long value);

    /**
     * Adds an entry unless its key is there.
     *
     * @param key the key
     * @param value the value
     * @return whether the key is new
     */
    boolean putIfAbsent(long key, long value);

    /**
     * Adds to a key's value, which starts at 0 for a new key and wraps on overflow.
     *
     * @param key the key
     * @param delta what to add
     * @return the new value
     */
    long addTo(long key, long delta);

    /**
     * Removes a key's entry.
     *
     * @param key the key
     * @return whether it was there
     */
    boolean remove(long key);

    /** {@return the number of entries} */
    int size();

    /** {@return whether there are no entries} O(1). */
    boolean isEmpty();

    /** Removes all entries. */
    void clear();

    /**
     * Visits every entry. O(n).
     *
     * @param action what to do with each
     */
    void forEach(EntryConsumer action);

    /**
     * Removes the entries that pass a test.
     *
     * @param test which to remove
     * @return whether any was removed
     */
    boolean removeIf(EntryPredicate test);

    /** {@return an iterator over the keys} */
    PrimitiveIterator.OfLong keyIterator();

    /** {@return a stream of the keys} */
    LongStream keyStream();

    /** {@return an iterator over the values} */
    PrimitiveIterator.OfLong valueIterator();

    /** {@return a stream of the values} */
    LongStream valueStream();

    /** {@return a live, boxing view} */
    Map<Long, Long> asMap();

    /** {@return an independent map with the same policies and entries} O(n). */
    LongLongMap copy();

    /**
     * An action on an entry.
     */
    @FunctionalInterface
    interface EntryConsumer {
        /**
         * Acts on an entry.
         *
         * @param key the key
         * @param value the value
         */
        void accept(long key, long value);
    }

    /**
     * A test of an entry.
     */
    @FunctionalInterface
    interface EntryPredicate {
        /**
         * {@return whether an entry passes}
         *
         * @param key the key
         * @param value the value
         */
        boolean test(long key, long value);
    }
}
