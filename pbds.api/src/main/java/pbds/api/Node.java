package pbds.api;

import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A read-only view of one node of an ordered container. In key order, its subtree is the first {@link
 * #leadingChildren()} children, its own entries, and then the other children. Once an entry is added or removed (in a
 * splay tree, after any lookup or query), every method throws {@link ConcurrentModificationException}.
 *
 * @param <K> the key type
 * @param <V> the value type
 * @param <S> the summary type
 */
public interface Node<K extends @Nullable Object, V extends @Nullable Object, S extends @Nullable Object> {
    /** {@return the summary of the whole subtree} O(1). */
    S summary();

    /** {@return the entries that this node holds itself, in key order} Linear in the node's width. */
    List<Map.Entry<K, V>> entries();

    /** {@return the subtrees, in key order} Linear in the node's width. */
    List<Node<K, V, S>> children();

    /** {@return how many children come before this node's own entries; all of them if it has none} */
    int leadingChildren();
}
