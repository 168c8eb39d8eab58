package pbds.impl.face;

import org.jspecify.annotations.Nullable;
import pbds.api.PolicyMap;
import pbds.impl.store.Store;
import pbds.impl.type.Write;
import pbds.impl.view.MapView;

// varies by: pair
/**
 * The public interface of a map of objects. Its most used methods call the store's on {@code this}: through {@link
 * #store}, the JIT forgets which kernel it has and inlines nothing.
 */
@SuppressWarnings("serial") // replaced by its serial form
public abstract class Face<K extends @Nullable Object, V extends @Nullable Object> extends MapView<K, V>
        implements Store<K, V>, PolicyMap<K, V> {
    protected Face() {}

    /** Returns an independent container with the same entries, of the same class. */
    protected abstract Face<K, V> duplicate();

    @Override
    protected final Store<K, V> store() {
        return this;
    }

    @Override
    public final boolean containsKey(@Nullable Object key) {
        return has(asKey(key));
    }

    @Override
    public final @Nullable V get(@Nullable Object key) {
        return lookup(asKey(key), null);
    }

    @Override
    public final @Nullable V getOrDefault(@Nullable Object key, @Nullable V fallback) {
        return lookup(asKey(key), fallback);
    }

    @Override
    public final @Nullable V put(K key, V value) {
        return upsert(key, value, Write.PUT);
    }

    @Override
    public final @Nullable V remove(@Nullable Object key) {
        return delete(asKey(key));
    }

    @Override
    public PolicyMap<K, V> copy() {
        return duplicate();
    }
}
