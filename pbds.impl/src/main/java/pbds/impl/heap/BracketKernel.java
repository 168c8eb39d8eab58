package pbds.impl.heap;

import java.lang.invoke.MethodHandles;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** The comparisons of a bracket. */
final class BracketKernel<E> extends Bracket<E> {
    private final @Nullable Comparator<? super E> comparator;

    BracketKernel(@Nullable Comparator<? super E> comparator, int ranks, int trees) {
        super(ranks, trees);
        this.comparator = comparator;
    }

    static MethodHandles.Lookup lookup() {
        return MethodHandles.lookup();
    }

    @Override
    Bracket<E> fresh(int ranks, int trees) {
        return new BracketKernel<E>(comparator, ranks, trees);
    }

    @SuppressWarnings("unchecked")
    private boolean less(E a, E b) {
        return (comparator == null ? ((Comparable<E>) a).compareTo(b) : comparator.compare(a, b)) < 0;
    }

    @Override
    void enter(Node<E> root, int rank) {
        for (Node<E> rival = standing[rank]; rival != null; rival = standing[++rank]) {
            root = less(root.element, rival.element) ? note(root, rival) : note(rival, root);
            standing[rank] = null;
        }
        standing[rank] = root;
    }

    @Override
    @Nullable
    Node<E> least() {
        Node<E> least = null;
        for (Node<E> root : standing) {
            if (root != null && (least == null || less(root.element, least.element))) {
                least = root;
            }
        }
        return least;
    }
}
