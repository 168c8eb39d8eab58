package pbds.api.primitive;

import java.util.NoSuchElementException;
import pbds.api.Container;

// derive: Int Double
/**
 * An array heap of {@code long}s, least first in the order of {@link Long#compare}, from {@code heap(dary)} or {@code
 * heap(binary)}.
 */
public interface LongHeap extends Container {
    /**
     * Adds an element. O(log n) amortised.
     *
     * @param element the element
     */
    void push(long element);

    /**
     * {@return the least element} O(1).
     *
     * @throws NoSuchElementException if the heap is empty
     */
    long peek();

    /**
     * Removes the least element. O(log n) amortised.
     *
     * @return that element
     * @throws NoSuchElementException if the heap is empty
     */
    long pop();

    /** {@return the number of elements} O(1). */
    int size();

    /** {@return whether there are no elements} O(1). */
    boolean isEmpty();

    /** Removes all elements. O(1). */
    void clear();

    /** {@return the elements, in no particular order} O(n). */
    long[] toArray();

    /** {@return an independent heap with the same elements} O(n). */
    LongHeap copy();
}
