package pbds.impl.multimap;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import pbds.impl.store.Scan;
import pbds.impl.store.Store;
import pbds.impl.type.Write;

/** Shows a multimap as a store of live sets, for its {@code asMap()}. */
final class SetStore<K extends @Nullable Object, V extends @Nullable Object> implements Store<K, Set<V>> {
    private final BucketMultimap<K, V> multimap;

    SetStore(BucketMultimap<K, V> multimap) {
        this.multimap = multimap;
    }

    @Override
    public int size() {
        return multimap.primary.size();
    }

    @Override
    public void clear() {
        multimap.clear();
    }

    @Override
    public int modCount() {
        return multimap.primary.modCount();
    }

    @Override
    public boolean isOrdered() {
        return multimap.primary.isOrdered();
    }

    @Override
    public void swept() {
        multimap.primary.swept();
    }

    @Override
    public boolean has(K key) {
        return multimap.containsKey(key);
    }

    @Override
    public @Nullable Set<V> lookup(K key, @Nullable Set<V> fallback) {
        return has(key) ? multimap.get(key) : fallback;
    }

    @Override
    public @Nullable Set<V> upsert(K key, Set<V> values, Write write) {
        throw unsupported();
    }

    @Override
    public void overwrite(K key, Set<V> values) {
        throw unsupported();
    }

    private static UnsupportedOperationException unsupported() {
        return new UnsupportedOperationException("a multimap's sets cannot be replaced; add to get(key) instead");
    }

    @Override
    public @Nullable Set<V> delete(K key) {
        Set<V> values = multimap.removeAll(key);
        return values.isEmpty() ? null : values;
    }

    @Override
    public Scan<K, Set<V>> scan() {
        Scan<K, Bucket<V>> keys = multimap.primary.scan();
        return new Scan<K, Set<V>>(modCount()) {
            @Override
            public K key() {
                return keys.key();
            }

            @Override
            public Set<V> value() {
                return multimap.get(keys.key());
            }

            @Override
            public boolean hasNext() {
                return keys.hasNext();
            }

            @Override
            protected void advance() {
                keys.step();
            }

            @Override
            protected int modCount() {
                return multimap.primary.modCount();
            }

            @Override
            protected void removeCurrent() {
                Bucket<V> bucket = keys.value();
                keys.remove();
                multimap.dropped(bucket);
            }
        };
    }
}
