package pbds.impl.summary;

import java.lang.invoke.MethodHandles;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pbds.api.policy.NodeUpdate;
import pbds.impl.type.Boxed;
import pbds.impl.type.Values;

// derive: pairs
/** The lane of a node update whose summaries are objects. */
final class ReferenceLaneKernel<K extends @Nullable Object, V extends @Nullable Object, S extends @Nullable Object>
        extends Lane<K, V, S> {
    private final int slot;

    ReferenceLaneKernel(NodeUpdate<K, V, S> policy, int slot) {
        super(policy);
        this.slot = slot;
    }

    static MethodHandles.Lookup lookup() {
        return MethodHandles.lookup();
    }

    @Override
    S run(Branch<K, V> branch, int from, int to) {
        S summary = part(branch, from);
        for (int part = from + 1; part < to; part++) {
            summary = policy.combine(summary, part(branch, part));
        }
        return summary;
    }

    private S part(Branch<K, V> branch, int part) {
        Branch<K, V> subtree = branch.subtree(part);
        if (subtree != null) {
            return stored(subtree);
        }
        @Boxed K key = branch.keyAt(part);
        return policy.of(key, Values.box(key, branch.valueAt(part)));
    }

    @Override
    @SuppressWarnings({"unchecked", "NullAway"}) // only this lane writes its slot, and a summary may be null
    S stored(Branch<K, V> branch) {
        return (S) Objects.requireNonNull(branch.cell()).getObject(slot);
    }

    @Override
    void store(Branch<K, V> branch, Cell cell) {
        cell.setObject(slot, run(branch, 0, branch.parts()));
    }
}
