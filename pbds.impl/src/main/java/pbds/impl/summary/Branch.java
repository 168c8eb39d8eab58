package pbds.impl.summary;

import org.jspecify.annotations.Nullable;

// derive: pairs
/** A node as summaries see it: a row of parts in key order, each an entry or a subtree. Its entries are adjacent. */
public interface Branch<K extends @Nullable Object, V extends @Nullable Object> {
    int parts();

    /** Returns the subtree that a part is, or null if it is an entry. */
    @Nullable
    Branch<K, V> subtree(int part);

    K keyAt(int part);

    V valueAt(int part);

    /** Returns the number of entries in the whole subtree. It is called only if the container is counted. */
    int count();

    /** Returns the node's summaries; null, as in a new node, counts as stale. */
    @Nullable
    Cell cell();

    void setCell(Cell cell);
}
