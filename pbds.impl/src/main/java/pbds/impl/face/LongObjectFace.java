package pbds.impl.face;

import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.Objects;
import java.util.PrimitiveIterator;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pbds.api.primitive.LongObjectMap;
import pbds.impl.type.Values;

// derive: Int
/** The public interface of a map from {@code long} to objects. */
@SuppressWarnings("serial") // replaced by its serial form
public abstract class LongObjectFace<V extends @Nullable Object> extends LongObjectUnboxed<V>
        implements LongObjectMap<V> {
    protected LongObjectFace() {}

    @Override
    public final V computeIfAbsent(long key, LongFunction<? extends V> create) {
        Objects.requireNonNull(create);
        V value = Values.stored(lookup(key, null));
        if (value == null && !has(key)) {
            int before = modCount();
            value = create.apply(key);
            if (modCount() != before) {
                throw new ConcurrentModificationException("the callback added or removed entries");
            }
            put(key, value);
        }
        return Values.stored(value);
    }

    @Override
    public final void forEach(EntryConsumer<? super V> action) {
        each(action::accept);
    }

    @Override
    public final boolean removeIf(EntryPredicate<? super V> test) {
        Objects.requireNonNull(test);
        return removeWhere(at -> test.test(at.key(), at.value()));
    }

    @Override
    public final PrimitiveIterator.OfLong keyIterator() {
        return scan();
    }

    @Override
    public final Iterator<V> valueIterator() {
        return asMap().values().iterator();
    }

    @Override
    public final LongStream keyStream() {
        return LongStreams.of(this::keyIterator, this::size, characteristics());
    }

    @Override
    public final Stream<V> valueStream() {
        return asMap().values().stream();
    }

    @Override
    public LongObjectMap<V> copy() {
        return (LongObjectFace<V>) duplicate();
    }
}
