package pbds.impl.store;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pbds.impl.type.Keys;
import pbds.impl.type.Values;

// derive: pairs
/** The scan of every ordered structure. Its position runs one entry ahead, and is sought again after a removal. */
public final class OrderedScan<K extends @Nullable Object, V extends @Nullable Object> extends Scan<K, V> {
    private final OrderedStore<K, V> store;
    private final boolean descending;
    private final boolean fenced;
    private final K last;
    private @Nullable Position<K, V> ahead;
    private boolean more;
    private K key = Keys.none();
    private V value = Values.none();

    /**
     * Starts a scan.
     *
     * @param first where to start; null for a scan of nothing
     * @param last the last entry to visit; null to run to the end
     */
    public OrderedScan(
            OrderedStore<K, V> store,
            @Nullable Position<K, V> first,
            @Nullable Position<K, V> last,
            boolean descending) {
        super(store.modCount());
        this.store = store;
        this.descending = descending;
        this.fenced = last != null;
        this.last = last != null ? last.key() : Keys.none();
        this.ahead = first;
        this.more = first != null;
    }

    @Override
    public boolean hasNext() {
        return more;
    }

    @Override
    public K key() {
        return key;
    }

    @Override
    public V value() {
        return value;
    }

    @Override
    protected int modCount() {
        return store.modCount();
    }

    @Override
    protected void advance() {
        Position<K, V> at = ahead;
        if (at == null) {
            at = Objects.requireNonNull(
                    store.seek(key, Relation.of(!descending, false)), "the comparator is inconsistent");
            ahead = at;
        }
        key = at.key();
        value = at.value();
        more = !(fenced && store.sameKey(key, last)) && (descending ? at.previous() : at.next());
    }

    @Override
    protected void removeCurrent() {
        ahead = null;
        store.delete(key);
    }
}
