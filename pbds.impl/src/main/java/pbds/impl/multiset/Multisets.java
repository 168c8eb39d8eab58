package pbds.impl.multiset;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import pbds.impl.store.Plan;
import pbds.impl.store.Prototype;

/** The entry point of this package. */
public final class Multisets {
    private Multisets() {}

    public static <K extends @Nullable Object> Prototype prototype(
            Plan plan, @Nullable Comparator<? super K> comparator) {
        throw new UnsupportedOperationException();
    }
}
