package pbds.impl.summary;

import java.lang.invoke.MethodHandles;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pbds.api.policy.NodeUpdate;
import pbds.impl.type.Keys;
import pbds.impl.type.Values;

// derive: Double pairs
/** The lane of a node update whose summaries are unboxed {@code long}s. */
final class OfLongLaneKernel<K extends @Nullable Object, V extends @Nullable Object> extends Lane<K, V, Long> {
    private final NodeUpdate.OfLong<K, V> unboxed;
    private final int slot;

    OfLongLaneKernel(NodeUpdate.OfLong<K, V> unboxed, int slot) {
        super(unboxed);
        this.unboxed = unboxed;
        this.slot = slot;
    }

    static MethodHandles.Lookup lookup() {
        return MethodHandles.lookup();
    }

    @Override
    Long run(Branch<K, V> branch, int from, int to) {
        return fold(branch, from, to);
    }

    private long fold(Branch<K, V> branch, int from, int to) {
        long summary = part(branch, from);
        for (int part = from + 1; part < to; part++) {
            summary = unboxed.combineLongs(summary, part(branch, part));
        }
        return summary;
    }

    private long part(Branch<K, V> branch, int part) {
        Branch<K, V> subtree = branch.subtree(part);
        if (subtree != null) {
            return Objects.requireNonNull(subtree.cell()).getLong(slot);
        }
        K key = branch.keyAt(part);
        V value = branch.valueAt(part);
        if (Keys.IS_OBJECT || (!Values.IS_NONE && Values.BITS != Keys.BITS)) {
            return unboxed.longOf(key, Values.box(key, value));
        }
        long wideKey = Keys.widen(key); // always long
        long wideValue = Values.IS_NONE ? wideKey : Values.widen(value); // always long
        if (Keys.BITS == Integer.SIZE) {
            return unboxed.longOfPrimitives((int) wideKey, (int) wideValue);
        }
        return unboxed.longOfPrimitives(wideKey, wideValue);
    }

    @Override
    Long stored(Branch<K, V> branch) {
        return Objects.requireNonNull(branch.cell()).getLong(slot);
    }

    @Override
    void store(Branch<K, V> branch, Cell cell) {
        cell.setLong(slot, fold(branch, 0, branch.parts()));
    }
}
