package pbds.api;

import org.jspecify.annotations.Nullable;

/**
 * A set from a {@code hash} descriptor. Lookup, insertion and removal take expected amortised constant time.
 *
 * @param <E> the element type
 */
public interface HashedSet<E extends @Nullable Object> extends PolicySet<E>, HashedContainer {
    @Override
    HashedSet<E> copy();
}
