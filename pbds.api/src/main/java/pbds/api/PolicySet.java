package pbds.api;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A set from any hash, tree, trie or list descriptor. It keeps the whole {@link Set} contract, and treats null as
 * {@link PolicyMap} treats a null key.
 *
 * @param <E> the element type
 */
public interface PolicySet<E extends @Nullable Object> extends Set<E>, Container {
    /**
     * {@return a cursor on the stored element that equals the given one, or null if there is none} It costs one lookup.
     *
     * @param element the element to find
     */
    @Nullable
    Cursor<E, E> find(E element);

    /** {@return an independent set with the same policies and elements} O(n). */
    PolicySet<E> copy();
}
