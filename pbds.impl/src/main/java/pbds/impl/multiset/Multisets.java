package pbds.impl.multiset;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pbds.api.Tag;
import pbds.impl.btree.BTreeWeights;
import pbds.impl.face.ObjectLongOrderedBase;
import pbds.impl.store.Plan;
import pbds.impl.store.Prototype;
import pbds.impl.tree.ObjectLongTrees;
import pbds.impl.trie.ObjectLongTries;

/** The entry point of this package. */
public final class Multisets {
    private Multisets() {}

    /** Returns an empty multiset. It keeps none of the descriptor's node updates, as nothing could read them. */
    public static <K extends @Nullable Object> Prototype prototype(
            Plan plan, @Nullable Comparator<? super K> comparator) {
        Tag tag = plan.blueprint().tag();
        if (tag == Tag.Tree.BTREE) {
            Plan counted = new Plan(plan.factory(), plan.blueprint(), List.of(Sum.DISTINCT));
            return new CountingMultiset<K>(plan, BTreeWeights.prototype(counted, comparator), new WeightedTally());
        }
        Plan summed = new Plan(plan.factory(), plan.blueprint(), List.of(Sum.DISTINCT, Sum.COPIES));
        ObjectLongOrderedBase<K> counts = tag instanceof Tag.Trie
                ? ObjectLongTries.prototype(summed)
                : ObjectLongTrees.prototype(summed, comparator);
        return new CountingMultiset<K>(plan, counts, new SummedTally());
    }
}
