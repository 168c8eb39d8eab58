package pbds.impl.tree;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import pbds.impl.face.OrderedBase;
import pbds.impl.store.Plan;

// derive: pairs
/** The entry point of this package. */
public final class Trees {
    private Trees() {}

    public static <K extends @Nullable Object, V extends @Nullable Object> OrderedBase<K, V> prototype(
            Plan plan, @Nullable Comparator<? super K> comparator) {
        throw new UnsupportedOperationException();
    }
}
