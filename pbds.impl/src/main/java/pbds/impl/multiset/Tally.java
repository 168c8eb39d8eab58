package pbds.impl.multiset;

import org.jspecify.annotations.Nullable;
import pbds.impl.face.ObjectLongOrderedBase;

/** The ranks of a multiset, over a map from each distinct element to its number of copies. It has no state. */
interface Tally {
    /** Returns the number of all copies. */
    long total(ObjectLongOrderedBase<?> counts);

    /** Returns the number of copies of the elements that are smaller than one. */
    <E extends @Nullable Object> long before(ObjectLongOrderedBase<E> counts, E element);

    /** Returns the element at an index, which is in range, of the sorted copies. */
    <E extends @Nullable Object> E elementAt(ObjectLongOrderedBase<E> counts, long index);

    /** Removes up to a number of copies, and returns how many that was. */
    <E extends @Nullable Object> long remove(ObjectLongOrderedBase<E> counts, E element, long copies);
}
