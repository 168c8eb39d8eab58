package pbds.impl.summary;

import org.jspecify.annotations.Nullable;
import pbds.api.policy.NodeUpdate;

// derive: pairs
/** One node update, with its place in each {@link Cell}. A lane is immutable, and shared by a factory's containers. */
abstract class Lane<K extends @Nullable Object, V extends @Nullable Object, S extends @Nullable Object> {
    final NodeUpdate<K, V, S> policy;

    Lane(NodeUpdate<K, V, S> policy) {
        this.policy = policy;
    }

    /** Returns the summary of a run of a node's parts. The run is not empty, and its subtrees are fresh. */
    abstract S run(Branch<K, V> branch, int from, int to);

    /** Returns the summary that a fresh node holds. */
    abstract S stored(Branch<K, V> branch);

    /** Computes a node's summary from its parts. */
    abstract void store(Branch<K, V> branch, Cell cell);
}
