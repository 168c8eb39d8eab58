package pbds.bench.regress;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keys and values that a descriptor's policies take.
 *
 * @param order the order of the keys in the container, or null if it has none
 * @param byValue whether a key's {@code equals} is the container's equality, even for a copy of the key
 */
record Domain(
        String name,
        List<Object> keys,
        List<Object> values,
        @Nullable Comparator<Object> order,
        boolean byValue) {
    boolean ordered() {
        return order != null;
    }

    /** Returns this domain with a null key, and another order. */
    Domain withNull(@Nullable Comparator<Object> newOrder) {
        List<Object> more = new ArrayList<>(keys);
        more.add(null);
        return new Domain(name, more, values, newOrder, byValue);
    }

    /** Draws a key: mostly a present one for a removal, an absent one for an insertion, and otherwise either. */
    Object keyFor(Effect effect, Trial trial, Collection<Object> present) {
        boolean wanted = trial.below(10)
                < switch (effect) {
                    case ADD -> 2;
                    case REMOVE -> 9;
                    default -> 5;
                };
        return trial.oneOf(keys, key -> present.isEmpty() || present.contains(key) == wanted);
    }
}
