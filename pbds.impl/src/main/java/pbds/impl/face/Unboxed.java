package pbds.impl.face;

import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Spliterator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import pbds.api.Container;
import pbds.impl.store.BoxedStore;
import pbds.impl.store.Scan;
import pbds.impl.store.Store;
import pbds.impl.type.Values;
import pbds.impl.type.Write;
import pbds.impl.view.MapView;

// derive: IntInt IntObject IntNone LongLong LongObject LongNone ObjectInt ObjectLong
/** What the faces of all primitive maps and sets share. */
@SuppressWarnings("serial") // replaced by its serial form
public abstract class Unboxed<K extends @Nullable Object, V extends @Nullable Object>
        implements Store<K, V>, Container {
    protected Unboxed() {}

    /** Returns an independent container with the same entries, of the same class. */
    protected abstract Unboxed<K, V> duplicate();

    /** Returns the {@code java.util} view, which defines equality and the printed form. */
    Object view() {
        return asMap();
    }

    @Override
    public abstract boolean isEmpty();

    public Map<K, V> asMap() {
        return MapView.of(new BoxedStore<K, V>(this));
    }

    public final V get(K key) {
        V value = Values.stored(lookup(key, Values.none()));
        if (Values.isNone(value) && !has(key)) {
            throw new NoSuchElementException("no entry has the key " + key);
        }
        return value;
    }

    public final V getOrDefault(K key, V fallback) {
        return Values.stored(lookup(key, fallback));
    }

    public final boolean containsKey(K key) {
        return has(key);
    }

    public final boolean put(K key, V value) {
        int before = modCount();
        upsert(key, value, Write.PUT);
        return modCount() != before;
    }

    public final boolean putIfAbsent(K key, V value) {
        int before = modCount();
        upsert(key, value, Write.KEEP);
        return modCount() != before;
    }

    public final V addTo(K key, V delta) {
        return Values.merge(Write.ADD, Values.stored(upsert(key, delta, Write.ADD)), delta);
    }

    public final boolean remove(K key) {
        int before = modCount();
        delete(key);
        return modCount() != before;
    }

    /** Removes the entries at which a scan passes a test. */
    final boolean removeWhere(Predicate<Scan<K, V>> test) {
        int before = modCount();
        for (Scan<K, V> scan = scan(); scan.hasNext(); ) {
            scan.step();
            if (test.test(scan)) {
                scan.remove();
            }
        }
        if (modCount() == before) {
            return false;
        }
        swept();
        return true;
    }

    /** Returns the characteristics of a stream over the entries. */
    final int characteristics() {
        return Spliterator.SIZED | (isOrdered() ? Spliterator.ORDERED : 0);
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof Unboxed<?, ?> same && view().equals(same.view());
    }

    @Override
    public final int hashCode() {
        return view().hashCode();
    }

    @Override
    public final String toString() {
        return view().toString();
    }
}
