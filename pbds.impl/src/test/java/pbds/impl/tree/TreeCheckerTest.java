package pbds.impl.tree;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pbds.impl.tree.Fixtures.ascending;

import java.util.Arrays;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import pbds.api.OrderedMap;

/** Damages a structure, and expects {@code checkInvariants} to say how. */
class TreeCheckerTest {
    private static void expect(OrderedMap<Integer, Integer> map, Runnable damage, String message) {
        map.checkInvariants();
        damage.run();
        assertThatThrownBy(map::checkInvariants)
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining(message);
    }

    /** Damages a perfect tree of seven black nodes, given its root. */
    private static void expectOfTree(Consumer<BinaryNode<Integer, Integer>> damage, String message) {
        OrderedMap<Integer, Integer> map =
                ascending("rb, order_statistics, sum", 7).copy();
        map.put(0, 0); // computes the summaries
        expect(map, () -> damage.accept(Fixtures.inside(map).root), message);
    }

    private static void expectOfArray(Consumer<SortedArray<?, ?>> damage, String message) {
        OrderedMap<Integer, Integer> map = ascending("ov", 7);
        map.remove(6);
        expect(map, () -> damage.accept((SortedArray<?, ?>) map), message);
    }

    @Test
    void findsEachBrokenColourRule() {
        expectOfTree(root -> root.setRed(true), "the root is red");
        expectOfTree(root -> root.right.right.setRed(true), "differ in their black nodes");
        expectOfTree(
                root -> {
                    root.right.setRed(true);
                    root.right.left.setRed(true);
                },
                "a red node has a red child");
    }

    @Test
    void findsAWrongLink() {
        expectOfTree(root -> root.right.parent = null, "parent link");
    }

    @Test
    void findsAWrongCountOrSummary() {
        expectOfTree(root -> root.left.setCount(4), "order_statistics");
        expectOfTree(root -> root.left.setValue(99), "stored summary");
    }

    @Test
    void findsDamageToAnArray() {
        expectOfArray(array -> ((Object[]) array.keys)[2] = 9, "do not ascend");
        expectOfArray(array -> ((Object[]) array.values)[6] = 6, "unused slot");
        expectOfArray(array -> ((Object[]) array.keys)[6] = 6, "unused slot");
        expectOfArray(TreeCheckerTest::widen, "has not shrunk");
    }

    private static <K> void widen(SortedArray<K, ?> array) {
        array.keys = Arrays.copyOf(array.keys, 100);
    }
}
