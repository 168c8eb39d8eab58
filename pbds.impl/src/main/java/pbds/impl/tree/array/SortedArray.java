package pbds.impl.tree.array;

import java.util.BitSet;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import pbds.impl.store.ContainerConfig;
import pbds.impl.store.EntryRef;
import pbds.impl.store.Location;
import pbds.impl.store.Position;
import pbds.impl.store.Relation;
import pbds.impl.store.Traversal;
import pbds.impl.store.Visitor;
import pbds.impl.summary.RangeFold;
import pbds.impl.summary.SummaryColumns;
import pbds.impl.summary.SummaryNode;
import pbds.impl.tree.AbstractOrderedStore;
import pbds.impl.tree.ArrayMerger;
import pbds.impl.tree.NaturalOrder;
import pbds.impl.tree.Sizes;
import pbds.impl.tree.SortedRun;
import pbds.impl.type.Keys;
import pbds.impl.type.Values;

// derive: pairs
/**
 * The ordered vector: the keys in one sorted array, and the values in another. An entry's index is its rank.
 *
 * <p>A change moves the entries after it, so it takes linear time whatever the spare room. The arrays therefore grow by
 * only a sixteenth, which still makes appending amortised constant, and shrink once a quarter is unused. Summaries are
 * kept for the implicit tree of {@link ArraySpan}. Whatever a change needs is allocated before any entry moves.
 */
abstract class SortedArray<K extends @Nullable Object, V extends @Nullable Object> extends AbstractOrderedStore<K, V> {
    private static final int MAX_SIZE = Integer.MAX_VALUE - 8;
    private static final int MIN_SPARE = 4;
    private static final Object NO_KEYS = Keys.newArray(0);
    private static final Object NO_VALUES = Values.newArray(0);

    K[] keys = noKeys();
    V[] values = noValues();

    @Nullable
    SummaryNode[] spans = SpanTable.NONE;

    int size;

    SortedArray(ContainerConfig config, @Nullable Comparator<? super K> comparator, SummaryColumns columns) {
        super(config, comparator, columns);
    }

    @SuppressWarnings("unchecked") // it has no elements
    private K[] noKeys() {
        return (K[]) NO_KEYS;
    }

    @SuppressWarnings("unchecked") // it has no elements
    private V[] noValues() {
        return (V[]) NO_VALUES;
    }

    /** Returns a key's index; or, if it is absent, the complement of the index that it would get. */
    abstract int search(K key);

    /** Searches for a key that must fit the order even if there is no other to compare it with. */
    final int indexOf(K key) {
        if (Keys.IS_OBJECT && size == 0) {
            NaturalOrder.require(key, comparator);
        }
        return search(key);
    }

    /** Returns the index of the first key greater than a key, or of the key itself if it is there and will do. */
    private int boundary(K key, boolean inclusive) {
        int index = search(key);
        return index < 0 ? ~index : inclusive ? index : index + 1;
    }

    private static int withSpare(int entries) {
        return entries + Math.min(Math.max(MIN_SPARE, entries >> 4), MAX_SIZE - entries);
    }

    private static boolean isWasteful(int capacity, int entries) {
        return capacity - entries > (entries == 0 ? 0 : Math.max(2 * MIN_SPARE, capacity >> 2));
    }

    /** Replaces the entries from one index to another by a gap, which the caller fills. If it throws, nothing changed. */
    private void splice(int from, int to, int gap) {
        int newSize = Sizes.sum(size - (to - from), gap, MAX_SIZE);
        if (newSize == 0) {
            discard();
            return;
        }
        if (newSize > keys.length || isWasteful(keys.length, newSize)) {
            // Only single insertions suggest that more are to come.
            relocate(gap == 1 ? withSpare(newSize) : newSize, from, to, gap);
        } else {
            System.arraycopy(keys, to, keys, from + gap, size - to);
            Values.move(values, to, values, from + gap, size - to);
            if (newSize < size) {
                Keys.release(keys, newSize, size);
                Values.release(values, newSize, size);
            }
        }
        SpanTable.invalidate(spans, from, Math.max(size, newSize));
        size = newSize;
    }

