package pbds.api.primitive;

import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.function.LongPredicate;
import java.util.stream.LongStream;
import pbds.api.Container;

// derive: Int
/** A set of {@code long}s, from any hash or tree descriptor. Operations on one element cost one lookup. */
public interface LongSet extends Container {
    /**
     * Adds an element.
     *
     * @param element the element
     * @return whether it is new
     */
    boolean add(long element);

    /**
     * {@return whether an element is there}
     *
     * @param element the element
     */
    boolean contains(long element);

    /**
     * Removes an element.
     *
     * @param element the element
     * @return whether it was there
     */
    boolean remove(long element);

    /** {@return the number of elements} */
    int size();

    /** {@return whether there are no elements} O(1). */
    boolean isEmpty();

    /** Removes all elements. */
    void clear();

    /**
     * Visits every element. O(n).
     *
     * @param action what to do with each
     */
    void forEach(LongConsumer action);

    /**
     * Removes the elements that pass a test.
     *
     * @param test which to remove
     * @return whether any was removed
     */
    boolean removeIf(LongPredicate test);

    /** {@return an iterator over the elements} */
    PrimitiveIterator.OfLong iterator();

    /** {@return a stream of the elements} */
    LongStream stream();

    /** {@return a live, boxing view} */
    Set<Long> asSet();

    /** {@return an independent set with the same policies and elements} O(n). */
    LongSet copy();
}
