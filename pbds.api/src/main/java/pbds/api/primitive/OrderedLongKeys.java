package pbds.api.primitive;

import java.util.NoSuchElementException;
import java.util.OptionalLong;
import java.util.PrimitiveIterator;

// derive: Int
/** The neighbour, range and rank queries that ordered containers with {@code long} keys share. Each is O(log n). */
public interface OrderedLongKeys {
    /**
     * {@return the least key}
     *
     * @throws NoSuchElementException if there is none
     */
    long firstKey();

    /**
     * {@return the greatest key}
     *
     * @throws NoSuchElementException if there is none
     */
    long lastKey();

    /**
     * {@return the greatest key that is smaller than a bound, if any}
     *
     * @param key the bound
     */
    OptionalLong lowerKey(long key);

    /**
     * {@return the greatest key that is not greater than a bound, if any}
     *
     * @param key the bound
     */
    OptionalLong floorKey(long key);

    /**
     * {@return the least key that is not smaller than a bound, if any}
     *
     * @param key the bound
     */
    OptionalLong ceilingKey(long key);

    /**
     * {@return the least key that is greater than a bound, if any}
     *
     * @param key the bound
     */
    OptionalLong higherKey(long key);

    /**
     * {@return an ascending iterator over a range of keys}
     *
     * @param from the start, inclusive
     * @param to the end, exclusive
     * @throws IllegalArgumentException if {@code from} is greater than {@code to}
     */
    PrimitiveIterator.OfLong keyIterator(long from, long to);

    /**
     * {@return how many keys are smaller than a key}
     *
     * @param key any key; it need not be present
     * @throws UnsupportedOperationException without {@code order_statistics}
     */
    int orderOfKey(long key);

    /**
     * {@return the key that has {@code index} smaller ones}
     *
     * @param index from 0 to {@code size() - 1}
     * @throws IndexOutOfBoundsException if there is no such key
     * @throws UnsupportedOperationException without {@code order_statistics}
     */
    long keyByOrder(int index);
}
