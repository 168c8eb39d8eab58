package pbds.impl.trie;

import org.jspecify.annotations.Nullable;
import pbds.impl.face.OrderedBase;
import pbds.impl.store.Plan;

// derive: ObjectNone ObjectLong
/** The entry point of this package. */
public final class Tries {
    private Tries() {}

    public static <K extends @Nullable Object, V extends @Nullable Object> OrderedBase<K, V> prototype(Plan plan) {
        throw new UnsupportedOperationException();
    }
}
