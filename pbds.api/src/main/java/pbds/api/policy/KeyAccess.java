package pbds.api.policy;

/**
 * Shows a trie its keys as sequences of symbols. Keys are ordered symbol by symbol, a prefix before its extensions, and
 * two keys with the same symbols are the same key.
 *
 * @param <K> the key type
 */
public non-sealed interface KeyAccess<K> extends Policy {
    /**
     * {@return the number of symbols in a key}
     *
     * @param key the key
     */
    int length(K key);

    /**
     * {@return a symbol from 0 to {@code alphabetSize() - 1}}
     *
     * @param key the key
     * @param index from 0 to {@code length(key) - 1}
     */
    int symbol(K key, int index);

    /** {@return the number of different symbols, at least 1} */
    int alphabetSize();

    /**
     * {@return whether the keys are {@link Comparable}, and {@code compareTo} is the order of their symbols} If so, a
     * trie's {@code comparator()} is null, and it compares whole keys by {@code compareTo}. The default is false.
     */
    default boolean ordersNaturally() {
        return false;
    }
}
