package pbds.impl.btree;

import org.jspecify.annotations.Nullable;
import pbds.impl.type.Keys;

// derive: keys
/** The search within a page, for primitive keys and for heads. */
final class PageSearch {
    private PageSearch() {}

    /**
     * Returns how many of the first keys, of which there is at least one, are smaller than a key. The steps depend on
     * {@code end} alone, so the one unpredictable choice compiles to a conditional move.
     */
    static <K extends @Nullable Object> int lowerBound(K[] keys, int end, K key) {
        int base = 0;
        for (int span = end; span > 1; ) {
            int half = span >>> 1;
            int middle = base + half;
            base = less(keys[middle - 1], key) ? middle : base;
            span -= half;
        }
        return base + (less(keys[base], key) ? 1 : 0);
    }

    @SuppressWarnings("NullAway") // only the primitive variants run
    private static <K extends @Nullable Object> boolean less(K a, K b) {
        return Keys.widen(a) < Keys.widen(b);
    }
}
