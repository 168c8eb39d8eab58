package pbds.impl.tree;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import pbds.api.Tag;
import pbds.impl.face.OrderedBase;
import pbds.impl.specialize.Specializer;
import pbds.impl.store.Plan;
import pbds.impl.summary.Lanes;

// derive: pairs
/** The entry point of this package. */
public final class Trees {
    private Trees() {}

    /** Returns an empty {@code rb}, {@code splay} or {@code ov} tree of a plan. */
    public static <K extends @Nullable Object, V extends @Nullable Object> OrderedBase<K, V> prototype(
            Plan plan, @Nullable Comparator<? super K> comparator) {
        Tag tag = plan.blueprint().tag();
        Lanes<K, V> lanes = new Lanes<>(plan);
        if (tag == Tag.Tree.OV) {
            return Specializer.create(
                    SortedArrayKernel.lookup(), new @Nullable Object[] {comparator}, plan, comparator, lanes);
        }
        Balance<K, V> balance = tag == Tag.Tree.SPLAY ? new Splay<K, V>() : new RedBlack<K, V>();
        return Specializer.create(
                BinaryKernel.lookup(), new @Nullable Object[] {balance, comparator}, plan, comparator, lanes, balance);
    }
}
