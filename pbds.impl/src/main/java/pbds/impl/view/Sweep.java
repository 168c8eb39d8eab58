package pbds.impl.view;

import java.util.Collection;
import java.util.Iterator;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import pbds.impl.store.Store;

/** Bulk removal, after which a store may shrink as it could not under the iterator. */
public final class Sweep {
    private Sweep() {}

    static <T extends @Nullable Object> boolean removeIf(
            Store<?, ?> store, Iterator<T> items, Predicate<? super T> test) {
        Objects.requireNonNull(test);
        boolean changed = false;
        while (items.hasNext()) {
            if (test.test(items.next())) {
                items.remove();
                changed = true;
            }
        }
        if (changed) {
            store.swept();
        }
        return changed;
    }

    /** Removes from a set by its own equality, unless the other is a larger set that is quicker to ask. */
    public static boolean removeAll(Set<?> set, Collection<?> unwanted) {
        if (unwanted instanceof Set<?> && unwanted.size() >= set.size()) {
            return set.removeIf(unwanted::contains);
        }
        boolean changed = false;
        for (Object item : unwanted.toArray()) { // a snapshot, as the collection may be a view of the set
            changed |= set.remove(item);
        }
        return changed;
    }

    /** Removes all that another collection does not contain. */
    public static boolean retainAll(Collection<?> collection, Collection<?> kept) {
        Objects.requireNonNull(kept);
        return collection.removeIf(item -> !kept.contains(item));
    }
}
