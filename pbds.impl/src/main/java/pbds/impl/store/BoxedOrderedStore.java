package pbds.impl.store;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import pbds.impl.type.Boxed;
import pbds.impl.type.Values;

// derive: pairs
/** The ordered form of {@link BoxedStore}. */
public final class BoxedOrderedStore<K extends @Nullable Object, V extends @Nullable Object> extends BoxedStore<K, V>
        implements pbds.impl.store.OrderedStore<K, V> {
    private final OrderedStore<K, V> ordered;

    public BoxedOrderedStore(OrderedStore<K, V> ordered) {
        super(ordered);
        this.ordered = ordered;
    }

    @Override
    public @Nullable Comparator<? super K> comparator() {
        return ordered.comparator();
    }

    @Override
    public int compareKeys(@Boxed K a, @Boxed K b) {
        return ordered.compareKeys(a, b);
    }

    @Override
    public pbds.impl.store.@Nullable Position<K, V> firstPosition() {
        return box(ordered.firstPosition());
    }

    @Override
    public pbds.impl.store.@Nullable Position<K, V> lastPosition() {
        return box(ordered.lastPosition());
    }

    @Override
    public pbds.impl.store.@Nullable Position<K, V> seek(@Boxed K key, Relation relation) {
        return box(ordered.seek(key, relation));
    }

    @Override
    public boolean sameKey(@Boxed K a, @Boxed K b) {
        return ordered.sameKey(a, b);
    }

    @Override
    public boolean counted() {
        return ordered.counted();
    }

    @Override
    public int countBefore(@Boxed K key) {
        return ordered.countBefore(key);
    }

    private pbds.impl.store.@Nullable Position<K, V> box(@Nullable Position<K, V> at) {
        if (at == null) {
            return null;
        }
        return new pbds.impl.store.Position<K, V>() {
            @Override
            public @Boxed K key() {
                return at.key();
            }

            @Override
            public @Boxed V value() {
                return Values.box(at.key(), at.value());
            }

            @Override
            public void setValue(@Boxed V value) {
                at.setValue(Values.unbox(value));
            }

            @Override
            public Object anchor() {
                return at.anchor();
            }

            @Override
            public int offset() {
                return at.offset();
            }

            @Override
            public boolean next() {
                return at.next();
            }

            @Override
            public boolean previous() {
                return at.previous();
            }
        };
    }
}
