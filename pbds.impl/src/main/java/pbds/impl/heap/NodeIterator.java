package pbds.impl.heap;

import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** Walks a linked heap in preorder. A removal relinks the trees, so the first one sets the unvisited nodes aside. */
final class NodeIterator<E> implements Iterator<E> {
    private final LinkedHeap<E> heap;
    private int expectedChanges;
    private int remaining;
    private @Nullable Node<E> upcoming;
    private @Nullable Node<E> current;
    private Node<E> @Nullable [] setAside;

    NodeIterator(LinkedHeap<E> heap) {
        this.heap = heap;
        expectedChanges = heap.changes;
        remaining = heap.size;
        upcoming = heap.first;
    }

    @Override
    public boolean hasNext() {
        return remaining > 0 || heap.changes != expectedChanges;
    }

    @Override
    public E next() {
        heap.expect(expectedChanges);
        Node<E> node = upcoming;
        if (node == null) {
            throw new NoSuchElementException();
        }
        if (--remaining == 0) {
            upcoming = null;
        } else {
            upcoming = setAside == null ? node.successor() : setAside[setAside.length - remaining];
        }
        current = node;
        return node.element;
    }

    @Override
    public void remove() {
        if (current == null) {
            throw new IllegalStateException("remove() must follow next()");
        }
        heap.expect(expectedChanges);
        if (setAside == null) {
            setAside = LinkedHeap.collect(upcoming, remaining);
        }
        try {
            heap.delete(current);
            current = null;
        } finally {
            expectedChanges = heap.changes;
        }
    }
}
