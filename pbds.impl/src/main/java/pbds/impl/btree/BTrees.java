package pbds.impl.btree;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import pbds.impl.face.OrderedBase;
import pbds.impl.specialize.Specializer;
import pbds.impl.store.Plan;
import pbds.impl.summary.Lanes;
import pbds.impl.type.Keys;

// derive: pairs
/** The entry point of this package. */
public final class BTrees {
    private BTrees() {}

    /** Returns an empty B+tree of a plan. */
    public static <K extends @Nullable Object, V extends @Nullable Object> OrderedBase<K, V> prototype(
            Plan plan, @Nullable Comparator<? super K> comparator) {
        return create(plan, comparator, false);
    }

    static <K extends @Nullable Object, V extends @Nullable Object> BTree<K, V> create(
            Plan plan, @Nullable Comparator<? super K> comparator, boolean weighted) {
        Lanes<K, V> lanes = new Lanes<>(plan);
        if (!Keys.IS_OBJECT) {
            return new BTreeKernel<>(plan, comparator, lanes, weighted); // it calls no policy, so needs no copy
        }
        return Specializer.create(
                BTreeKernel.lookup(), new @Nullable Object[] {comparator}, plan, comparator, lanes, weighted);
    }
}
