package pbds.impl.tree;

import java.util.Comparator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The refusals that the structures of this package share. */
final class Admission {
    private Admission() {}

    /** Refuses a key that has no natural order and needs one, as {@code TreeMap} does even when it is empty. */
    static void requireOrdered(@Nullable Object key, @Nullable Comparator<?> comparator) {
        if (comparator == null
                && !(Objects.requireNonNull(key, "natural order has no null key") instanceof Comparable<?>)) {
            throw new ClassCastException(key.getClass() + " is not Comparable, and the tree has no comparator");
        }
    }

    /** Adds to a number of entries, and refuses to pass the limit. */
    static int sum(int size, int more, int limit) {
        if (more > limit - size) {
            throw new IllegalStateException("this tree cannot hold more than " + limit + " entries");
        }
        return size + more;
    }
}
