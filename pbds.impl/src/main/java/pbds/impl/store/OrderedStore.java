package pbds.impl.store;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import pbds.impl.type.Keys;

// derive: pairs
/** A store that keeps its keys in order. */
public interface OrderedStore<K extends @Nullable Object, V extends @Nullable Object> extends Store<K, V> {
    /** Returns the order of the keys, or null for natural order. */
    @Nullable
    Comparator<? super K> comparator();

    /** Compares two keys in this store's order, and throws for one that it cannot hold. */
    int compareKeys(K a, K b);

    /** Returns whether two keys that were read from this store are one entry's, without calling user code. */
    default boolean sameKey(K a, K b) {
        return Keys.same(a, b);
    }

    /** Returns a new position at the least key, or null if there is none. */
    @Nullable
    Position<K, V> firstPosition();

    /** Returns a new position at the greatest key, or null if there is none. */
    @Nullable
    Position<K, V> lastPosition();

    /** Returns a new position at the nearest key in a relation to the given one, or null if there is none. */
    @Nullable
    Position<K, V> seek(K key, Relation relation);

    /** Returns whether each subtree keeps its number of entries. */
    boolean counted();

    /** Returns how many keys are smaller than a key. It is called only if {@link #counted}. */
    int countBefore(K key);

    @Override
    default boolean isOrdered() {
        return true;
    }

    @Override
    default Scan<K, V> scan() {
        return new OrderedScan<>(this, firstPosition(), null, false);
    }
}
