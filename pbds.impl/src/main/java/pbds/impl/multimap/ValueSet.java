package pbds.impl.multimap;

import java.util.AbstractSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import pbds.impl.view.Sweep;

/** The live view of one key's values. It looks the key up on each call, as the key may come and go. */
final class ValueSet<K extends @Nullable Object, V extends @Nullable Object> extends AbstractSet<V> {
    private final BucketMultimap<K, V> multimap;
    private final K key;

    ValueSet(BucketMultimap<K, V> multimap, K key) {
        this.multimap = multimap;
        this.key = key;
    }

    private @Nullable Bucket<V> bucket() {
        return multimap.primary.lookup(key, null);
    }

    @Override
    public int size() {
        Bucket<V> bucket = bucket();
        return bucket == null ? 0 : bucket.size;
    }

    @Override
    @SuppressWarnings({"unchecked", "NullAway"}) // the secondary treats a foreign or null value as java.util's sets do
    public boolean contains(@Nullable Object value) {
        return multimap.containsEntry(key, (V) value);
    }

    @Override
    public boolean add(V value) {
        return multimap.put(key, value);
    }

    @Override
    @SuppressWarnings({"unchecked", "NullAway"}) // as in contains
    public boolean remove(@Nullable Object value) {
        return multimap.remove(key, (V) value);
    }

    @Override
    public boolean removeIf(Predicate<? super V> test) {
        boolean changed = super.removeIf(test);
        Bucket<V> bucket = changed ? bucket() : null;
        if (bucket != null && bucket.many != null) {
            bucket.many.swept();
            multimap.compact(bucket);
        }
        return changed;
    }

    @Override
    public boolean removeAll(Collection<?> values) {
        return Sweep.removeAll(this, values);
    }

    @Override
    public boolean retainAll(Collection<?> values) {
        return Sweep.retainAll(this, values);
    }

    @Override
    public void clear() {
        multimap.removeAll(key);
    }

    @Override
    public Spliterator<V> spliterator() {
        int order = multimap.secondary.isOrdered() ? Spliterator.ORDERED : 0;
        return Spliterators.spliterator(this, Spliterator.DISTINCT | order);
    }

    @Override
    public Iterator<V> iterator() {
        Bucket<V> bucket = bucket();
        return bucket == null ? Collections.emptyIterator() : new ValueIterator<>(multimap, key, bucket);
    }
}
