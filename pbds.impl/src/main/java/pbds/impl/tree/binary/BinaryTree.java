package pbds.impl.tree.binary;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pbds.impl.store.ContainerConfig;
import pbds.impl.store.EntryRef;
import pbds.impl.store.Location;
import pbds.impl.store.Position;
import pbds.impl.store.Relation;
import pbds.impl.store.Visitor;
import pbds.impl.summary.NodeSummaries;
import pbds.impl.summary.SummaryColumns;
import pbds.impl.summary.SummaryNode;
import pbds.impl.tree.AbstractOrderedStore;
import pbds.impl.tree.Sizes;
import pbds.impl.type.Values;

// derive: pairs
/**
 * A binary search tree with parent links, which its {@link Balance} makes a red-black tree or a splay tree.
 *
 * <p>An entry stays in one node for life, so a cursor or an iterator needs only that node. Every operation does all its
 * comparing and allocating first, and relinks afterwards. A splay tree may be as deep as it is large, so walks follow
 * the parent links and do not recurse.
 *
 * <p>Without counts, a split cannot know how many entries moved: both sizes are then unknown until asked for.
 */
abstract class BinaryTree<K extends @Nullable Object, V extends @Nullable Object> extends AbstractOrderedStore<K, V> {
    private static final int UNKNOWN = -1;

    final Balance<K, V> balance;

    @Nullable
    BinaryNode<K, V> root;

    /** Concurrent readers may race to replace {@link #UNKNOWN}, which is harmless: all write the same number. */
    private int size;

    private int shapeCount;

    BinaryTree(
            ContainerConfig config,
            @Nullable Comparator<? super K> comparator,
            SummaryColumns columns,
            Balance<K, V> balance) {
        super(config, comparator, columns);
        this.balance = balance;
    }

    /** Returns a key's node, or null if the key is absent. */
    abstract @Nullable BinaryNode<K, V> search(K key);

    /** Returns the nearest node in a relation to a key, or null if there is none. */
    abstract @Nullable BinaryNode<K, V> nearest(K key, Relation relation);

    /** Links in a new leaf, below a node or as the root. The caller balances, and then calls {@link #confirmInsertion}. */
    final BinaryNode<K, V> addLeaf(@Nullable BinaryNode<K, V> parent, boolean greater, K key, V value) {
        int grown = sizeWith(1);
        BinaryNode<K, V> leaf = BinaryNode.create(key, value, summarized);
        if (parent == null) {
            root = leaf;
        } else {
            parent.adopt(greater, leaf);
        }
        size = grown;
        modCount++;
        return leaf;
    }

    private int sizeWith(int more) {
        return size == UNKNOWN || more == UNKNOWN ? UNKNOWN : Sizes.sum(size, more, Integer.MAX_VALUE);
    }

    @Override
    public final @Nullable V delete(K key) {
        BinaryNode<K, V> node = search(key);
        if (node == null) {
            return Values.none();
        }
        remove(node);
        return node.value();
    }

    @Override
    public final boolean hasStableLocations() {
        return true;
    }

    @SuppressWarnings("unchecked") // the anchor is one of this tree's nodes
    private BinaryNode<K, V> nodeOf(Location at) {
        return (BinaryNode<K, V>) at.anchor();
    }

    /** Returns the node of a location. Like a search, this counts as reaching it, which pays for the walk in a splay tree. */
    final BinaryNode<K, V> reach(Location at) {
        BinaryNode<K, V> node = nodeOf(at);
        balance.reached(this, node);
        return node;
    }

    @Override
    public final void assignAt(Location at, V value) {
        assign(summarized ? reach(at) : nodeOf(at), value);
    }

    final void assign(BinaryNode<K, V> node, V value) {
        V old = node.value();
        node.setValue(value);
        if (summarized) {
            changedBelow(node, 0);
            try {
                refreshSummaries();
            } catch (Throwable refusal) {
                if (!node.isRemoved()) {
                    node.setValue(old);
                    changedBelow(node, 0);
                }
                throw refusal;
            }
        }
    }

    @Override
    @SuppressWarnings("unchecked") // the anchor is a node of this tree
    protected final void removeAt(Object anchor, int offset) {
        BinaryNode<K, V> node = (BinaryNode<K, V>) anchor;
        balance.reached(this, node);
        remove(node);
    }

    private void remove(BinaryNode<K, V> node) {
        balance.unlink(this, node);
        node.markRemoved();
        if (size != UNKNOWN) {
            size--;
        }
        modCount++;
        deferSummaries();
    }

    /** Puts a subtree in the place of a node, whose own links are left as they are. */
    final void transplant(BinaryNode<K, V> node, @Nullable BinaryNode<K, V> subtree) {
        BinaryNode<K, V> parent = node.parent;
        if (parent == null) {
            setRoot(subtree);
        } else {
            parent.adopt(parent.right == node, subtree);
        }
    }

    final void setRoot(@Nullable BinaryNode<K, V> node) {
        root = node;
        if (node != null) {
            node.parent = null;
        }
    }

    /** Notes that a node has other children, whose own counts are right. */
    final void relinked(BinaryNode<K, V> node) {
        if (counted) {
            node.setCount(BinaryNode.countOf(node.left) + 1 + BinaryNode.countOf(node.right));
        }
        if (summarized) {
            NodeSummaries.invalidate(node.summaries());
        }
    }

    /** Notes that the subtrees of a node and of its ancestors have changed, and by how many entries. */
    final void changedBelow(@Nullable BinaryNode<K, V> lowest, int gain) {
        for (BinaryNode<K, V> node = lowest; counted && gain != 0 && node != null; node = node.parent) {
            node.colourAndCount += gain;
        }
        for (BinaryNode<K, V> node = lowest; summarized && node != null; node = node.parent) {
            NodeSummaries.invalidate(node.summaries());
        }
    }

