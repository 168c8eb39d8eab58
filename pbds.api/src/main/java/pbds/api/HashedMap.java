package pbds.api;

import org.jspecify.annotations.Nullable;

/**
 * A map from a {@code hash} descriptor. Lookup, insertion and removal take expected amortised constant time.
 *
 * @param <K> the key type
 * @param <V> the value type
 */
public interface HashedMap<K extends @Nullable Object, V extends @Nullable Object>
        extends PolicyMap<K, V>, HashedContainer {
    @Override
    HashedMap<K, V> copy();
}
