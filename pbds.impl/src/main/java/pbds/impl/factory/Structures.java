package pbds.impl.factory;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import pbds.api.Tag;
import pbds.impl.btree.BTrees;
import pbds.impl.face.Base;
import pbds.impl.hash.HashTables;
import pbds.impl.store.Plan;
import pbds.impl.tree.Trees;

// derive: pairs
/** Chooses among the structures that every variant has. */
final class Structures {
    private Structures() {}

    static <K extends @Nullable Object, V extends @Nullable Object> Base<K, V> prototype(
            Plan plan, @Nullable Comparator<? super K> comparator) {
        Tag tag = plan.blueprint().tag();
        if (tag instanceof Tag.Hash) {
            return HashTables.prototype(plan);
        }
        return tag == Tag.Tree.BTREE ? BTrees.prototype(plan, comparator) : Trees.prototype(plan, comparator);
    }
}
