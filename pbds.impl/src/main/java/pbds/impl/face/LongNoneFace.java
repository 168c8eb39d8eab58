package pbds.impl.face;

import java.util.Objects;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.function.LongPredicate;
import java.util.stream.LongStream;
import pbds.api.primitive.LongSet;
import pbds.impl.store.LongNoneBoxedStore;
import pbds.impl.view.KeyView;

// derive: Int
/** The public interface of a set of {@code long}s. */
@SuppressWarnings("serial") // replaced by its serial form
public abstract class LongNoneFace extends LongNoneUnboxed implements LongSet {
    protected LongNoneFace() {}

    @Override
    final Object view() {
        return asSet();
    }

    @Override
    public final boolean add(long element) {
        return putIfAbsent(element, null);
    }

    @Override
    public final boolean contains(long element) {
        return has(element);
    }

    @Override
    public final void forEach(LongConsumer action) {
        Objects.requireNonNull(action);
        each((key, value) -> action.accept(key));
    }

    @Override
    public final boolean removeIf(LongPredicate test) {
        Objects.requireNonNull(test);
        return removeWhere(at -> test.test(at.key()));
    }

    @Override
    public final PrimitiveIterator.OfLong iterator() {
        return scan();
    }

    @Override
    public final LongStream stream() {
        return LongStreams.of(this::iterator, this::size, characteristics());
    }

    @Override
    public Set<Long> asSet() {
        return KeyView.of(new LongNoneBoxedStore(this), true);
    }

    @Override
    public LongSet copy() {
        return (LongNoneFace) duplicate();
    }
}
