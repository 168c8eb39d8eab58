package pbds.impl.tree.btree;

import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pbds.impl.store.ContainerConfig;
import pbds.impl.store.Location;
import pbds.impl.store.Position;
import pbds.impl.store.Relation;
import pbds.impl.store.Scan;
import pbds.impl.store.Visitor;
import pbds.impl.summary.RangeFold;
import pbds.impl.summary.SummaryColumns;
import pbds.impl.summary.SummaryNode;
import pbds.impl.tree.AbstractOrderedStore;
import pbds.impl.tree.MergeRule;
import pbds.impl.tree.SortedRun;
import pbds.impl.type.Abbreviator;
import pbds.impl.type.Keys;
import pbds.impl.type.Values;
import pbds.impl.type.Write;

// derive: pairs
/**
 * The B+tree as an ordered store. It finds a leaf and a slot by key, and leaves the rest to its {@link PageTree}. All
 * comparing is done before anything moves, so an exception from the comparator finds the tree as it was.
 */
abstract class BTree<K extends @Nullable Object, V extends @Nullable Object> extends AbstractOrderedStore<K, V> {
    final PageTree<K, V> pages;

    /** The {@link SearchResult} in the leaf that {@link #descend} returned. Reads leave it alone, so they may be concurrent. */
    int found;

    BTree(
            ContainerConfig config,
            @Nullable Comparator<? super K> comparator,
            SummaryColumns columns,
            boolean weighted) {
        super(config, comparator, columns);
        pages = new PageTree<>(config.blueprint().fanOut(), weighted);
    }

    /** Returns the abbreviation of all of a key, or {@link AbbreviatedPage#NONE} if a page keeps none that it compares with. */
    abstract long abbreviate(Page<K, V> page, K key);

    /**
     * Searches the first rows of a page, and returns a {@link SearchResult}.
     *
     * @param whole what {@link #abbreviate} gave
     * @param above the result in the page's parent
     */
    abstract int search(Page<K, V> page, int end, K key, long whole, int above);

    /** Finds the first child whose greatest key is not smaller than a key, or else the last. */
    final int searchInner(InnerPage<K, V> inner, K key, long whole, int above) {
        return Keys.IS_OBJECT
                ? search(inner, inner.size - 1, key, whole, above)
                : SearchResult.of(PageSearch.lowerBound(inner.keys, inner.size - 1, key), 0, 0);
    }

    /** Returns the root for a lookup. As in {@code TreeMap}, natural order refuses a bad key even if there is none. */
    final @Nullable Page<K, V> rootFor(K key) {
        if (Keys.IS_OBJECT && pages.root == null && comparator == null) {
            int unused = compareKeys(key, key);
        }
        return pages.root;
    }

    @Override
    public final boolean has(K key) {
        Page<K, V> page = rootFor(key);
        if (page == null) {
            return false;
        }
        long whole = abbreviate(page, key);
        int result = SearchResult.START;
        while (page instanceof InnerPage<K, V> inner) {
            result = searchInner(inner, key, whole, result);
            page = inner.children[SearchResult.slot(result)];
        }
        return SearchResult.isFound(search(page, page.size, key, whole, result));
    }

    @Override
    public final @Nullable V lookup(K key, @Nullable V fallback) {
        Page<K, V> page = rootFor(key);
        if (page == null) {
            return fallback;
        }
        long whole = abbreviate(page, key);
        int result = SearchResult.START;
        while (page instanceof InnerPage<K, V> inner) {
            result = searchInner(inner, key, whole, result);
            int child = SearchResult.slot(result);
            page = inner.children[child];
            if (!Keys.IS_OBJECT && inner.height == 1) {
                V[] values = ((LeafPage<K, V>) page).values;
                int slot = PageSearch.find(inner.childKeys[child], inner.counts[child], key);
                return slot < 0 ? fallback : Values.get(values, slot);
            }
        }
        V[] values = ((LeafPage<K, V>) page).values;
        result = search(page, page.size, key, whole, result);
        return SearchResult.isFound(result) ? Values.get(values, SearchResult.slot(result)) : fallback;
    }

    @Override
    public final int countBefore(K key) {
        Page<K, V> page = rootFor(key);
        if (page == null) {
            return 0;
        }
        long whole = abbreviate(page, key);
        int result = SearchResult.START;
        int count = 0;
        while (page instanceof InnerPage<K, V> inner) {
            result = searchInner(inner, key, whole, result);
            int child = SearchResult.slot(result);
            count += inner.countBefore(child);
            if (!Keys.IS_OBJECT && inner.height == 1) {
                return count + PageSearch.lowerBound(inner.childKeys[child], inner.counts[child], key);
            }
            page = inner.children[child];
        }
        return count + SearchResult.slot(search(page, page.size, key, whole, result));
    }

