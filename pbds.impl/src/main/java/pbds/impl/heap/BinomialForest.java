package pbds.impl.heap;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import pbds.impl.store.Plan;

/**
 * Binomial trees (Vuillemin, 1978), listed by rising rank; a node's children are listed by falling rank. The two
 * subclasses differ in how a push carries. Every other change adds the trees up again in a {@link Bracket}, which leaves
 * at most one of each rank.
 *
 * <p>A tree of rank {@code k} without any one of its nodes falls into trees of the ranks 0 to {@code k - 1}: that node's
 * children; the earlier siblings of it and of its ancestors; and each ancestor with the children that come after the
 * path. So no element ever moves to another node, and the walk up takes {@code k} steps without parent links.
 */
@SuppressWarnings("serial") // replaced by its serial form
abstract class BinomialForest<E> extends LinkedHeap<E> {
    BinomialForest(Plan plan, @Nullable Comparator<? super E> comparator, Bracket<E> brackets) {
        super(plan, comparator, brackets);
    }

    /** Returns a bracket for two lists of trees. Even a redundant counter has no more trees than ranks. */
    private Bracket<E> bracket(int elements) {
        int ranks = Bracket.ranks(elements);
        return brackets.fresh(ranks, 2 * ranks);
    }

    @Override
    final void meld(LinkedHeap<E> donor) {
        Bracket<E> bracket = bracket(size + donor.size);
        bracket.enterAll(first);
        bracket.enterAll(donor.first);
        Node<E> leastRoot = bracket.least();
        plant(bracket.commit(), leastRoot);
    }

    @Override
    final void detach(Node<E> node) {
        Bracket<E> bracket = allBut(node);
        Node<E> leastRoot = bracket.least();
        cutAncestors(node);
        plant(bracket.commit(), leastRoot);
    }

    @Override
    final void replace(Node<E> node, E element, Node<E> top) {
        Bracket<E> bracket = allBut(node);
        E old = node.element;
        Node<E> leastRoot;
        node.element = element;
        try {
            bracket.enter(node, 0);
            leastRoot = bracket.least();
        } finally {
            node.element = old;
        }
        cutAncestors(node);
        node.isolate();
        node.element = element;
        plant(bracket.commit(), leastRoot);
    }

    /** Enters the trees that would be left without a node. */
    private Bracket<E> allBut(Node<E> node) {
        Bracket<E> bracket = bracket(size);
        bracket.enterAll(node.child);
        Node<E> onPath = node;
        for (Node<E> at = node, before = at.previous; before != null; at = before, before = at.previous) {
            if (before.child == at) {
                bracket.enter(before, onPath.rank());
                onPath = before;
            } else {
                bracket.enter(before, before.rank());
            }
        }
        bracket.enterAll(onPath.next);
        return bracket;
    }

    /** Leaves each ancestor of a node only the children that come after the path. */
    private void cutAncestors(Node<E> node) {
        Node<E> onPath = node;
        for (Node<E> at = node, before = at.previous; before != null; at = before, before = at.previous) {
            if (before.child == at) {
                Node<E> rest = onPath.next;
                before.child = rest;
                if (rest != null) {
                    rest.previous = before;
                }
                before.setRank(before.fullRank());
                onPath = before;
            }
        }
    }

    /** Checks the ranks of the roots. */
    abstract void checkCounter();

    @Override
    final void checkShape(@Nullable Node<E> node) {
        if (node == null) {
            checkCounter();
        } else {
            plan.require(node.rank() == node.fullRank(), "a node's rank is not its number of children");
            checkChildRanks(node);
        }
    }
}
