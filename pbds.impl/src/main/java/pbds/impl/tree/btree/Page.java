package pbds.impl.tree.btree;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pbds.impl.summary.NodeSummaries;
import pbds.impl.summary.TypedNode;
import pbds.impl.type.Abbreviator;
import pbds.impl.type.Keys;

// derive: pairs
/**
 * A node of the B+tree: a run of rows, kept as one array for each column. Moving rows allocates nothing, and marks the
 * summaries of the rows that moved as stale in this page, but not in its ancestors.
 */
abstract class Page<K extends @Nullable Object, V extends @Nullable Object> extends AbbreviatedPage
        implements TypedNode<K, V> {
    /** The number of levels below this page; 0 for a leaf. */
    final byte height;

    K[] keys;

    /** Null in the root. */
    @Nullable
    InnerPage<K, V> parent;

    /** The slot in which this page was last seen in its parent, as an unsigned byte. */
    byte slotHint;

    @Nullable
    NodeSummaries summaries;

    Page(int height, int capacity, @Nullable Abbreviator abbreviator) {
        super(capacity, abbreviator);
        this.height = (byte) height;
        keys = Keys.newArray(capacity);
    }

    /** Returns a new, empty page of the same height, capacity and columns. */
    abstract Page<K, V> blank();

    /** Returns the sum of the values in this subtree, for a weighted tree. */
    abstract long weight();

    /** Does what {@link #copy} does, for the columns of the subclass. */
    abstract void copyPayload(int from, Page<K, V> target, int to, int rows);

    /** Clears the references that the columns of the subclass hold in a range of rows. */
    abstract void releasePayload(int from, int to);

    final boolean isAbbreviated() {
        return Keys.IS_OBJECT && abbreviator != null;
    }

    final boolean hasTrie() {
        return Keys.IS_OBJECT && isTrie();
    }

    final boolean isFull() {
        return size == keys.length;
    }

    /** Returns how many rows this page must have unless it is the root. */
    final int minimum() {
        return Math.max(2, keys.length / 3);
    }

    /** Stores a key. The other arguments are those of {@link #abbreviateRow}. */
    final void setKey(int slot, K key, long whole, int shared) {
        keys[slot] = key;
        if (isAbbreviated()) {
            abbreviateRow(slot, whole, shared);
        }
    }

    /** Inserts a row into a leaf, and stores its key as {@link #setKey} does. The caller sets the value. */
    final void insertKey(int slot, K key, long whole, int shared) {
        if (hasTrie()) {
            Object text = key;
            PageTrie.insert(this, slot, (String) Objects.requireNonNull(text), shared);
            openContents(slot, 1);
            keys[slot] = key;
        } else {
            open(slot, 1);
            setKey(slot, key, whole, shared);
        }
    }

    /** Copies rows over those of a page, which may be this one. */
    final void copy(int from, Page<K, V> target, int to, int rows) {
        copyAbbreviations(from, target, to, rows);
        copyContents(from, target, to, rows);
    }

    private void copyAbbreviations(int from, Page<K, V> target, int to, int rows) {
        if (isAbbreviated()) {
            System.arraycopy(abbreviations, from, target.abbreviations, to, rows);
        }
    }

    /** Copies all columns but the abbreviations. A {@link PageTrie} moves its own nodes when one row comes or goes. */
    private void copyContents(int from, Page<K, V> target, int to, int rows) {
        if (rows > 0) {
            System.arraycopy(keys, from, target.keys, to, rows);
            copyPayload(from, target, to, rows);
        }
    }

    /** Makes a gap, which the caller fills. */
    final void open(int slot, int rows) {
        copyAbbreviations(slot, this, slot + rows, size - slot);
        openContents(slot, rows);
    }

    private void openContents(int slot, int rows) {
        copyContents(slot, this, slot + rows, size - slot);
        size += rows;
        invalidate(slot, size);
    }

    /** Removes rows. */
    final void close(int slot, int rows) {
        int rest = size - rows;
        boolean unlinked = hasTrie() && height == 0 && rows == 1 && rest >= 2;
        if (unlinked) {
            PageTrie.remove(this, slot);
        } else {
            copyAbbreviations(slot + rows, this, slot, rest - slot);
        }
        copyContents(slot + rows, this, slot, rest - slot);
        Keys.release(keys, rest, size);
        releasePayload(rest, size);
        invalidate(slot, size);
        size = rest;
        if (hasTrie() && !unlinked) {
            rebuildTrie(slot, slot);
        }
    }

    private void move(int from, Page<K, V> target, int to, int rows) {
        if (rows > 0) {
            target.open(to, rows);
            copy(from, target, to, rows);
            if (isAbbreviated()) {
                target.reconcile(to, to + rows, this);
            }
            close(from, rows);
        }
    }

    /** Moves this page's last rows to the front of the page on its right. */
    final void giveTo(Page<K, V> right, int rows) {
        move(size - rows, right, 0, rows);
    }

    /** Moves the first rows of the page on its right to this page's end. */
    final void takeFrom(Page<K, V> right, int rows) {
        right.move(0, this, size, rows);
    }

    /** Moves the rows from a slot on into a {@link #blank} page, which becomes this one's right neighbour. */
    void divide(int slot, Page<K, V> blank) {
        giveTo(blank, size - slot);
    }

    /** Takes all rows of this page's right neighbour, which leaves the tree. */
    void swallow(Page<K, V> right) {
        takeFrom(right, right.size);
    }

    /** Returns the first or the last leaf of this subtree. */
    final LeafPage<K, V> edge(boolean last) {
        Page<K, V> page = this;
        while (page instanceof InnerPage<K, V> inner) {
            page = inner.children[last ? inner.size - 1 : 0];
        }
        return (LeafPage<K, V>) page;
    }

    /** Marks the summaries of a range of rows as stale. */
    final void invalidate(int from, int to) {
        if (summaries != null) {
            NodeSummaries.invalidate(summaries, from, to);
        }
    }

    @Override
    public final int parts() {
        return size;
    }

    @Override
    public final int width() {
        return keys.length;
    }

    @Override
    public final K keyAt(int part) {
        return keys[part];
    }

    @Override
    public final @Nullable NodeSummaries summaries() {
        return summaries;
    }

    @Override
    public final void setSummaries(NodeSummaries summaries) {
        this.summaries = summaries;
    }
}
