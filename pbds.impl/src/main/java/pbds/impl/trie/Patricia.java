package pbds.impl.trie;

import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pbds.api.policy.KeyAccess;
import pbds.impl.store.ContainerConfig;
import pbds.impl.store.Location;
import pbds.impl.store.Position;
import pbds.impl.store.PrefixStore;
import pbds.impl.store.Relation;
import pbds.impl.store.Visitor;
import pbds.impl.summary.KeyRange;
import pbds.impl.summary.RangeFold;
import pbds.impl.summary.SummaryColumns;
import pbds.impl.tree.AbstractOrderedStore;
import pbds.impl.type.Values;
import pbds.impl.type.Write;

// derive: ObjectNone ObjectLong
/**
 * A PATRICIA trie (Morrison, 1968) whose forks index their children by a bitmap (Bagwell's array mapped trie, 2000).
 *
 * <p>Keys are read as {@link Digits}. Each entry is a leaf. A fork stands only at a place where its keys differ, and holds
 * that place and no part of any key: so a trie of n entries has fewer than n forks, and none keeps a removed key. A search
 * reads just the digits that the forks on its way ask for, and then compares with the one leaf that it reaches. Where the
 * two keys diverge says where the sought one belongs.
 *
 * <p>Invariants: a fork has two or more children; places ascend on the way down; two neighbouring leaves diverge at the
 * place of their lowest common fork; the leaves are chained in key order; a fork counts its leaves. Counts are always kept, as
 * they cost little and give a split its sizes.
 *
 * <p>Nodes know their parents. A change therefore makes all its calls of the key access on one way down, and then works
 * upward from a leaf with no user code and no stack.
 */