    @Override
    public final @Nullable Position<K, V> locate(K key) {
        return find(rootFor(key), key, null);
    }

    @Override
    public final @Nullable Position<K, V> seek(K key, Relation relation) {
        return find(pages.root, key, relation);
    }

    @Override
    public final @Nullable Position<K, V> seekAfter(Location from, K key) {
        Page<K, V> page = leafOf(from);
        while (page.parent != null && compareKeys(key, page.keys[page.size - 1]) > 0) {
            page = page.parent;
        }
        return find(page, key, Relation.CEILING);
    }

    /** Returns the position of the nearest key in a relation to a key, or with no relation, of the key itself. */
    private @Nullable Position<K, V> find(@Nullable Page<K, V> root, K key, @Nullable Relation relation) {
        if (root == null) {
            return null;
        }
        Page<K, V> page = root;
        long whole = abbreviate(page, key);
        int result = SearchResult.START;
        while (page instanceof InnerPage<K, V> inner) {
            result = searchInner(inner, key, whole, result);
            page = inner.children[SearchResult.slot(result)];
        }
        result = search(page, page.size, key, whole, result);
        boolean present = SearchResult.isFound(result);
        if (relation == null && !present) {
            return null;
        }
        boolean upward = relation != null && relation.upward();
        int slot = SearchResult.slot(result);
        PagePosition<K, V> at = new PagePosition<>((LeafPage<K, V>) page, upward && !present ? slot - 1 : slot);
        boolean there = present && (relation == null || relation.inclusive());
        return there || (upward ? at.next() : at.previous()) ? at : null;
    }

    /** Returns the leaf in which a key belongs, for a change, and sets {@link #found}. */
    final LeafPage<K, V> descend(Page<K, V> root, K key, long whole) {
        Page<K, V> page = root;
        int result = SearchResult.START;
        while (page instanceof InnerPage<K, V> inner) {
            result = searchInner(inner, key, whole, result);
            int child = SearchResult.slot(result);
            page = inner.enter(child);
            if (!Keys.IS_OBJECT && inner.height == 1) {
                found = SearchResult.of(PageSearch.find(inner.childKeys[child], inner.counts[child], key), 0, 0);
                return (LeafPage<K, V>) page;
            }
        }
        found = search(page, page.size, key, whole, result);
        return (LeafPage<K, V>) page;
    }

    @Override
    public final @Nullable V upsert(K key, V value, Write write) {
        Page<K, V> root = pages.root;
        if (root == null) {
            int unused = compareKeys(key, key); // refuses a null or foreign key
            root = pages.firstLeaf(Keys.IS_OBJECT ? Abbreviator.of(key, comparator) : null);
        }
        long whole = abbreviate(root, key);
        LeafPage<K, V> leaf = descend(root, key, whole);
        int result = found;
        int slot = SearchResult.slot(result);
        if (SearchResult.isFound(result)) {
            V old = leaf.valueAt(slot);
            if (write.replaces()) {
                assign(leaf, slot, Values.merge(write, old, value));
            }
            return old;
        }
        insert(root, leaf, result, key, whole, Values.initial(write, value));
        return Values.none();
    }

    @Override
    public final void insertBefore(@Nullable Location next, K key, V value) {
        Page<K, V> root = Objects.requireNonNull(pages.root);
        LeafPage<K, V> leaf = next == null ? root.edge(true) : leafOf(next);
        insert(
                root,
                leaf,
                SearchResult.of(~(next == null ? leaf.size : next.offset()), 0, 0),
                key,
                abbreviate(root, key),
                value);
    }

    /** Adds an entry at the place in a leaf that a {@link SearchResult} gives. */
    private void insert(Page<K, V> root, LeafPage<K, V> target, int result, K key, long whole, V value) {
        admit(key, value);
        if (Keys.IS_OBJECT
                && whole == AbbreviatedPage.NONE
                && root.abbreviator != null
                && !root.abbreviator.accepts(key)) {
            PageTree.dropAbbreviations(root);
        }
        LeafPage<K, V> leaf =
                pages.insert(target, SearchResult.slot(result), key, whole, SearchResult.sharedPrefix(result), value);
        modCount++;
        if (summarized) {
            confirmInsertion(leaf, pages.insertedSlot);
        }
    }

    final void assign(LeafPage<K, V> leaf, int slot, V value) {
        if (!summarized && !pages.weighted) {
            Values.set(leaf.values, slot, value);
            return;
        }
        V old = leaf.valueAt(slot);
        int expected = modCount;
        pages.assign(leaf, slot, value);
        try {
            refreshSummaries();
        } catch (Throwable refusal) {
            if (modCount == expected) {
                pages.assign(leaf, slot, old);
            }
            throw refusal;
        }
    }

