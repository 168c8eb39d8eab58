package pbds.impl.face;

import java.util.Iterator;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import pbds.api.PolicySet;
import pbds.impl.store.ObjectNoneBoxedStore;
import pbds.impl.store.ObjectNoneStore;
import pbds.impl.store.Store;
import pbds.impl.type.Write;
import pbds.impl.view.KeyView;

/** The public interface of a set of objects. */
@SuppressWarnings("serial") // replaced by its serial form
public abstract class ObjectNoneFace<K extends @Nullable Object> extends KeyView<K>
        implements ObjectNoneStore<K>, PolicySet<K> {
    protected ObjectNoneFace() {}

    protected abstract ObjectNoneFace<K> duplicate();

    @Override
    protected final Store<K, ?> store() {
        return new ObjectNoneBoxedStore<>(this);
    }

    @Override
    public final boolean addable() {
        return true;
    }

    @Override
    public final boolean add(K key) {
        int before = modCount();
        upsert(key, null, Write.KEEP);
        return modCount() != before;
    }

    @Override
    @SuppressWarnings({"unchecked", "NullAway"}) // a store treats a foreign or null key as java.util's sets do
    public final boolean contains(@Nullable Object key) {
        return has((K) key);
    }

    @Override
    @SuppressWarnings({"unchecked", "NullAway"}) // as in contains
    public final boolean remove(@Nullable Object key) {
        int before = modCount();
        delete((K) key);
        return modCount() != before;
    }

    @Override
    public final Iterator<K> iterator() {
        return scan();
    }

    @Override
    public final void forEach(Consumer<? super K> action) {
        Objects.requireNonNull(action);
        each((key, value) -> action.accept(key));
    }

    @Override
    public PolicySet<K> copy() {
        return duplicate();
    }
}
