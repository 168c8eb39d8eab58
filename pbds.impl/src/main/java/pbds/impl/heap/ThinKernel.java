package pbds.impl.heap;

import java.lang.invoke.MethodHandles;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import pbds.impl.store.Plan;

/** The comparisons of a thin heap. */
@SuppressWarnings("serial") // replaced by its serial form
final class ThinKernel<E> extends ThinHeap<E> {
    ThinKernel(Plan plan, @Nullable Comparator<? super E> comparator, Bracket<E> brackets) {
        super(plan, comparator, brackets);
    }

    static MethodHandles.Lookup lookup() {
        return MethodHandles.lookup();
    }

    @Override
    public LinkedHeap<E> fresh() {
        return new ThinKernel<E>(plan, comparator, brackets);
    }

    @Override
    @SuppressWarnings("unchecked")
    int compare(E a, E b) {
        return comparator == null ? ((Comparable<E>) a).compareTo(b) : comparator.compare(a, b);
    }

    private Node<E> lesser(Node<E> node, Node<E> rival) {
        return compare(node.element, rival.element) < 0 ? node : rival;
    }

    @Override
    void insert(Node<E> node, Node<E> top) {
        least = lesser(node, top);
        addRoot(node);
    }

    @Override
    void meld(LinkedHeap<E> donor) {
        least = lesser(donor.top(), top());
        addRoots(donor);
    }

    @Override
    void detach(Node<E> node) {
        strip(node);
        if (node == least) {
            least = consolidate(node);
        }
        removeRoot(node);
    }

    @Override
    void replace(Node<E> node, E element, Node<E> top) {
        Node<E> rival = top;
        if (element != node.element && compare(element, node.element) <= 0) {
            cut(node);
        } else {
            strip(node);
            if (node == top) {
                rival = consolidate(node);
            }
        }
        if (rival != null && rival != node) {
            least = compare(element, rival.element) < 0 ? node : rival;
        }
        node.element = element;
    }

    /** Links all roots but the least until their ranks differ, and returns the least of them, or null. */
    private @Nullable Node<E> consolidate(Node<E> top) {
        // A tree of rank r has at least 1.618^r nodes.
        @Nullable Node<E>[] byRank = newNodes(Bracket.ranks(size) * 3 / 2 + 1);
        for (Node<E> root = first; root != null; ) {
            Node<E> following = root.next;
            if (root != top) {
                carry(root, byRank);
            }
            root = following;
        }
        Node<E> runnerUp = null;
        for (Node<E> root = first; root != null; root = root.next) {
            if (root != top) {
                runnerUp = runnerUp == null ? root : lesser(root, runnerUp);
            }
        }
        return runnerUp;
    }

    private void carry(Node<E> root, @Nullable Node<E>[] byRank) {
        int rank = root.rank();
        for (Node<E> rival = byRank[rank]; rival != null; rival = byRank[++rank]) {
            Node<E> winner = lesser(root, rival);
            Node<E> loser = winner == root ? rival : root;
            removeRoot(loser);
            winner.adoptEqual(loser);
            byRank[rank] = null;
            root = winner;
        }
        byRank[rank] = root;
    }
}