    /** Notes that a lookup has moved nodes. */
    final void rearranged() {
        shapeCount++;
        deferSummaries();
    }

    @Override
    public final int shapeCount() {
        return shapeCount;
    }

    @Override
    public final boolean rearranges() {
        return balance.rearranges();
    }

    @Override
    @SuppressWarnings("unchecked") // the node is one of this tree's
    public final void walkedTo(SummaryNode node) {
        BinaryNode<K, V> reached = (BinaryNode<K, V>) node;
        if (!reached.isRemoved()) {
            balance.reached(this, reached);
        }
    }

    @Override
    public final @Nullable SummaryNode rootNode() {
        return root;
    }

    @Override
    public final int size() {
        int known = size;
        if (known == UNKNOWN) {
            known = 0;
            for (BinaryNode<K, V> node = end(false); node != null; node = node.neighbour(true)) {
                known = Sizes.sum(known, 1, Integer.MAX_VALUE);
            }
            size = known;
        }
        return known;
    }

    @Override
    public final boolean knowsSize() {
        return size != UNKNOWN;
    }

    @Override
    protected final void discard() {
        root = null;
        size = 0;
    }

    private @Nullable BinaryNode<K, V> end(boolean greatest) {
        return root == null ? null : root.end(greatest);
    }

    final @Nullable Position<K, V> position(@Nullable BinaryNode<K, V> node) {
        return node == null ? null : balance.position(this, node);
    }

    private Position<K, V> access(BinaryNode<K, V> node) {
        balance.reached(this, node);
        return balance.position(this, node);
    }

    @Override
    public final @Nullable Position<K, V> firstPosition() {
        return root == null ? null : access(root.end(false));
    }

    @Override
    public final @Nullable Position<K, V> lastPosition() {
        return root == null ? null : access(root.end(true));
    }

    @Override
    public final @Nullable Position<K, V> seek(K key, Relation relation) {
        return position(nearest(key, relation));
    }

    @Override
    public final @Nullable EntryRef<K, V> locate(K key) {
        return position(search(key));
    }

    @Override
    public final @Nullable Position<K, V> revisit(Location at) {
        BinaryNode<K, V> node = nodeOf(at);
        return node.isRemoved() ? null : position(node);
    }

    @Override
    public final Position<K, V> positionAt(int index) {
        BinaryNode<K, V> node = Objects.requireNonNull(root);
        int remaining = index;
        for (int before = BinaryNode.countOf(node.left); before != remaining; before = BinaryNode.countOf(node.left)) {
            boolean greater = remaining > before;
            remaining -= greater ? before + 1 : 0;
            node = Objects.requireNonNull(node.child(greater));
        }
        return access(node);
    }

    @Override
    public final void each(Visitor<K, V> visitor) {
        int expected = modCount;
        for (BinaryNode<K, V> node = end(false); node != null; node = node.neighbour(true)) {
            visitor.visit(node.key, node.value());
            if (modCount != expected) {
                throw new ConcurrentModificationException();
            }
        }
    }

    @Override
    protected final void moveAbove(K key, AbstractOrderedStore<K, V> target) {
        BinaryNode<K, V> first = nearest(key, Relation.HIGHER);
        if (first != null) {
            BinaryTree<K, V> greater = (BinaryTree<K, V>) target;
            balance.split(this, first, greater);
            if (root == null) {
                greater.size = size;
                size = 0;
            } else {
                greater.size = counted ? BinaryNode.countOf(greater.root) : UNKNOWN;
                size = counted ? root.count() : UNKNOWN;
            }
        }
    }

    @Override
    protected final void absorb(AbstractOrderedStore<K, V> other, boolean above) {
        BinaryTree<K, V> source = (BinaryTree<K, V>) other;
        if (root == null) {
            root = source.root;
            size = source.size;
        } else {
            int joined = sizeWith(source.size);
            balance.join(this, source, Objects.requireNonNull(source.end(!above)), above);
            size = joined;
        }
    }

    @Override
    protected final void load(K[] keys, V[] values, int count) {
        int fullLevels = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(count + 1);
        root = build(keys, values, 0, count, fullLevels);
        size = count;
    }

    /** Builds a tree of least height. The nodes below its full levels are red, which suits either balance. */
    private @Nullable BinaryNode<K, V> build(K[] keys, V[] values, int from, int to, int fullLevels) {
        if (from == to) {
            return null;
        }
        int middle = (from + to) >>> 1;
        BinaryNode<K, V> node = BinaryNode.create(keys[middle], Values.get(values, middle), summarized);
        node.adopt(false, build(keys, values, from, middle, fullLevels - 1));
        node.adopt(true, build(keys, values, middle + 1, to, fullLevels - 1));
        node.setRed(fullLevels == 0);
        relinked(node);
        return node;
    }

    @Override
    protected final void checkStructure() {
        Deque<BinaryNode<K, V>> pending = new ArrayDeque<>();
        checkLink(null, root, pending);
        while (!pending.isEmpty()) {
            BinaryNode<K, V> node = pending.pop();
            require(node.left == null || node.left != node.right, "a node has the same child twice");
            checkLink(node, node.left, pending);
            checkLink(node, node.right, pending);
        }
        balance.check(this);
    }

    private void checkLink(
            @Nullable BinaryNode<K, V> parent, @Nullable BinaryNode<K, V> child, Deque<BinaryNode<K, V>> pending) {
        if (child != null) {
            require(child.parent == parent, "a node's parent link is wrong");
            pending.push(child);
        }
    }

    final void require(boolean holds, String otherwise) {
        config.require(holds, otherwise);
    }
}
