package pbds.impl.tree;

import java.util.Comparator;
import pbds.api.OrderedMap;
import pbds.api.Pbds;

/** Filled trees, and a comparator that counts. */
final class Fixtures {
    private Fixtures() {}

    /** Natural order that counts its calls, and throws at a chosen one. */
    static final class CountingOrder implements Comparator<Integer> {
        long calls;
        long failAt = -1;

        @Override
        public int compare(Integer a, Integer b) {
            if (++calls == failAt) {
                throw new ArithmeticException("call " + calls);
            }
            return a.compareTo(b);
        }
    }

    /** Returns a tree of the keys from 0, each its own value, put in ascending order. A splay tree is then one path. */
    static OrderedMap<Integer, Integer> ascending(String policies, int size) {
        return ascending(policies, size, Comparator.naturalOrder());
    }

    static OrderedMap<Integer, Integer> ascending(String policies, int size, Comparator<Integer> order) {
        OrderedMap<Integer, Integer> map =
                Pbds.resolve("tree(" + policies + ")").orderedMap(order);
        for (int key = 0; key < size; key++) {
            Integer boxed = key;
            map.put(boxed, boxed);
        }
        return map;
    }

    static BinaryTree<Integer, Integer> inside(OrderedMap<Integer, Integer> map) {
        return (BinaryTree<Integer, Integer>) map;
    }
}