abstract class Patricia<K extends @Nullable Object, V extends @Nullable Object> extends AbstractOrderedStore<K, V>
        implements PrefixStore<K, V> {
    final KeyAccess<K> access;

    /** Whether the key access orders keys as {@code compareTo} does. */
    final boolean natural;

    @Nullable
    TrieNode<K, V> root;

    Patricia(ContainerConfig config, SummaryColumns columns, KeyAccess<K> access, boolean natural) {
        super(config, null, columns);
        this.access = access;
        this.natural = natural;
    }

    /** Returns a key's length, and refuses a null or foreign key. */
    abstract int length(K key);

    /** Like {@link #length}, but reads every symbol: a bad one in a stored key would fail calls about other keys. */
    abstract int inspect(K key);

    abstract int digit(K key, int place);

    /** Returns the number of symbols that two keys share at their start. */
    abstract int shared(K a, K b);

    /** Returns the first place at which a key differs from a stored one, or {@link Digits#NOWHERE}. */
    abstract int divergence(K key, K stored);

    /** Returns a key's leaf, or null. */
    abstract @Nullable TrieLeaf<K, V> search(K key);

    /**
     * Returns a leaf that shares the most digits with a key, or null if there are no entries. If the key's way ends at a
     * fork that lacks its digit, the leaf is in a child next to the missing one.
     */
    abstract @Nullable TrieLeaf<K, V> nearest(K key);

    /** Returns the subtree of the keys that start with a prefix, or null if there are none. */
    abstract @Nullable TrieNode<K, V> subtrie(K prefix);

    @Override
    public final @Nullable Comparator<? super K> comparator() {
        if (natural) {
            return null;
        }
        AbstractOrderedStore<K, V> empty = fresh();
        return new SymbolOrder<K>(config.factory(), empty::compareKeys);
    }

    @Override
    public final int size() {
        return root == null ? 0 : root.count();
    }

    @Override
    public final @Nullable TrieNode<K, V> rootNode() {
        return root;
    }

    @Override
    protected final void discard() {
        root = null;
    }

    @Override
    public final void each(Visitor<K, V> visitor) {
        each(root, visitor);
    }

    /** Visits the entries of a subtree. */
    private void each(@Nullable TrieNode<K, V> subtree, Visitor<K, V> visitor) {
        if (subtree == null) {
            return;
        }
        int expected = modCount;
        TrieLeaf<K, V> leaf = TrieNode.first(subtree);
        for (int left = subtree.count(); left > 0 && leaf != null; left--, leaf = leaf.next) {
            visitor.visit(leaf.key, leaf.value());
            if (modCount != expected) {
                throw new ConcurrentModificationException();
            }
        }
    }

    // Navigation

    final @Nullable Position<K, V> at(@Nullable TrieLeaf<K, V> leaf) {
        return leaf == null ? null : new TriePosition<K, V>(leaf);
    }

    @Override
    public final @Nullable Position<K, V> locate(K key) {
        return at(search(key));
    }

    @Override
    public final @Nullable Position<K, V> revisit(Location at) {
        TrieLeaf<K, V> leaf = leafAt(at);
        return leaf.isDead() ? null : at(leaf);
    }

    @Override
    public final @Nullable Position<K, V> firstPosition() {
        return root == null ? null : at(TrieNode.first(root));
    }

    @Override
    public final @Nullable Position<K, V> lastPosition() {
        return root == null ? null : at(TrieNode.last(root));
    }

    @Override
    public final @Nullable Position<K, V> seek(K key, Relation relation) {
        return at(TrieSearches.neighbour(this, key, relation));
    }

    @Override
    public final int countBefore(K key) {
        return rankAt(key, Relation.CEILING);
    }

    @Override
    public final Position<K, V> positionAt(int index) {
        return new TriePosition<K, V>(TrieNode.select(Objects.requireNonNull(root), index));
    }

    @Override
    protected final long foldKeys(
            RangeFold fold, long start, K from, @Nullable Relation low, K to, @Nullable Relation high) {
        int first = low == null ? 0 : rankAt(from, low);
        int end = high == null ? size() : rankAt(to, high);
        return summarizer().foldRanks(fold, start, first, end);
    }

    /** Returns the number of entries before the gap at which a bound cuts the keys. */
    private int rankAt(K bound, Relation relation) {
        TrieLeaf<K, V> next =
                TrieSearches.neighbour(this, bound, KeyRange.cutsAfter(relation) ? Relation.HIGHER : Relation.CEILING);
        return next == null ? size() : TrieNode.order(next);
    }

    @Override
    public final @Nullable KeyRange<K> rangeOfPrefix(K prefix) {
        requireKey(prefix);
        TrieNode<K, V> subtrie = subtrie(prefix);
        return subtrie == null
                ? null
                : new KeyRange<K>(
                        TrieNode.first(subtrie).key, Relation.CEILING, TrieNode.last(subtrie).key, Relation.FLOOR);
    }

    @Override
    public final @Nullable Location longestPrefixOf(K key) {
        return at(TrieSearches.longestPrefix(this, key));
    }

    @Override
    public final void requireKey(K key) {
        int unused = inspect(key);
    }

    @Override
    public final boolean startsWith(K key, K prefix) {
        return shared(key, prefix) == length(prefix);
    }

    @Override
    public final int countPrefixed(K prefix) {
        TrieNode<K, V> subtrie = subtrie(prefix);
        return subtrie == null ? 0 : subtrie.count();
    }

    @Override
    public final @Nullable Ends endsOfPrefixed(K prefix) {
        TrieNode<K, V> subtrie = subtrie(prefix);
        return subtrie == null
                ? null
                : new Ends(
                        new TriePosition<K, V>(TrieNode.first(subtrie)),
                        new TriePosition<K, V>(TrieNode.last(subtrie)));
    }

    @Override
    public final void eachPrefixed(K prefix, pbds.impl.store.Visitor<K, V> visitor) {
        each(subtrie(prefix), (key, value) -> visitor.visit(key, Values.box(key, value)));
    }

    // Changes

    @Override
    public final boolean hasStableLocations() {
        return true;
    }

    @SuppressWarnings("unchecked") // the anchor came from a position of this trie
    private TrieLeaf<K, V> leafAt(Location at) {
        return (TrieLeaf<K, V>) at.anchor();
    }

    @Override
    public final void assignAt(Location at, V value) {
        update(leafAt(at), value, Write.PUT);
    }

    @Override
    @SuppressWarnings("unchecked") // the anchor is a leaf of this trie
    protected final void removeAt(Object anchor, int offset) {
        prune((TrieLeaf<K, V>) anchor);
    }

    /** Writes to a present entry, and returns its old value. */
    final V update(TrieLeaf<K, V> leaf, V value, Write write) {
        V old = leaf.value();
        leaf.setValue(Values.merge(write, old, value));
        if (summarized && write != Write.KEEP) {
            TrieLinks.invalidateAbove(leaf);
            try {
                refreshSummaries();
                if (leaf.parent == null) { // it is the only entry, so no fork has shown it to the node updates
                    admit(leaf.key, leaf.value());
                }
            } catch (Throwable refusal) {
                leaf.setValue(old);
                TrieLinks.invalidateAbove(leaf);
                throw refusal;
            }
        }
        return old;
    }

    final TrieLeaf<K, V> newLeaf(K key, V value) {
        int unused = inspect(key);
        requireRoom(1);
        return new TrieLeaf<>(key, value);
    }

    private void requireRoom(int entries) {
        if (size() > Integer.MAX_VALUE - entries) {
            throw new IllegalStateException("a trie holds at most " + Integer.MAX_VALUE + " entries");
        }
    }

    final IllegalStateException inconsistent() {
        return config.illegal(access, "gave different symbols for one key; was a key changed in place?");
    }

    /** Removes a leaf, and returns its value. */
    final V prune(TrieLeaf<K, V> leaf) {
        if (summarized) {
            TrieLinks.invalidateAbove(leaf);
            deferSummaries();
        }
        TrieLinks.unlink(this, leaf);
        modCount++;
        return leaf.value();
    }

    @Override
    protected final void load(K[] keys, V[] values, int count) {
        try {
            TrieLeaf<K, V> last = newLeaf(keys[0], Values.get(values, 0));
            root = last;
            for (int i = 1; i < count; i++) {
                TrieLeaf<K, V> leaf = newLeaf(keys[i], Values.get(values, i));
                int place = divergence(leaf.key, last.key);
                int digit = digit(leaf.key, place);
                int lastDigit = digit(last.key, place);
                if (digit < lastDigit) {
                    throw inconsistent();
                }
                TrieLinks.graft(this, leaf, digit, last, lastDigit, place);
                last = leaf;
            }
        } catch (Throwable e) {
            root = null;
            throw e;
        }
    }

    @Override
    protected final void moveAbove(K key, AbstractOrderedStore<K, V> target) {
        Patricia<K, V> greater = (Patricia<K, V>) target;
        TrieLeaf<K, V> last = TrieSearches.neighbour(this, key, Relation.FLOOR);
        if (last == null) {
            greater.root = root;
            root = null;
        } else if (last.next != null) {
            TrieLeaf<K, V> first = last.next;
            new TrieSplice<K, V>().cutAfter(last);
            root = TrieNode.below(-1, last);
            greater.root = TrieNode.below(-1, first);
        }
    }

    @Override
    protected final void absorb(AbstractOrderedStore<K, V> other, boolean above) {
        TrieNode<K, V> theirs = Objects.requireNonNull(((Patricia<K, V>) other).root);
        if (root == null) {
            root = theirs;
            return;
        }
        requireRoom(theirs.count());
        TrieLeaf<K, V> last = TrieNode.last(above ? root : theirs);
        TrieLeaf<K, V> first = TrieNode.first(above ? theirs : root);
        int place = divergence(last.key, first.key);
        long digits = (1L << digit(last.key, place)) | (1L << digit(first.key, place));
        root = new TrieSplice<K, V>().weld(last, first, place, digits);
    }

    @Override
    protected final void checkStructure() {
        TrieCheck.run(this, config);
    }
}
