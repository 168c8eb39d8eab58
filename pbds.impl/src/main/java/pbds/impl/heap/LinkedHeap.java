package pbds.impl.heap;

import java.util.BitSet;
import java.util.Comparator;
import java.util.Iterator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pbds.api.Heap;
import pbds.impl.store.Plan;

/**
 * A list of heap-ordered trees, of which the least root is known: handles, walks and bulk operations for the four linked
 * structures. Each of them accepts a binomial forest, so {@code split} and {@code removeIf} rebuild through a {@link
 * Bracket}.
 */
@SuppressWarnings("serial") // replaced by its serial form
abstract class LinkedHeap<E> extends ObjectHeap<E> {
    /** The prototype of this heap's brackets. */
    final Bracket<E> brackets;

    @Nullable
    Node<E> first;

    @Nullable
    Node<E> least;

    private @Nullable Owner owner;

    LinkedHeap(Plan plan, @Nullable Comparator<? super E> comparator, Bracket<E> brackets) {
        super(plan, comparator);
        this.brackets = brackets;
    }

    @SuppressWarnings("unchecked")
    static <E> Node<E>[] newNodes(int length) {
        return (Node<E>[]) new Node<?>[length];
    }

    @Override
    public abstract LinkedHeap<E> fresh();

    Node<E> newNode(E element) {
        return new RankedNode<>(element);
    }

    /** Links in a new node. This and the next three leave the size to their caller. */
    abstract void insert(Node<E> node, Node<E> top);

    /** Leaves no link to a node. */
    abstract void detach(Node<E> node);

    /** Gives a node another element. */
    abstract void replace(Node<E> node, E element, Node<E> top);

    /** Links in the trees of another heap. Neither is empty. */
    abstract void meld(LinkedHeap<E> donor);

    /** Checks the ranks of a node's children; for null, the list of roots. */
    abstract void checkShape(@Nullable Node<E> node);

    /** Replaces the trees by a binomial forest, or by a copy of this structure's own. */
    void plant(@Nullable Node<E> roots, @Nullable Node<E> leastRoot) {
        first = roots;
        least = leastRoot;
    }

    /** Takes over the trees of another heap in constant time. */
    void inherit(LinkedHeap<E> donor) {
        first = donor.first;
        least = donor.least;
    }

    /** Returns the least node of a heap that is not empty. */
    final Node<E> top() {
        return Objects.requireNonNull(least);
    }

    /** Makes the neighbours of a node close the gap, or take another node in its place. Its own links stay. */
    final void unlink(Node<E> node, @Nullable Node<E> substitute) {
        Node<E> before = node.previous;
        Node<E> after = node.next;
        if (substitute != null) {
            substitute.precede(after);
            after = substitute;
        }
        if (after != null) {
            after.previous = before;
        }
        if (before == null) {
            first = after;
        } else if (before.child == node) {
            before.child = after;
        } else {
            before.next = after;
        }
    }

    @Override
    public final @Nullable E peek() {
        return least == null ? null : least.element;
    }

    @Override
    public final boolean offer(E element) {
        addNode(element);
        return true;
    }

    @Override
    public final Handle<E> push(E element) {
        if (owner == null) {
            owner = new Owner();
        }
        Node<E> node = addNode(element);
        node.owner = owner;
        return node;
    }

    private Node<E> addNode(E element) {
        admit(element, size == 0);
        requireRoom(1);
        Node<E> node = newNode(element);
        if (least == null) {
            plant(node, node);
        } else {
            insert(node, least);
        }
        size++;
        changes++;
        return node;
    }

    private void requireRoom(int added) {
        if (added > Integer.MAX_VALUE - size) {
            throw new IllegalStateException("a heap holds at most " + Integer.MAX_VALUE + " elements");
        }
    }

    @Override
    public final @Nullable E poll() {
        Node<E> node = least;
        if (node == null) {
            return null;
        }
        delete(node);
        return node.element;
    }

    @Override
    public final void erase(Handle<E> handle) {
        delete(own(handle));
    }

    @Override
    public final boolean remove(@Nullable Object element) {
        for (Node<E> node = first; node != null && element != null; node = node.successor()) {
            if (element.equals(node.element)) {
                delete(node);
                return true;
            }
        }
        return false;
    }

    final void delete(Node<E> node) {
        changes++; // even a removal that fails may have linked trees
        detach(node);
        node.kill();
        size--;
    }

    @Override
    public final void modify(Handle<E> handle, E element) {
        Node<E> node = own(handle);
        admit(element, size == 1);
        changes++;
        replace(node, element, top());
    }

    private Node<E> own(Handle<E> handle) {
        if (handle instanceof Node<E> node && node.owner != null && node.owner.root() == owner) {
            return node;
        }
        throw refused(handle);
    }

