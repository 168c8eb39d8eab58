package pbds.impl.tree;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import pbds.api.Summaries;
import pbds.api.policy.NodeUpdate;
import pbds.impl.store.AbstractStore;
import pbds.impl.store.ContainerConfig;
import pbds.impl.store.KeyNavigation;
import pbds.impl.store.Location;
import pbds.impl.store.Merger;
import pbds.impl.store.OrderedScan;
import pbds.impl.store.OrderedStore;
import pbds.impl.store.Position;
import pbds.impl.store.Relation;
import pbds.impl.store.Scan;
import pbds.impl.summary.KeyRange;
import pbds.impl.summary.RangeFold;
import pbds.impl.summary.Summarizer;
import pbds.impl.summary.SummaryCheck;
import pbds.impl.summary.SummaryColumns;
import pbds.impl.summary.SummaryNode;
import pbds.impl.summary.SummarySource;
import pbds.impl.summary.SummaryViews;
import pbds.impl.type.Boxed;
import pbds.impl.type.Keys;
import pbds.impl.type.Values;
import pbds.impl.type.Write;

// derive: pairs
/**
 * What every ordered structure shares: the checks and bookkeeping around ranks, split and join, bulk loading and
 * summaries.
 *
 * <p>If {@link #summarized}, a structure marks as stale each node whose subtree it changes. It calls {@link #admit}
 * before an insertion and {@link #confirmInsertion} after it; {@link #refreshSummaries} after an assignment; and {@link
 * #deferSummaries} after a removal, or a lookup that rearranged nodes. The abstract methods that are declared here only
 * mark nodes, and change neither {@code modCount} nor {@code epoch}.
 */
