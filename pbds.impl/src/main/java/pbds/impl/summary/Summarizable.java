package pbds.impl.summary;

import org.jspecify.annotations.Nullable;
import pbds.impl.store.OrderedStore;

// derive: pairs
/** What summaries need of an ordered structure. */
public interface Summarizable<K extends @Nullable Object, V extends @Nullable Object> extends OrderedStore<K, V> {
    /** Returns the root, or null if there are no entries. */
    @Nullable
    Branch<K, V> rootBranch();

    /**
     * Records the path to the gap before a key, and changes nothing. At each level the parts before the recorded one
     * hold only smaller keys, and those after it none. The next level is the recorded part's subtree. At the last level
     * the recorded part holds no smaller key either, and may be one past the end; for a present key, it is its entry.
     * It is not called on an empty container.
     */
    void trace(K key, Trail<K, V> trail);

    /** Announces a query about a key, so that a splay tree can pay for the walk by moving the key up. */
    default void visit(K key) {}

    /** Returns a number that changes when a lookup rearranges the nodes. */
    default int shapeCount() {
        return 0;
    }
}
