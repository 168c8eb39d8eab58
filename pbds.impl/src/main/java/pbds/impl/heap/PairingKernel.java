package pbds.impl.heap;

import java.lang.invoke.MethodHandles;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import pbds.impl.store.Plan;

/**
 * The two-pass pairing heap (Fredman, Sedgewick, Sleator and Tarjan, 1986): one tree of any shape.
 *
 * <p>A node's children are paired while they are still its children, so the tree is valid after each link. The node
 * leaves only when a single child is left to take its place.
 */
@SuppressWarnings("serial") // replaced by its serial form
final class PairingKernel<E> extends LinkedHeap<E> {
    PairingKernel(Plan plan, @Nullable Comparator<? super E> comparator, Bracket<E> brackets) {
        super(plan, comparator, brackets);
    }

    static MethodHandles.Lookup lookup() {
        return MethodHandles.lookup();
    }

    @Override
    public LinkedHeap<E> fresh() {
        return new PairingKernel<E>(plan, comparator, brackets);
    }

    @Override
    @SuppressWarnings("unchecked")
    int compare(E a, E b) {
        return comparator == null ? ((Comparable<E>) a).compareTo(b) : comparator.compare(a, b);
    }

    @Override
    Node<E> newNode(E element) {
        return new Node<>(element);
    }

    @Override
    void insert(Node<E> node, Node<E> top) {
        linkWithTop(node, top, compare(node.element, top.element) < 0);
    }

    @Override
    void meld(LinkedHeap<E> donor) {
        insert(donor.top(), top());
    }

    private void linkWithTop(Node<E> node, Node<E> top, boolean wins) {
        if (wins) {
            node.adopt(top);
            crown(node);
        } else {
            top.adopt(node);
        }
    }

    private void crown(Node<E> node) {
        node.previous = null;
        node.next = null;
        first = node;
        least = node;
    }

    @Override
    void detach(Node<E> node) {
        unlink(node, node.child == null ? null : pairChildren(node, node.child));
        if (node == least) {
            least = first;
        }
    }

    @Override
    void replace(Node<E> node, E element, Node<E> top) {
        boolean inPlace = element == node.element;
        if (node.child != null && (inPlace || compare(element, node.element) > 0)) {
            Node<E> heir = pairChildren(node, node.child);
            if (compare(element, heir.element) > 0) {
                detach(node);
                node.child = null;
                node.element = element;
                top().adopt(node);
                return;
            }
            if (!inPlace) {
                node.element = element;
                return;
            }
        }
        if (node != top) {
            boolean wins = compare(element, top.element) < 0;
            unlink(node, null);
            linkWithTop(node, top, wins);
        }
        node.element = element;
    }

    /** Links a node's children in pairs from the front, then into one from the back, and returns that one. */
    private Node<E> pairChildren(Node<E> parent, Node<E> firstChild) {
        Node<E> last = firstChild;
        for (Node<E> left = firstChild; left != null; left = last.next) {
            last = left.next == null ? left : linkNeighbours(left, left.next);
        }
        for (Node<E> left = last.previous; left != null && left != parent; left = last.previous) {
            last = linkNeighbours(left, last);
        }
        return last;
    }

    private Node<E> linkNeighbours(Node<E> left, Node<E> right) {
        if (compare(right.element, left.element) < 0) {
            unlink(left, null);
            right.adopt(left);
            return right;
        }
        left.precede(right.next);
        left.adopt(right);
        return left;
    }

    @Override
    void plant(@Nullable Node<E> roots, @Nullable Node<E> leastRoot) {
        super.plant(roots, leastRoot);
        if (leastRoot != null) {
            for (Node<E> root = roots; root != null; ) {
                Node<E> following = root.next;
                if (root != leastRoot) {
                    leastRoot.adopt(root);
                }
                root = following;
            }
            crown(leastRoot);
        }
    }

    @Override
    void checkShape(@Nullable Node<E> node) {
        plan.require(first == null || first.next == null, "there is more than one tree");
    }
}