public abstract class AbstractOrderedStore<K extends @Nullable Object, V extends @Nullable Object>
        extends AbstractStore<K, V> implements OrderedStore<K, V>, SummarySource<K>, KeyNavigation<K> {
    /** The order of the keys; null for natural order, and so for every primitive key. */
    protected final @Nullable Comparator<? super K> comparator;

    protected final SummaryColumns columns;

    /** Whether each subtree keeps its number of entries. */
    protected final boolean counted;

    /** Whether nodes store summaries. */
    protected final boolean summarized;

    private final @Nullable Summarizer<K> summarizer;

    @SuppressWarnings("this-escape") // the summarizer only keeps the reference
    protected AbstractOrderedStore(
            ContainerConfig config, @Nullable Comparator<? super K> comparator, SummaryColumns columns) {
        super(config);
        this.comparator = comparator;
        this.columns = columns;
        counted = config.counted();
        summarized = columns.areStored();
        summarizer = summarized ? new Summarizer<K>(this, columns) : null;
    }

    /** Returns the columns for the node updates of a structure whose nodes are of some class. */
    public static SummaryColumns columnsFor(ContainerConfig config, Class<?> nodeClass) {
        return new SummaryColumns(config, nodeClass, entryBits());
    }

    /** Returns the size of a key and of a value if node updates take them unboxed, and otherwise 0. */
    private static int entryBits() {
        return Values.IS_NONE || Values.BITS == Keys.BITS ? Keys.BITS : 0;
    }

    @Override
    public abstract AbstractOrderedStore<K, V> fresh();

    @Override
    public abstract @Nullable Position<K, V> firstPosition();

    @Override
    public abstract @Nullable Position<K, V> lastPosition();

    @Override
    public abstract @Nullable Position<K, V> seek(K key, Relation relation);

    /** Unlike the inherited method, this must update the summaries. */
    @Override
    public abstract void assignAt(Location at, V value);

    @Override
    public final void removeAt(Location at) {
        removeAt(at.anchor(), at.offset());
    }

    /** Removes the entry at the {@link Location} that has these parts. */
    protected abstract void removeAt(Object anchor, int offset);

    /** Moves the keys greater than a key into an empty container of the same class. If it throws, nothing has moved. */
    protected abstract void moveAbove(K key, AbstractOrderedStore<K, V> target);

    /**
     * Takes all entries of a container of the same class, which is then discarded. If it throws, nothing has moved.
     *
     * @param other a container that is not empty, though this one may be
     * @param above whether its keys are the greater ones
     */
    protected abstract void absorb(AbstractOrderedStore<K, V> other, boolean above);

    /** Fills this empty container, in linear time, from one or more ascending keys. If it throws, it is still empty. */
    protected abstract void load(K[] keys, V[] values, int count);

    /** Checks what is particular to the structure. Order, size, counts and summaries are checked here. */
    protected abstract void checkStructure();

    /** Does what {@link #foldRange} does, for unboxed bounds. */
    protected abstract long foldKeys(
            RangeFold fold, long start, K from, @Nullable Relation low, K to, @Nullable Relation high);

    /** Lets the node updates refuse a new entry before anything has changed. */
    @SuppressWarnings("NullAway") // only the primitive variants widen
    protected final void admit(K key, V value) {
        if (summarizer == null) {
            return;
        }
        if (entryBits() == 0) {
            @Boxed K boxed = key;
            summarizer.admit(boxed, Values.box(boxed, value));
        } else {
            summarizer.admitWide(Keys.widen(key), Values.IS_NONE ? Keys.widen(key) : Values.widen(value));
        }
    }

    /**
     * Recomputes the summaries after an insertion. If a node update throws, it removes the entry again. It takes the parts of
     * the entry's {@link Location}, because memory could run out for that object when the entry is already in.
     */
    protected final void confirmInsertion(Object anchor, int offset) {
        int expected = modCount;
        try {
            refreshSummaries();
        } catch (Throwable refusal) {
            if (modCount == expected) {
                removeAt(anchor, offset);
            }
            throw refusal;
        }
    }

    /** Recomputes the summaries after a complete change. If a node update throws, the caller must undo the change. */
    protected final void refreshSummaries() {
        if (summarizer != null) {
            summarizer.refresh();
        }
    }

    /** Returns the root, with every summary up to date; or null if there are no entries. */
    protected final @Nullable SummaryNode freshRoot() {
        return summarizer == null ? rootNode() : summarizer.freshRoot();
    }

    /** Leaves the nodes that were marked stale for the next query, insertion or assignment. */
    protected final void deferSummaries() {
        if (summarizer != null) {
            summarizer.defer();
        }
    }

    /** Returns the keeper of the summaries. */
    public final Summarizer<K> summarizer() {
        return summarizer != null ? summarizer : new Summarizer<K>(this, columns);
    }

    @Override
    public @Nullable Comparator<? super K> comparator() {
        return comparator;
    }

    @Override
    public final boolean counted() {
        return counted;
    }

    @Override
    public boolean isEmpty() {
        return rootNode() == null;
    }

    @Override
    public final int orderOfKey(K key) {
        requireCounts();
        return countBefore(key);
    }

    @Override
    public final K keyByOrder(int index) {
        requireCounts();
        return keyOfRank(Objects.checkIndex(index, size()));
    }

    /** Returns the key of a rank that is in range. */
    protected K keyOfRank(int index) {
        return positionAt(index).key();
    }

    /** Returns the position of a rank, and throws if there is none or the store does not count. */
    public final Position<K, V> select(int index) {
        requireCounts();
        return positionAt(Objects.checkIndex(index, size()));
    }

    private void requireCounts() {
        if (!counted) {
            throw new UnsupportedOperationException("ranks need order_statistics, which is not in "
                    + config.blueprint().descriptor());
        }
    }

    @Override
    public final Scan<K, V> scan(K from, K to) {
        if (compareKeys(from, to) > 0) {
            throw new IllegalArgumentException("the range starts at " + from + ", after its end " + to);
        }
        Position<K, V> first = seek(from, Relation.CEILING);
        boolean any = first != null && compareKeys(first.key(), to) < 0;
        return new OrderedScan<K, V>(this, any ? first : null, seek(to, Relation.LOWER), false);
    }

    /** Moves the keys greater than a key into a new store. No node update runs in it: if one threw, the caller would never get the moved entries. */
    public final AbstractOrderedStore<K, V> split(K key) {
        AbstractOrderedStore<K, V> greater = fresh();
        if (isEmpty()) {
            int unused = compareKeys(key, key); // refuses a null or foreign key
        } else {
            moveAbove(key, greater);
        }
        invalidateLocations();
        deferSummaries();
        greater.deferSummaries();
        return greater;
    }

    /** Takes all entries of another store of the same factory, whose keys must all be smaller or all be greater. */
    public final void join(AbstractOrderedStore<K, V> other) {
        if (!Objects.equals(comparator, other.comparator)) {
            throw new IllegalArgumentException("cannot join containers with different comparators");
        }
        if (!other.isEmpty()) {
            boolean above = isEmpty() || precedes(other);
            if (!above && !other.precedes(this)) {
                throw new IllegalArgumentException("cannot join containers whose key ranges overlap");
            }
            if (summarized) {
                (above ? this : other).summarizer().admitJoin((above ? other : this).summarizer());
            }
            absorb(other, above);
            deferSummaries();
        }
        other.clear();
        invalidateLocations();
    }

    private boolean precedes(AbstractOrderedStore<K, V> other) {
        return compareKeys(
                        Objects.requireNonNull(lastPosition()).key(),
                        Objects.requireNonNull(other.firstPosition()).key())
                < 0;
    }

    @Override
    public AbstractOrderedStore<K, V> copy() {
        AbstractOrderedStore<K, V> copy = fresh();
        snapshot().loadInto(copy);
        copy.deferSummaries();
        return copy;
    }

    final SortedRun<K, V> snapshot() {
        SortedRun<K, V> run = new SortedRun<>(size());
        copyInto(run);
        return run;
    }

    /** Adds all entries to a run that has room for them. */
    protected void copyInto(SortedRun<K, V> run) {
        each(run::add);
    }

    @Override
    public final Merger merger() {
        return new ArrayMerger<K, V>(this);
    }

    /** Returns a new store that is the merge of this one and another of similar size, or null if the structure has no quicker way than through arrays. */
    protected @Nullable AbstractOrderedStore<K, V> mergeDirectly(AbstractOrderedStore<K, V> other, MergeRule rule) {
        return null;
    }

    /** Takes the entries of a new store that has a superset or a subset of the keys. If a node update refuses them or memory runs out, nothing has changed. */
    final void replaceEntries(AbstractOrderedStore<K, V> rebuilt) {
        int expected = modCount;
        int gained = rebuilt.size() - size();
        if (gained > 0) {
            rebuilt.refreshSummaries();
        }
        if (modCount != expected) {
            throw new ConcurrentModificationException("a node update added or removed entries");
        }
        takeOver(rebuilt);
        modCount += Math.abs(gained);
        deferSummaries();
    }

    /** Replaces the entries by those of a store of the same class, which is then discarded. If it throws, nothing has changed. */
    protected void takeOver(AbstractOrderedStore<K, V> other) {
        discard();
        if (!other.isEmpty()) {
            absorb(other, true);
        }
    }

    @Override
    public final void loadInOrder(int count, IntFunction<K> keyAt, IntFunction<V> valueAt) {
        SortedRun<K, V> run = new SortedRun<>(count);
        for (int index = 0; index < count; index++) {
            run.add(keyAt.apply(index), Values.unbox(valueAt.apply(index)));
        }
        run.loadInto(this);
        invalidateLocations();
        deferSummaries();
    }

    /** Adds entries. While this container is empty and the keys ascend, they are gathered and loaded at once. */
    @Override
    public final <T extends @Nullable Object> void addEach(
            Collection<T> items, Function<T, K> keyOf, Function<T, V> valueOf) {
        Iterator<T> source = items.iterator();
        if (isEmpty() && source.hasNext()) {
            SortedRun<K, V> run = new SortedRun<>(0);
            List<T> outOfOrder = new ArrayList<>();
            try {
                while (outOfOrder.isEmpty() && source.hasNext()) {
                    T item = source.next();
                    K key = keyOf.apply(item);
                    if (run.accepts(this, key)) {
                        run.add(key, Values.unbox(valueOf.apply(item)));
                    } else {
                        outOfOrder.add(item);
                    }
                }
            } finally {
                loadOrInsert(run); // a bulk call keeps the steps that it completed
            }
            addEach(outOfOrder, keyOf, valueOf);
        }
        while (source.hasNext()) {
            T item = source.next();
            upsert(keyOf.apply(item), Values.unbox(valueOf.apply(item)), Write.PUT);
        }
    }

    /** Loads a run into this empty store. If a node update refuses it, the entries before the one at fault are kept. */
    private void loadOrInsert(SortedRun<K, V> run) {
        run.loadInto(this);
        invalidateLocations();
        try {
            run.admitFirst(this);
            refreshSummaries();
        } catch (Throwable refusal) {
            clear();
            run.insertInto(this);
            throw refusal;
        }
    }

    public final SummaryViews<K> summaryViews() {
        return new SummaryViews<K>(summarizer(), config);
    }

    public final <S> Summaries<K, V, S> summaries(String name, Class<S> type) {
        return summaryViews().boxed(name, type);
    }

    public final <S extends @Nullable Object> Summaries<K, V, S> summaries(NodeUpdate<? super K, ? super V, S> policy) {
        return summaryViews().boxed(policy);
    }

    @Override
    public final int compareBounds(@Boxed K a, @Boxed K b) {
        return compareKeys(a, b);
    }

    @Override
    public final long foldRange(RangeFold fold, long start, KeyRange<K> range) {
        K from = Keys.none();
        K to = Keys.none();
        if (range.low() != null) {
            from = range.from();
        }
        if (range.high() != null) {
            to = range.to();
        }
        return foldKeys(fold, start, from, range.low(), to, range.high());
    }

    @Override
    public final long foldWideRange(
            RangeFold fold, long start, long from, @Nullable Relation low, long to, @Nullable Relation high) {
        return foldKeys(fold, start, Keys.narrow(from), low, Keys.narrow(to), high);
    }

    @Override
    public final void checkInvariants() {
        checkStructure();
        OrderCheck.run(this, config);
        SummaryCheck.run(summarizer(), config);
    }
}
