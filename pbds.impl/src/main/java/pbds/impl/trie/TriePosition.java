package pbds.impl.trie;

import org.jspecify.annotations.Nullable;
import pbds.impl.store.Position;

// derive: ObjectNone ObjectLong
/** A position at a leaf. */
final class TriePosition<K extends @Nullable Object, V extends @Nullable Object> implements Position<K, V> {
    private TrieLeaf<K, V> leaf;

    TriePosition(TrieLeaf<K, V> leaf) {
        this.leaf = leaf;
    }

    @Override
    public K key() {
        return leaf.key;
    }

    @Override
    public V value() {
        return leaf.value();
    }

    @Override
    public void setValue(V value) {
        leaf.setValue(value);
    }

    @Override
    public Object anchor() {
        return leaf;
    }

    @Override
    public boolean next() {
        return moveTo(leaf.next);
    }

    @Override
    public boolean previous() {
        return moveTo(TrieNode.before(leaf));
    }

    private boolean moveTo(@Nullable TrieLeaf<K, V> neighbour) {
        if (neighbour == null) {
            return false;
        }
        leaf = neighbour;
        return true;
    }
}
