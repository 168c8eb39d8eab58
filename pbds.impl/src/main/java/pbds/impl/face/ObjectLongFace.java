package pbds.impl.face;

import java.util.Iterator;
import java.util.Objects;
import java.util.PrimitiveIterator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pbds.api.primitive.ObjectLongMap;
import pbds.impl.store.ObjectLongScan;

// derive: Int
/** The public interface of a map from objects to {@code long}. */
@SuppressWarnings("serial") // replaced by its serial form
public abstract class ObjectLongFace<K extends @Nullable Object> extends ObjectLongUnboxed<K>
        implements ObjectLongMap<K> {
    protected ObjectLongFace() {}

    @Override
    public final void forEach(EntryConsumer<? super K> action) {
        each(action::accept);
    }

    @Override
    public final boolean removeIf(EntryPredicate<? super K> test) {
        Objects.requireNonNull(test);
        return removeWhere(at -> test.test(at.key(), at.value()));
    }

    @Override
    public final Iterator<K> keyIterator() {
        return scan();
    }

    @Override
    public final PrimitiveIterator.OfLong valueIterator() {
        ObjectLongScan<K> scan = scan();
        return LongStreams.values(scan, scan::step, scan::value);
    }

    @Override
    public final Stream<K> keyStream() {
        return asMap().keySet().stream();
    }

    @Override
    public final LongStream valueStream() {
        return LongStreams.of(this::valueIterator, this::size, characteristics());
    }

    @Override
    public ObjectLongMap<K> copy() {
        return (ObjectLongFace<K>) duplicate();
    }
}
