package pbds.impl.multimap;

import org.jspecify.annotations.Nullable;
import pbds.impl.store.ObjectNoneScan;
import pbds.impl.store.Scan;

/** A pass over one bucket. Changes to other keys do not disturb it. */
final class ValueIterator<K extends @Nullable Object, V extends @Nullable Object> extends Scan<V, V> {
    private final BucketMultimap<K, V> multimap;
    private final K owner;
    private final Bucket<V> bucket;
    private final @Nullable ObjectNoneScan<V> many;
    private int remaining;

    ValueIterator(BucketMultimap<K, V> multimap, K owner, Bucket<V> bucket) {
        super(bucket.modCount);
        this.multimap = multimap;
        this.owner = owner;
        this.bucket = bucket;
        many = bucket.many == null ? null : bucket.many.scan();
        remaining = bucket.size;
    }

    private int index() {
        return bucket.size - remaining - 1;
    }

    @Override
    public boolean hasNext() {
        return remaining > 0;
    }

    @Override
    public V key() {
        return many != null ? many.key() : bucket.inline(index());
    }

    @Override
    public V value() {
        return key();
    }

    @Override
    protected int modCount() {
        return bucket.modCount;
    }

    @Override
    protected void advance() {
        if (many != null) {
            many.step();
        }
        remaining--;
    }

    @Override
    protected void removeCurrent() {
        if (bucket.size == 1) {
            multimap.primary.delete(owner);
            multimap.dropped(bucket);
            return;
        }
        if (many != null) {
            many.remove();
        } else {
            bucket.cut(index());
        }
        multimap.count(bucket, -1);
    }
}
