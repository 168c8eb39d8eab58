package pbds.impl.store;

import org.jspecify.annotations.Nullable;

// derive: pairs
/** An action on an entry that does not box it. */
@FunctionalInterface
public interface Visitor<K extends @Nullable Object, V extends @Nullable Object> {
    void visit(K key, V value);
}
