package pbds.impl.heap;

import java.util.Comparator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pbds.impl.store.Plan;

/**
 * The thin heap (Kaplan and Tarjan, "Thin heaps, thick heaps", 2008): the bounds of a Fibonacci heap with three links a
 * node.
 *
 * <p>A node of rank {@code r} is thick, with children of the ranks {@code r - 1} down to 0, or thin, without the first
 * of those. Roots are thick, and in no order. Cutting a tree out and repairing the ranks takes no comparison, so this
 * class only ever turns one valid heap into another.
 */
@SuppressWarnings("serial") // replaced by its serial form
abstract class ThinHeap<E> extends LinkedHeap<E> {
    private @Nullable Node<E> last;

    ThinHeap(Plan plan, @Nullable Comparator<? super E> comparator, Bracket<E> brackets) {
        super(plan, comparator, brackets);
    }

    private static boolean isRoot(Node<?> node) {
        return ((RankedNode<?>) node).root;
    }

    private static void setRoot(Node<?> node, boolean root) {
        ((RankedNode<?>) node).root = root;
    }

    final void addRoot(Node<E> node) {
        setRoot(node, true);
        node.setRank(node.fullRank());
        node.next = null;
        node.previous = last;
        if (last == null) {
            first = node;
        } else {
            last.next = node;
        }
        last = node;
    }

    final void removeRoot(Node<E> node) {
        if (node == last) {
            last = node.previous;
        }
        unlink(node, null);
        setRoot(node, false);
    }

    /** Appends the roots of another heap. Neither is empty. */
    final void addRoots(LinkedHeap<E> donor) {
        Objects.requireNonNull(last).precede(donor.first);
        last = ((ThinHeap<E>) donor).last;
    }

    /** Makes a node a root without children. */
    final void strip(Node<E> node) {
        cut(node);
        for (Node<E> child = node.child; child != null; ) {
            Node<E> following = child.next;
            addRoot(child);
            child = following;
        }
        node.child = null;
        node.setRank(0);
    }

    /** Makes a node a root. The rank that is then missing is mended leftward and upward, each step using up a thin node. */
    final void cut(Node<E> node) {
        if (isRoot(node)) {
            return;
        }
        boolean cutting = true;
        while (true) {
            Node<E> before = Objects.requireNonNull(node.previous);
            boolean isParent = before.child == node;
            if (cutting) {
                unlink(node, null);
                addRoot(node);
            } else {
                node.setRank(node.rank() - 1);
            }
            if (isParent ? mendParent(before) : mendSibling(before)) {
                return;
            }
            cutting = isParent;
            node = before;
        }
    }

    /** Deals with a node whose first child's rank fell by one. Returns false if it is now too thin, and must be cut. */
    private boolean mendParent(Node<E> parent) {
        if (isRoot(parent)) {
            parent.setRank(parent.fullRank());
        }
        return parent.rank() - parent.fullRank() < 2;
    }

    /** Fills the missing rank after a thick node with its first child. Returns false for a thin one, which must drop. */
    private boolean mendSibling(Node<E> sibling) {
        Node<E> child = sibling.child;
        if (child == null || sibling.rank() > sibling.fullRank()) {
            return false;
        }
        unlink(child, null);
        child.precede(sibling.next);
        sibling.precede(child);
        return true;
    }

    @Override
    final void plant(@Nullable Node<E> roots, @Nullable Node<E> leastRoot) {
        super.plant(roots, leastRoot);
        last = null;
        for (Node<E> root = roots; root != null; root = root.next) {
            setRoot(root, true);
            last = root;
        }
    }

    @Override
    final void inherit(LinkedHeap<E> donor) {
        super.inherit(donor);
        last = ((ThinHeap<E>) donor).last;
    }

    @Override
    final void checkShape(@Nullable Node<E> node) {
        Node<E> end = null;
        for (Node<E> member = node == null ? first : node.child; member != null; member = member.next) {
            plan.require(isRoot(member) == (node == null), "a node is wrong about being a root");
            end = member;
        }
        if (node == null) {
            plan.require(end == last, "the last root is wrong");
        } else {
            int missing = node.rank() - node.fullRank();
            plan.require(missing == 0 || (missing == 1 && !isRoot(node)), "a node's rank does not fit its children");
            checkChildRanks(node);
        }
    }
}
