package pbds.api.policy;

/** Reduces a hash to a key's home position. */
@FunctionalInterface
public non-sealed interface RangeHashing extends Policy {
    /**
     * {@return a position from 0 to {@code capacity - 1}}
     *
     * @param hash the key's hash
     * @param capacity the number of positions, at least 1
     */
    int index(long hash, int capacity);

    /** {@return whether the capacity must be a power of two; false by default} */
    default boolean needsPowerOfTwo() {
        return false;
    }

    /** {@return whether a descriptor that names no size policy should get prime sizes; false by default} */
    default boolean prefersPrime() {
        return false;
    }
}