    private void relocate(int capacity, int from, int to, int gap) {
        K[] newKeys = Keys.newArray(capacity);
        V[] newValues = Values.newArray(capacity);
        if (summarized) {
            spans = SpanTable.resized(spans, capacity);
        }
        System.arraycopy(keys, 0, newKeys, 0, from);
        System.arraycopy(keys, to, newKeys, from + gap, size - to);
        Values.move(values, 0, newValues, 0, from);
        Values.move(values, to, newValues, from + gap, size - to);
        keys = newKeys;
        values = newValues;
    }

    final void insertAt(int index, K key, V value) {
        admit(key, value);
        splice(index, index, 1);
        keys[index] = key;
        Values.set(values, index, value);
        modCount++;
        if (summarized) {
            confirmInsertion(this, index);
        }
    }

    private void insertAll(int index, K[] sourceKeys, V[] sourceValues, int from, int count) {
        splice(index, index, count);
        System.arraycopy(sourceKeys, from, keys, index, count);
        Values.move(sourceValues, from, values, index, count);
    }

    final void rewriteAt(int index, V value) {
        V old = Values.get(values, index);
        int expected = modCount;
        Values.set(values, index, value);
        SpanTable.invalidate(spans, index, index + 1);
        try {
            refreshSummaries();
        } catch (Throwable refusal) {
            if (modCount == expected) {
                Values.set(values, index, old);
                SpanTable.invalidate(spans, index, index + 1);
            }
            throw refusal;
        }
    }

    @Override
    public final @Nullable V delete(K key) {
        int index = indexOf(key);
        if (index < 0) {
            return Values.none();
        }
        V old = Values.get(values, index);
        removeIndex(index);
        return old;
    }

    private void removeIndex(int index) {
        splice(index, index + 1, 0);
        modCount++;
        deferSummaries();
    }

    @Override
    protected final void removeAt(Object anchor, int offset) {
        removeIndex(offset);
    }

    @Override
    public final void assignAt(Location at, V value) {
        rewriteAt(at.offset(), value);
    }

    @Override
    public final int rankOf(Location at) {
        return at.offset();
    }

    /** Marks the entries first and then closes all the gaps in one pass, so that the whole takes linear time. */
    @Override
    public final boolean removeWhere(Traversal scan, BooleanSupplier test) {
        int expected = modCount;
        BitSet marked = new BitSet();
        try {
            while (scan.hasNext()) {
                scan.step();
                if (test.getAsBoolean()) {
                    marked.set(scan.offset());
                }
            }
            scan.checkUnchanged();
        } finally {
            if (modCount == expected && !marked.isEmpty()) {
                removeMarked(marked);
            }
        }
        return !marked.isEmpty();
    }

    private void removeMarked(BitSet marked) {
        int removed = marked.cardinality();
        int newSize = size - removed;
        boolean shrinks = isWasteful(keys.length, newSize);
        K[] newKeys = shrinks ? Keys.newArray(newSize) : keys;
        V[] newValues = shrinks ? Values.newArray(newSize) : values;
        if (shrinks && summarized) {
            spans = SpanTable.resized(spans, newSize);
        }
        int first = marked.nextSetBit(0);
        int to = shrinks ? 0 : first;
        for (int from = marked.nextClearBit(to); from < size; from = marked.nextClearBit(from + 1), to++) {
            newKeys[to] = keys[from];
            Values.set(newValues, to, Values.get(values, from));
        }
        Keys.release(keys, newSize, size);
        Values.release(values, newSize, size);
        SpanTable.invalidate(spans, first, size);
        keys = newKeys;
        values = newValues;
        size = newSize;
        if (newSize == 0) {
            discard();
        }
        modCount += removed;
        deferSummaries();
    }

