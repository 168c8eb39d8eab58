package pbds.impl.heap;

import org.jspecify.annotations.Nullable;

/**
 * Adds binomial trees as a binary counter adds digits, on paper first: entering a tree makes the comparisons and notes
 * the links, and only {@link #commit} touches a node. A bracket is used once, and dropped if a comparison throws.
 */
abstract class Bracket<E> {
    /** The root of the tree that has each rank so far. */
    final @Nullable Node<E>[] standing;

    private final Node<E>[] winners;
    private final Node<E>[] losers;
    private int links;

    Bracket(int ranks, int trees) {
        standing = LinkedHeap.newNodes(ranks);
        winners = LinkedHeap.newNodes(trees);
        losers = LinkedHeap.newNodes(trees);
    }

    /** Returns how many ranks a binomial forest of some size can have. */
    static int ranks(int size) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(size);
    }

    /** Returns an empty bracket with the same comparator, and room for so many ranks and trees. */
    abstract Bracket<E> fresh(int ranks, int trees);

    /** Adds a tree, which must have this rank by the time of the commit. */
    abstract void enter(Node<E> root, int rank);

    /** Returns the least root, or null if nothing was entered. */
    abstract @Nullable Node<E> least();

    /** Adds the trees of a list, from one of them on. */
    final void enterAll(@Nullable Node<E> from) {
        for (Node<E> root = from; root != null; root = root.next) {
            enter(root, root.rank());
        }
    }

    /** Notes a link, and returns its winner. */
    final Node<E> note(Node<E> winner, Node<E> loser) {
        winners[links] = winner;
        losers[links++] = loser;
        return winner;
    }

    /** Makes the links, and returns the list of roots by rising rank. It cannot fail. */
    final @Nullable Node<E> commit() {
        for (int link = 0; link < links; link++) {
            winners[link].adoptEqual(losers[link]);
        }
        Node<E> first = null;
        for (int rank = standing.length - 1; rank >= 0; rank--) {
            Node<E> root = standing[rank];
            if (root != null) {
                root.precede(first);
                root.previous = null;
                first = root;
            }
        }
        return first;
    }
}
