package pbds.impl.view;

import java.util.AbstractSet;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import pbds.impl.store.Scan;
import pbds.impl.store.Store;

/** The entries of a store. */
final class EntryView<K extends @Nullable Object, V extends @Nullable Object> extends AbstractSet<Map.Entry<K, V>> {
    private final Store<K, V> store;

    EntryView(Store<K, V> store) {
        this.store = store;
    }

    @Override
    public int size() {
        return store.size();
    }

    @Override
    public boolean isEmpty() {
        return store.isEmpty();
    }

    @Override
    public void clear() {
        store.clear();
    }

    @Override
    @SuppressWarnings("unchecked") // a store treats a foreign key as java.util's maps do
    public boolean contains(@Nullable Object candidate) {
        if (!(candidate instanceof Map.Entry<?, ?> entry) || !store.mayHold(entry.getKey())) {
            return false;
        }
        K key = (K) entry.getKey();
        V value = store.lookup(key, null);
        return Objects.equals(value, entry.getValue()) && (value != null || store.has(key));
    }

    @Override
    @SuppressWarnings("unchecked") // it is the key of an entry that is there
    public boolean remove(@Nullable Object candidate) {
        if (candidate instanceof Map.Entry<?, ?> entry && contains(entry)) {
            store.delete((K) entry.getKey());
            return true;
        }
        return false;
    }

    @Override
    public Iterator<Map.Entry<K, V>> iterator() {
        return new ScanIterator<K, V, Map.Entry<K, V>>(store.scan()) {
            @Override
            Map.Entry<K, V> read(Scan<K, V> scan) {
                return new WriteThroughEntry<>(store, scan.key(), scan.value());
            }
        };
    }

    @Override
    public Spliterator<Map.Entry<K, V>> spliterator() {
        return Spliterators.spliterator(this, Spliterator.DISTINCT | (store.isOrdered() ? Spliterator.ORDERED : 0));
    }

    @Override
    public boolean removeIf(Predicate<? super Map.Entry<K, V>> test) {
        return Sweep.removeIf(store, iterator(), test);
    }

    @Override
    public boolean removeAll(Collection<?> entries) {
        return Sweep.removeAll(this, entries);
    }

    @Override
    public boolean retainAll(Collection<?> entries) {
        return Sweep.retainAll(this, entries);
    }
}
