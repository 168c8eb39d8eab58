package pbds.impl.face;

import java.util.Objects;
import java.util.PrimitiveIterator;
import java.util.stream.LongStream;
import pbds.api.primitive.LongLongMap;
import pbds.impl.store.LongLongScan;

// derive: Int
/** The public interface of a map from {@code long} to {@code long}. */
@SuppressWarnings("serial") // replaced by its serial form
public abstract class LongLongFace extends LongLongUnboxed implements LongLongMap {
    protected LongLongFace() {}

    @Override
    public final void forEach(EntryConsumer action) {
        each(action::accept);
    }

    @Override
    public final boolean removeIf(EntryPredicate test) {
        Objects.requireNonNull(test);
        return removeWhere(at -> test.test(at.key(), at.value()));
    }

    @Override
    public final PrimitiveIterator.OfLong keyIterator() {
        return scan();
    }

    @Override
    public final PrimitiveIterator.OfLong valueIterator() {
        LongLongScan scan = scan();
        return LongStreams.values(scan, scan::step, scan::value);
    }

    @Override
    public final LongStream keyStream() {
        return LongStreams.of(this::keyIterator, this::size, characteristics());
    }

    @Override
    public final LongStream valueStream() {
        return LongStreams.of(this::valueIterator, this::size, characteristics());
    }

    @Override
    public LongLongMap copy() {
        return (LongLongFace) duplicate();
    }
}
