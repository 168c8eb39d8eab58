package pbds.impl.heap;

import java.util.Arrays;
import pbds.api.primitive.LongHeap;
import pbds.impl.store.Plan;

// derive: Int
/** The implicit heap of {@code long}s. */
@SuppressWarnings("serial") // replaced by its serial form
final class LongArrayHeap extends PrimitiveHeap implements LongHeap {
    private static final long[] NONE = {};

    private long[] elements = NONE;

    LongArrayHeap(Plan plan, Layout layout) {
        super(plan, layout);
    }

    @Override
    public LongArrayHeap fresh() {
        return new LongArrayHeap(plan, layout);
    }

    @Override
    public void push(long element) {
        if (size == elements.length) {
            elements = Arrays.copyOf(elements, layout.grown(size, size + 1L));
        }
        long[] heap = elements;
        int hole = size++;
        while (hole > 0) {
            int parent = layout.parent(hole);
            long above = heap[parent];
            if (above <= element) {
                break;
            }
            heap[hole] = above;
            hole = parent;
        }
        heap[hole] = element;
    }

    @Override
    public long peek() {
        requireElement();
        return elements[0];
    }

    @Override
    public long pop() {
        long least = peek();
        if (layout.isSparse(size, elements.length)) {
            elements = Arrays.copyOf(elements, layout.shrunk(size));
        }
        long[] heap = elements;
        int end = --size;
        long element = heap[end];
        int arity = layout.arity;
        int lastParent = layout.lastParent(end);
        int hole = 0;
        while (hole <= lastParent) {
            int child = LongOrder.leastChild(heap, hole, arity, end);
            long below = heap[child];
            if (element <= below) {
                break;
            }
            heap[hole] = below;
            hole = child;
        }
        heap[hole] = element;
        return least;
    }

    @Override
    public void clear() {
        int length = layout.cleared(elements.length);
        if (length < elements.length) {
            elements = length == 0 ? NONE : new long[length];
        }
        size = 0;
    }

    @Override
    public long[] toArray() {
        return Arrays.copyOf(elements, size);
    }

    @Override
    public LongArrayHeap copy() {
        LongArrayHeap copy = fresh();
        if (size > 0) {
            copy.elements = Arrays.copyOf(elements, layout.grown(0, size));
            copy.size = size;
        }
        return copy;
    }

    @Override
    public void checkInvariants() {
        LongOrder.check(this, elements);
    }

    @Override
    public String toString() {
        return Arrays.toString(toArray());
    }
}
