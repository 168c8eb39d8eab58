package pbds.api;

import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Live queries over one node update's summaries. A query makes O(log n) calls of {@code combine}; in a trie, up to one
 * for each branch of each level. A node update whose empty summary is null, as {@code min} and {@code max}, gives null
 * for a range without entries.
 *
 * @param <K> the key type
 * @param <V> the value type
 * @param <S> the summary type
 */
public interface Summaries<K extends @Nullable Object, V extends @Nullable Object, S extends @Nullable Object> {
    /** {@return the summary of all entries} O(1). */
    S total();

    /**
     * {@return the summary of the entries in a range of keys}
     *
     * @param from the start, inclusive
     * @param to the end, exclusive
     * @throws IllegalArgumentException if {@code from} is greater than {@code to}
     */
    S range(K from, K to);

    /**
     * {@return the summary of the entries whose keys are smaller than a key}
     *
     * @param key the end, exclusive; it need not be present
     */
    S before(K key);

    /**
     * {@return the first entry at which the running summary, that entry included, passes a test; or null}
     *
     * @param reached a test that, once it passes, passes for every longer run
     */
    Map.@Nullable Entry<K, V> seek(Predicate<? super S> reached);

    /**
     * {@return the entries whose own summary passes a test, lazily and in key order} A subtree whose summary fails is
     * skipped whole. The stream fails fast.
     *
     * @param test a test that passes for a run of entries whenever it passes for one of them
     */
    Stream<Map.Entry<K, V>> matching(Predicate<? super S> test);

    /** {@return the root, for searches of your own; an empty container's has no entries and no children} O(1). */
    Node<K, V, S> root();
}
