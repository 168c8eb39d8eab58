package pbds.impl.face;

import org.jspecify.annotations.Nullable;
import pbds.api.PolicyMap;
import pbds.impl.store.Store;
import pbds.impl.view.MapView;

// varies by: pair
/** The public interface of a map of objects. */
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
    public PolicyMap<K, V> copy() {
        return duplicate();
    }
}
