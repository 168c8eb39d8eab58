package pbds.impl.store;

import org.jspecify.annotations.Nullable;

/** What a trie can do beyond an {@link OrderedStore}. Its values are boxed; a set's value is its element. */
public interface PrefixStore<K extends @Nullable Object, V extends @Nullable Object> {
    /** Throws if a key is null, is of another type, or has an illegal symbol. */
    void requireKey(K key);

    boolean startsWith(K key, K prefix);

    /** Returns the number of keys that start with a prefix. */
    int countPrefixed(K prefix);

    /** The least and the greatest of some keys. */
    record Ends(Location least, Location greatest) {}

    /** Finds both ends of the keys that start with a prefix in one search, or returns null if there are none. */
    @Nullable
    Ends endsOfPrefixed(K prefix);

    /** Visits in order the entries whose keys start with a prefix, and fails fast. */
    void eachPrefixed(K prefix, Visitor<K, V> visitor);

    /** Returns the location of the longest stored key that is a prefix of a key, or null if there is none. */
    @Nullable
    Location longestPrefixOf(K key);
}
