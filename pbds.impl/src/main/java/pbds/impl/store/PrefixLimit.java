package pbds.impl.store;

import org.jspecify.annotations.Nullable;

/** The high end of the keys that start with a prefix. */
public record PrefixLimit<K extends @Nullable Object>(OrderedStore<K, ?> order, PrefixStore<K, ?> trie, K bound)
        implements Limit<K> {
    @Override
    public boolean admits(K key) {
        return trie.startsWith(key, bound) || order.compareKeys(key, bound) < 0;
    }

    @Override
    public <V extends @Nullable Object> @Nullable Position<K, V> nearest(OrderedStore<K, V> store) {
        PrefixStore.Ends ends = trie.endsOfPrefixed(bound);
        return ends == null ? store.seek(bound, Relation.FLOOR) : store.revisit(ends.greatest());
    }
}
