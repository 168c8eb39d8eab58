package pbds.impl.hash;

import org.jspecify.annotations.Nullable;
import pbds.impl.face.Base;
import pbds.impl.store.Plan;

// derive: pairs
/** The entry point of this package. */
public final class HashTables {
    private HashTables() {}

    public static <K extends @Nullable Object, V extends @Nullable Object> Base<K, V> prototype(Plan plan) {
        throw new UnsupportedOperationException();
    }
}
