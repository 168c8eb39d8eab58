package pbds.impl.store;

import org.jspecify.annotations.Nullable;

/** The entries whose keys start with a prefix. They form one subtree of the trie, which is counted and visited without a search for either end. */
public final class PrefixRange<K extends @Nullable Object, V extends @Nullable Object> extends Range<K, V> {
    private final PrefixStore<K, V> trie;
    private final K prefix;

    /** The two stores must be the same trie, which a set gives in boxed form as its ordered store. */
    public PrefixRange(OrderedStore<K, V> store, PrefixStore<K, V> trie, K prefix) {
        super(store, new KeyLimit<>(store, prefix, Relation.CEILING), new PrefixLimit<>(store, trie, prefix), false);
        this.trie = trie;
        this.prefix = prefix;
    }

    @Override
    public int size() {
        return trie.countPrefixed(prefix);
    }

    @Override
    public boolean knowsSize() {
        return true;
    }

    @Override
    @Nullable
    Position<K, V> end(boolean lowest) {
        PrefixStore.Ends ends = trie.endsOfPrefixed(prefix);
        return ends == null ? null : store.revisit(lowest ? ends.least() : ends.greatest());
    }

    @Override
    public Scan<K, V> scan() {
        PrefixStore.Ends ends = trie.endsOfPrefixed(prefix);
        return ends == null
                ? new OrderedScan<>(store, null, null, false)
                : new OrderedScan<>(store, store.revisit(ends.least()), store.revisit(ends.greatest()), false);
    }

    @Override
    public void each(Visitor<K, V> visitor) {
        trie.eachPrefixed(prefix, visitor);
    }
}
