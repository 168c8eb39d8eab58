package pbds.impl.trie;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import pbds.impl.store.OrderedScan;
import pbds.impl.store.Scan;
import pbds.impl.store.Store;
import pbds.impl.store.Visitor;
import pbds.impl.type.Write;
import pbds.impl.view.MapView;
import pbds.impl.view.Range;
import pbds.impl.view.RangeMap;

/**
 * The entries whose keys start with a prefix. It is a range like any other, except that it is counted and scanned after
 * one way down to its subtree, where a range would seek each end.
 */
final class PrefixMap<K extends @Nullable Object, V extends @Nullable Object> extends MapView<K, V>
        implements RangeMap<K, V>, Store<K, V> {
    private final Patricia<K, V> trie;
    private final K prefix;

    PrefixMap(Patricia<K, V> trie, K prefix) {
        this.trie = trie;
        this.prefix = prefix;
    }

    @Override
    public Range<K, V> range() {
        return Range.of(trie, prefix, new PrefixLimit<>(trie, prefix));
    }

    @Override
    protected Store<K, V> store() {
        return this;
    }

    @Override
    public Set<K> keySet() {
        return navigableKeySet();
    }

    @Override
    public int size() {
        TrieNode<K, V> subtrie = trie.subtrie(prefix);
        return subtrie == null ? 0 : subtrie.count();
    }

    @Override
    public boolean isEmpty() {
        return trie.subtrie(prefix) == null;
    }

    @Override
    public Scan<K, V> scan() {
        TrieNode<K, V> subtrie = trie.subtrie(prefix);
        return subtrie == null
                ? new OrderedScan<>(trie, null, null, false)
                : new OrderedScan<>(trie, trie.at(TrieNode.first(subtrie)), trie.at(TrieNode.last(subtrie)), false);
    }

    @Override
    public void each(Visitor<K, V> visitor) {
        trie.each(trie.subtrie(prefix), visitor);
    }

    @Override
    public void clear() {
        range().clear();
    }

    @Override
    public int modCount() {
        return trie.modCount();
    }

    @Override
    public boolean isOrdered() {
        return true;
    }

    @Override
    public boolean has(K key) {
        return range().has(key);
    }

    @Override
    public @Nullable V lookup(K key, @Nullable V fallback) {
        return range().lookup(key, fallback);
    }

    @Override
    public @Nullable V upsert(K key, V value, Write write) {
        return range().upsert(key, value, write);
    }

    @Override
    public void overwrite(K key, V value) {
        trie.overwrite(key, value);
    }

    @Override
    public @Nullable V delete(K key) {
        return range().delete(key);
    }
}