    @Override
    final void absorb(ObjectHeap<E> other) {
        LinkedHeap<E> donor = (LinkedHeap<E>) other;
        requireRoom(donor.size);
        if (size == 0) {
            inherit(donor);
        } else {
            meld(donor);
        }
        size += donor.size;
        owner = Owner.union(owner, donor.owner);
        donor.forget();
    }

    private void forget() {
        plant(null, null);
        owner = null;
        size = 0;
    }

    /** Takes the nodes apart, so that no handle pins another element. Rotations flatten the trees without a stack. */
    @Override
    public final void clear() {
        Node<E> node = owner == null ? null : first;
        while (node != null) {
            Node<E> following = node.child;
            if (following == null) {
                following = node.next;
                node.kill();
            } else {
                node.child = following.next;
                following.next = node;
            }
            node = following;
        }
        forget();
        changes++;
    }

    /** Returns so many nodes, from one of them on in preorder. */
    static <E> Node<E>[] collect(@Nullable Node<E> from, int count) {
        Node<E>[] nodes = newNodes(count);
        int place = 0;
        for (Node<E> node = from; node != null; node = node.successor()) {
            nodes[place++] = node;
        }
        return nodes;
    }

    @Override
    final void extract(BitSet chosen, @Nullable ObjectHeap<E> into) {
        Node<E>[] nodes = collect(first, size);
        int count = chosen.cardinality();
        Bracket<E> kept = brackets.fresh(Bracket.ranks(size), size - count);
        Bracket<E> moved = brackets.fresh(Bracket.ranks(size), into == null ? 0 : count);
        for (int place = 0; place < nodes.length; place++) {
            if (!chosen.get(place)) {
                kept.enter(nodes[place], 0);
            } else if (into != null) {
                moved.enter(nodes[place], 0);
            }
        }
        Node<E> leastKept = kept.least();
        Node<E> leastMoved = moved.least();
        Owner newOwner = into == null || owner == null ? null : new Owner();

        for (int place = 0; place < nodes.length; place++) {
            Node<E> node = nodes[place];
            node.isolate();
            if (chosen.get(place) && node.isLive()) {
                node.owner = newOwner;
            }
        }
        plant(kept.commit(), leastKept);
        size -= count;
        if (into instanceof LinkedHeap<E> heap) {
            heap.plant(moved.commit(), leastMoved);
            heap.size = count;
            heap.owner = newOwner;
        }
    }

    @Override
    public final Heap<E> copy() {
        LinkedHeap<E> copy = fresh();
        Node<E> roots = first == null ? null : twin(first);
        Node<E> leastRoot = null;
        for (Node<E> from = first, to = roots;
                from != null && to != null;
                from = from.successor(), to = to.successor()) {
            if (from.child != null) {
                to.adopt(twin(from.child));
            }
            if (from.next != null) {
                to.precede(twin(from.next));
            }
            if (from == least) {
                leastRoot = to;
            }
        }
        copy.plant(roots, leastRoot);
        copy.size = size;
        return copy;
    }

    private Node<E> twin(Node<E> node) {
        Node<E> twin = newNode(node.element);
        twin.setRank(node.rank());
        return twin;
    }

    @Override
    public final Iterator<E> iterator() {
        return new NodeIterator<>(this);
    }

    @Override
    public final void checkInvariants() {
        plan.require((first == null) == (least == null), "the least element is not a root");
        int count = checkChildren(null);
        for (Node<E> node = first; node != null; node = node.successor()) {
            plan.require(node.owner == null || node.owner.root() == owner, "a handle belongs to another heap");
            count += checkChildren(node);
        }
        plan.require(count == size, "the size is not the number of elements");
    }

    /** Checks the children of a node, or for null the roots, and returns how many there are. */
    private int checkChildren(@Nullable Node<E> parent) {
        int count = 0;
        boolean hasLeast = false;
        Node<E> before = parent;
        for (Node<E> node = parent == null ? first : parent.child; node != null; node = node.next) {
            plan.require(node.previous == before, "a node's link back is wrong");
            checkOrder((parent == null ? top() : parent).element, node.element);
            hasLeast |= node == least;
            before = node;
            count++;
        }
        plan.require(hasLeast == (parent == null && least != null), "the least element is not a root");
        checkShape(parent);
        return count;
    }

    /** Checks that a node's children have the ranks {@code k - 1} down to 0, for some {@code k}. */
    final void checkChildRanks(Node<E> node) {
        int expected = node.fullRank();
        for (Node<E> child = node.child; child != null; child = child.next) {
            plan.require(child.rank() == --expected, "the ranks of siblings do not fall by one");
        }
        plan.require(expected == 0, "a last child's rank is not 0");
    }
}