    @Override
    public final @Nullable V delete(K key) {
        Page<K, V> root = rootFor(key);
        if (root == null) {
            return Values.none();
        }
        LeafPage<K, V> leaf = descend(root, key, abbreviate(root, key));
        if (!SearchResult.isFound(found)) {
            return Values.none();
        }
        V old = leaf.valueAt(SearchResult.slot(found));
        remove(leaf, SearchResult.slot(found));
        return old;
    }

    final void remove(LeafPage<K, V> leaf, int slot) {
        pages.remove(leaf, slot);
        modCount++;
        deferSummaries();
    }

    @SuppressWarnings("unchecked") // the anchor came from a position in this tree
    private LeafPage<K, V> leafOf(Location at) {
        return (LeafPage<K, V>) at.anchor();
    }

    @Override
    public final Position<K, V> revisit(Location at) {
        return new PagePosition<K, V>(leafOf(at), at.offset());
    }

    @Override
    public final void assignAt(Location at, V value) {
        assign(leafOf(at), at.offset(), value);
    }

    @Override
    @SuppressWarnings("unchecked") // likewise
    protected final void removeAt(Object anchor, int offset) {
        remove((LeafPage<K, V>) anchor, offset);
    }

    @Override
    public final int rankOf(Location at) {
        return pages.rankOf(leafOf(at), at.offset());
    }

    @Override
    public final @Nullable Position<K, V> firstPosition() {
        return pages.end(false);
    }

    @Override
    public final @Nullable Position<K, V> lastPosition() {
        return pages.end(true);
    }

    @Override
    public final PagePosition<K, V> positionAt(int index) {
        return pages.positionAt(index);
    }

    @Override
    protected final K keyOfRank(int index) {
        return pages.keyAt(index);
    }

    @Override
    public final Scan<K, V> scan() {
        return pages.root == null ? super.scan() : new PageScan<K, V>(this, pages.root.edge(false));
    }

    @Override
    public final void each(Visitor<K, V> visitor) {
        int expected = modCount;
        for (LeafPage<K, V> leaf = pages.root == null ? null : pages.root.edge(false); leaf != null; leaf = leaf.next) {
            K[] keys = leaf.keys;
            V[] values = leaf.values;
            for (int slot = 0, end = leaf.size; slot < end; slot++) {
                visitor.visit(keys[slot], Values.get(values, slot));
                if (modCount != expected) {
                    throw new ConcurrentModificationException();
                }
            }
        }
    }

    @Override
    protected final @Nullable AbstractOrderedStore<K, V> mergeDirectly(
            AbstractOrderedStore<K, V> other, MergeRule rule) {
        Page<K, V> ours = pages.root;
        Page<K, V> theirs = other instanceof BTree<?, ?> ? ((BTree<K, V>) other).pages.root : null;
        if (ours == null || theirs == null) {
            return null;
        }
        Abbreviator abbreviator = ours.abbreviator;
        if (Keys.IS_OBJECT
                && (abbreviator == null
                        || theirs.abbreviator == null
                        || abbreviator.hasPrefixes()
                        || !abbreviator.accepts(theirs.boxedKey(0)))) {
            return null;
        }
        BTree<K, V> merged = (BTree<K, V>) fresh();
        merged.pages.plant(new LeafMerge<K, V>(this, abbreviator, rule).run(ours.edge(false), theirs.edge(false)));
        return merged;
    }

    @Override
    protected final void copyInto(SortedRun<K, V> run) {
        for (LeafPage<K, V> leaf = pages.root == null ? null : pages.root.edge(false); leaf != null; leaf = leaf.next) {
            run.addAll(leaf.keys, leaf.values, 0, leaf.size);
        }
    }

    @Override
    public final int size() {
        return pages.size;
    }

    @Override
    public final @Nullable SummaryNode rootNode() {
        return pages.root;
    }

    @Override
    protected final long foldKeys(
            RangeFold fold, long start, K from, @Nullable Relation low, K to, @Nullable Relation high) {
        return freshRoot() == null ? start : PageSlices.fold(this, fold, start, from, low, to, high);
    }

    @Override
    protected final void discard() {
        pages.plant(null);
    }

    @Override
    protected final void moveAbove(K key, AbstractOrderedStore<K, V> target) {
        Page<K, V> root = Objects.requireNonNull(pages.root);
        LeafPage<K, V> leaf = descend(root, key, abbreviate(root, key));
        pages.split(leaf, SearchResult.cut(found, true), ((BTree<K, V>) target).pages);
    }

    @Override
    protected final void absorb(AbstractOrderedStore<K, V> other, boolean above) {
        pages.join(((BTree<K, V>) other).pages, above);
    }

    @Override
    protected final void load(K[] keys, V[] values, int count) {
        pages.load(keys, values, count, Keys.IS_OBJECT ? Abbreviator.of(keys[0], comparator) : null);
    }

    @Override
    protected final void checkStructure() {
        new PageCheck<K, V>(pages, config).run();
    }
}