    @Override
    protected final void moveAbove(K key, AbstractOrderedStore<K, V> target) {
        int first = boundary(key, false);
        if (first < size) {
            ((SortedArray<K, V>) target).insertAll(0, keys, values, first, size - first);
            splice(first, size, 0);
        }
    }

    @Override
    protected final void absorb(AbstractOrderedStore<K, V> other, boolean above) {
        SortedArray<K, V> source = (SortedArray<K, V>) other;
        insertAll(above ? size : 0, source.keys, source.values, 0, source.size);
    }

    @Override
    protected final void copyInto(SortedRun<K, V> run) {
        run.addAll(keys, values, 0, size);
    }

    @Override
    protected final void takeOver(AbstractOrderedStore<K, V> other) {
        SortedArray<K, V> source = (SortedArray<K, V>) other;
        splice(0, size, source.size);
        System.arraycopy(source.keys, 0, keys, 0, size);
        Values.move(source.values, 0, values, 0, size);
    }

    @Override
    protected final void load(K[] sortedKeys, V[] sortedValues, int count) {
        insertAll(0, sortedKeys, sortedValues, 0, count);
    }

    @Override
    public final int size() {
        return size;
    }

    @Override
    public final boolean isEmpty() {
        return size == 0;
    }

    @Override
    protected final void discard() {
        keys = noKeys();
        values = noValues();
        spans = SpanTable.NONE;
        size = 0;
    }

    @Override
    public final int countBefore(K key) {
        int index = indexOf(key);
        return index < 0 ? ~index : index;
    }

    @Override
    public final Position<K, V> positionAt(int index) {
        return new ArrayPosition<>(this, index);
    }

    private @Nullable Position<K, V> position(int index) {
        return index >= 0 && index < size ? positionAt(index) : null;
    }

    @Override
    public final @Nullable Position<K, V> firstPosition() {
        return position(0);
    }

    @Override
    public final @Nullable Position<K, V> lastPosition() {
        return position(size - 1);
    }

    @Override
    public final @Nullable Position<K, V> seek(K key, Relation relation) {
        return position(
                relation.upward() ? boundary(key, relation.inclusive()) : boundary(key, !relation.inclusive()) - 1);
    }

    @Override
    public final @Nullable Position<K, V> seekAfter(Location from, K key) {
        return position(ArrayMerger.gallop(this, keys, from.offset() + 1, size, key));
    }

    @Override
    public final void insertBefore(@Nullable Location next, K key, V value) {
        insertAt(next == null ? size : next.offset(), key, value);
    }

    @Override
    public final boolean shiftsEntries() {
        return true;
    }

    @Override
    public final @Nullable EntryRef<K, V> locate(K key) {
        return position(indexOf(key));
    }

    @Override
    public final Position<K, V> revisit(Location at) {
        return positionAt(at.offset());
    }

    @Override
    public final void each(Visitor<K, V> visitor) {
        int expected = modCount;
        for (int index = 0; index < size; index++) {
            visitor.visit(keys[index], Values.get(values, index));
            if (modCount != expected) {
                throw new ConcurrentModificationException();
            }
        }
    }

    @Override
    public final @Nullable SummaryNode rootNode() {
        return size == 0 ? null : ArraySpan.of(this, 0, size);
    }

    @Override
    protected final long foldKeys(
            RangeFold fold, long start, K from, @Nullable Relation low, K to, @Nullable Relation high) {
        int first = low == null ? 0 : boundary(from, low.inclusive());
        int end = high == null ? size : boundary(to, !high.inclusive());
        return summarizer().foldRanks(fold, start, first, end);
    }

    @Override
    protected final void checkStructure() {
        config.require(size <= keys.length, "the size exceeds the array");
        config.require(!isWasteful(keys.length, size), "the array has not shrunk");
        for (int index = size; index < keys.length; index++) {
            config.require(
                    (!Keys.IS_OBJECT || Keys.same(keys[index], Keys.none()))
                            && (!Values.IS_OBJECT || Values.isNone(Values.get(values, index))),
                    "an unused slot holds a key or a value");
        }
    }
}
