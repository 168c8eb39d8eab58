package pbds.api.policy;

/**
 * Maps a key straight to its slots, in place of a {@link Hasher}, a {@link RangeHashing} and a {@link Probe}. Keys are
 * compared with {@code equals}. The table handles a null key itself.
 *
 * @param <K> the key type
 */
@FunctionalInterface
public non-sealed interface RangedHash<K> extends Policy {
    /**
     * {@return a slot from 0 to {@code capacity - 1}}
     *
     * @param key the key
     * @param attempt 0 for the home slot, then 1, and so on; always 0 in a chaining table
     * @param capacity the number of slots
     */
    int index(K key, int attempt, int capacity);
}
