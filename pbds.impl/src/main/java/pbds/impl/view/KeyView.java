package pbds.impl.view;

import java.util.AbstractSet;
import java.util.Collection;
import java.util.Iterator;
import java.util.Objects;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import pbds.impl.store.Store;
import pbds.impl.type.Values;
import pbds.impl.type.Write;

/** A {@link Set} of a store's keys: a map's key set, or a set in its own right. */
public abstract class KeyView<K extends @Nullable Object> extends AbstractSet<K> {
    protected KeyView() {}

    /**
     * Returns a view of a store.
     *
     * @param addable whether the store is a set's, and so needs no value
     */
    public static <K extends @Nullable Object> Set<K> of(Store<K, ?> store, boolean addable) {
        return new KeyView<>() {
            @Override
            public boolean addable() {
                return addable;
            }

            @Override
            protected Store<K, ?> store() {
                return store;
            }

            @Override
            public Spliterator<K> spliterator() {
                return Spliterators.spliterator(
                        this, Spliterator.DISTINCT | (store.isOrdered() ? Spliterator.ORDERED : 0));
            }
        };
    }

    protected abstract Store<K, ?> store();

    /** Returns whether this is a set, or a view of one, and not the keys of a map. */
    public abstract boolean addable();

    private Store<K, ?> addableStore() {
        if (!addable()) {
            throw new UnsupportedOperationException("a map's key cannot be added without a value");
        }
        return store();
    }

    @Override
    public boolean add(K key) {
        Store<K, ?> store = addableStore();
        int before = store.modCount();
        store.upsert(key, Values.none(), Write.KEEP);
        return store.modCount() != before;
    }

    @Override
    public final boolean addAll(Collection<? extends K> keys) {
        if (keys.isEmpty()) {
            return false;
        }
        Store<K, ?> store = addableStore();
        int before = store.modCount();
        store.addEach(keys, key -> key, key -> Values.none());
        return store.modCount() != before;
    }

    @Override
    public int size() {
        return store().size();
    }

    @Override
    public boolean isEmpty() {
        return store().isEmpty();
    }

    @Override
    public void clear() {
        store().clear();
    }

    @Override
    @SuppressWarnings({"unchecked", "NullAway"}) // a store treats a foreign or null key as java.util's sets do
    public boolean contains(@Nullable Object key) {
        return store().mayHold(key) && store().has((K) key);
    }

    @Override
    @SuppressWarnings({"unchecked", "NullAway"}) // as in contains
    public boolean remove(@Nullable Object key) {
        Store<K, ?> store = store();
        int before = store.modCount();
        if (store.mayHold(key)) {
            store.delete((K) key);
        }
        return store.modCount() != before;
    }

    @Override
    public Iterator<K> iterator() {
        return store().scan();
    }

    @Override
    public void forEach(Consumer<? super K> action) {
        Objects.requireNonNull(action);
        store().each((key, value) -> action.accept(key));
    }

    @Override
    public final boolean removeIf(Predicate<? super K> test) {
        return Sweep.removeIf(store(), iterator(), test);
    }

    @Override
    public final boolean removeAll(Collection<?> keys) {
        return Sweep.removeAll(this, keys);
    }

    @Override
    public final boolean retainAll(Collection<?> keys) {
        return Sweep.retainAll(this, keys);
    }
}
