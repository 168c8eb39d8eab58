package pbds.impl.heap;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import pbds.impl.store.Plan;
import pbds.impl.store.Prototype;

/** The entry point of this package. */
public final class Heaps {
    private Heaps() {}

    public static <E> Prototype prototype(Plan plan, @Nullable Comparator<? super E> comparator) {
        throw new UnsupportedOperationException();
    }

    public static Prototype ints(Plan plan) {
        throw new UnsupportedOperationException();
    }

    public static Prototype longs(Plan plan) {
        throw new UnsupportedOperationException();
    }

    public static Prototype doubles(Plan plan) {
        throw new UnsupportedOperationException();
    }

    public static Prototype indexedLongs(Plan plan) {
        throw new UnsupportedOperationException();
    }

    public static Prototype indexedDoubles(Plan plan) {
        throw new UnsupportedOperationException();
    }
}
