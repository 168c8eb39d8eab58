package pbds.impl.summary;

import org.jspecify.annotations.Nullable;
import pbds.api.policy.NodeUpdate;

// derive: pairs
/** Shows the counts that a structure keeps itself as summaries. */
final class CountLane<K extends @Nullable Object, V extends @Nullable Object> extends Lane<K, V, Long> {
    CountLane(NodeUpdate<K, V, Long> policy) {
        super(policy);
    }

    @Override
    Long run(Branch<K, V> branch, int from, int to) {
        long count = 0;
        for (int part = from; part < to; part++) {
            Branch<K, V> subtree = branch.subtree(part);
            count += subtree == null ? 1 : subtree.count();
        }
        return count;
    }

    @Override
    Long stored(Branch<K, V> branch) {
        return (long) branch.count();
    }

    @Override
    void store(Branch<K, V> branch, Cell cell) {}
}
