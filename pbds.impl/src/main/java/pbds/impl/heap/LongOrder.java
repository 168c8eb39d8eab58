package pbds.impl.heap;

// derive: Int
/** The heap order of an array of {@code long}s. */
final class LongOrder {
    private LongOrder() {}

    /** Returns the index of the least child of a parent that has one before an end. */
    static int leastChild(long[] heap, int parent, int arity, int end) {
        int first = parent * arity + 1;
        if (arity == 4 && end - first >= 4) {
            return leastOfFour(heap, first);
        }
        if (arity == 2 && end - first >= 2) {
            return first + (heap[first + 1] < heap[first] ? 1 : 0);
        }
        return least(heap, first, first + Math.min(arity, end - first));
    }

    /** Which child is least cannot be predicted, so each choice is in a form that compiles to a conditional move. */
    private static int leastOfFour(long[] heap, int first) {
        long a = heap[first];
        long b = heap[first + 1];
        long c = heap[first + 2];
        long d = heap[first + 3];
        int left = b < a ? 1 : 0;
        int right = d < c ? 3 : 2;
        long leftValue = b < a ? b : a;
        long rightValue = d < c ? d : c;
        return first + (rightValue < leftValue ? right : left);
    }

    private static int least(long[] heap, int from, int to) {
        int least = from;
        long value = heap[from];
        for (int index = from + 1; index < to; index++) {
            long candidate = heap[index];
            least = candidate < value ? index : least;
            value = candidate < value ? candidate : value;
        }
        return least;
    }

    static void check(PrimitiveHeap owner, long[] heap) {
        owner.plan.require(owner.size <= heap.length, "the size exceeds the array");
        for (int index = 1; index < owner.size; index++) {
            owner.plan.require(heap[owner.layout.parent(index)] <= heap[index], "an element is out of heap order");
        }
    }
}
