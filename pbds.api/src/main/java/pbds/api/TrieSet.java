package pbds.api;

import java.util.NavigableSet;
import org.jspecify.annotations.Nullable;

/**
 * A set from a {@code trie} descriptor, with the order and costs of {@link TrieMap}.
 *
 * @param <E> the element type
 */
public interface TrieSet<E> extends OrderedSet<E> {
    /**
     * {@return a live view of the elements that start with a prefix}
     *
     * @param prefix the start that they share
     */
    NavigableSet<E> prefixed(E prefix);

    /**
     * {@return the longest element that is a prefix of a key, or null}
     *
     * @param key the key to match; it counts as its own prefix
     */
    @Nullable
    E longestPrefixOf(E key);

    @Override
    TrieSet<E> split(E element);

    @Override
    TrieSet<E> copy();
}
