package pbds.impl.trie;

import org.jspecify.annotations.Nullable;
import pbds.impl.store.Relation;
import pbds.impl.view.Limit;

// derive: ObjectNone
/** The high end of the keys that start with a prefix. Names are qualified where a set's views need the boxed form. */
final class PrefixLimit<K extends @Nullable Object, V extends @Nullable Object> implements Limit<K> {
    private final Patricia<K, V> trie;
    private final K prefix;

    PrefixLimit(Patricia<K, V> trie, K prefix) {
        this.trie = trie;
        this.prefix = prefix;
    }

    @Override
    public boolean admits(K key) {
        return trie.shared(key, prefix) == trie.length(prefix) || trie.compareKeys(key, prefix) < 0;
    }

    @Override
    public <T extends @Nullable Object> pbds.impl.store.@Nullable Position<K, T> nearest(
            pbds.impl.store.OrderedStore<K, T> store) {
        TrieNode<K, V> subtrie = trie.subtrie(prefix);
        return store.seek(subtrie == null ? prefix : TrieNode.last(subtrie).key, Relation.FLOOR);
    }
}
