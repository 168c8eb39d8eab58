package pbds.impl.trie;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.openjdk.jol.info.GraphLayout;
import pbds.api.Cursor;
import pbds.api.Pbds;
import pbds.api.TrieMap;
import pbds.api.TrieSet;
import pbds.impl.testing.Stores;

class TrieCostTest {
    private static final int LENGTH = 7;
    private static final int SIZE = 1 << (2 * LENGTH);

    private final Symbols symbols = new Symbols(4);

    /** Returns the key that is a number's digits in base 4. */
    private static int[] key(int number) {
        return IntStream.range(0, LENGTH)
                .map(index -> (number >> (2 * (LENGTH - 1 - index))) & 3)
                .toArray();
    }

    private TrieMap<int[], Integer> full(String descriptor) {
        TrieMap<int[], Integer> trie = Pbds.resolve(descriptor).with(symbols).trieMap();
        for (int number = 0; number < SIZE; number++) {
            trie.put(key(number), 1);
        }
        return trie;
    }

    private int calls(Runnable operation) {
        int before = symbols.calls;
        operation.run();
        return symbols.calls - before;
    }

    @Test
    void eachOperationReadsItsKeyAFewTimes() {
        TrieMap<int[], Integer> trie = full("trie(order_statistics)");
        int[] key = key(9_999);
        List<Runnable> operations = List.of(
                () -> assertThat(trie.get(key)).isEqualTo(1),
                () -> trie.remove(key),
                () -> trie.put(key, 1),
                () -> assertThat(trie.orderOfKey(key)).isEqualTo(9_999),
                () -> assertThat(trie.longestPrefixOf(key)).isNotNull(),
                () -> assertThat(trie.prefixed(new int[] {2}).size()).isEqualTo(SIZE / 4),
                () -> trie.prefixed(new int[] {2}).forEach((each, value) -> {}),
                () -> trie.join(trie.split(key)));
        for (Runnable operation : operations) {
            assertThat(calls(operation)).isBetween(1, 12 * LENGTH);
        }
    }

    @Test
    void anIteratorOverAPrefixSearchesForItOnce() {
        TrieMap<int[], Integer> trie = full("trie");
        Map<int[], Integer> view = trie.prefixed(new int[] {2, 1, 3, 0});
        int search = calls(() -> assertThat(view.size()).isEqualTo(64));
        List<Integer> values = new ArrayList<>();
        assertThat(calls(() -> view.values().iterator().forEachRemaining(values::add)))
                .isEqualTo(search);
        assertThat(values).hasSize(64);
    }

    @Test
    void aCopyReadsEachKeyAFewTimes() {
        TrieMap<int[], Integer> trie = full("trie");
        assertThat(calls(() -> assertThat(trie.copy()).hasSize(SIZE))).isLessThan(5 * LENGTH * SIZE);
    }

    @Test
    void splitAndJoinReplaceOnlyTheForksOnOnePath() {
        TrieMap<int[], Integer> trie = full("trie");
        Set<Object> known = Collections.newSetFromMap(new IdentityHashMap<>());
        known.addAll(nodes(trie));
        TrieMap<int[], Integer> greater = trie.split(key(9_998));
        assertThat(learn(known, trie) + learn(known, greater)).isBetween(1, 2 * LENGTH);
        assertThat(trie.size()).isEqualTo(9_999);
        assertThat(greater.size()).isEqualTo(SIZE - 9_999);
        trie.join(greater);
        assertThat(learn(known, trie)).isBetween(1, LENGTH);
        assertThat(trie.size()).isEqualTo(SIZE);
    }

    private static int learn(Set<Object> known, TrieMap<?, ?> trie) {
        int before = known.size();
        known.addAll(nodes(trie));
        return known.size() - before;
    }

    private static List<TrieNode<?, ?>> nodes(TrieMap<?, ?> trie) {
        List<TrieNode<?, ?>> nodes = new ArrayList<>();
        nodes.add(((Patricia<?, ?>) Stores.of(trie)).root);
        for (int i = 0; i < nodes.size(); i++) {
            if (nodes.get(i) instanceof TrieFork<?, ?> fork) {
                IntStream.range(0, fork.parts()).forEach(rank -> nodes.add(fork.subtree(rank)));
            }
        }
        return nodes;
    }

    /** Stands for a key or value that is to be removed, so that a walk of the heap can tell it by its class. */
    private static final class Marker {}

    @Test
    void nothingRemovedStaysReachable() {
        TrieMap<byte[], Marker> trie = Pbds.resolve("trie(bytes)").trieMap();
        for (int i = 0; i < 600; i++) {
            trie.put(new byte[] {(byte) (i % 20), (byte) (i / 20)}, new Marker());
        }
        trie.keySet().removeIf(key -> key[1] > key[0]);
        trie.split(new byte[] {12, 5});
        GraphLayout layout = GraphLayout.parseInstance(((Patricia<?, ?>) Stores.of(trie)).root);
        assertThat(layout.getClassCounts().count(byte[].class)).isEqualTo(trie.size());
        assertThat(layout.getClassCounts().count(Marker.class)).isEqualTo(trie.size());
    }

    @Test
    void aRemovedLeafHoldsNoOtherEntry() {
        TrieMap<String, Marker> trie = Pbds.resolve("trie").trieMap();
        List.of("a", "b", "c").forEach(key -> trie.put(key, new Marker()));
        TrieNode<?, ?> leaf = nodes(trie).get(2);
        Cursor<String, Marker> cursor = trie.find("b");
        cursor.remove();
        assertThat(GraphLayout.parseInstance(leaf).getClassCounts().count(Marker.class))
                .isEqualTo(1);
    }

    @Test
    void memoryFollowsSize() {
        TrieSet<int[]> set = Pbds.resolve("trie").with(new Symbols(63)).trieSet();
        for (int i = 0; i < 63 * 63; i++) {
            set.add(new int[] {i / 63, i % 63});
        }
        assertThat(bytesPerEntry(set)).isLessThan(40);
        set.removeIf(key -> key[1] >= 3);
        assertThat(bytesPerEntry(set)).isLessThan(64);
        set.removeIf(key -> key[1] >= 2);
        assertThat(bytesPerEntry(set)).isLessThan(64);
    }

    private static long bytesPerEntry(TrieSet<int[]> set) {
        GraphLayout layout = GraphLayout.parseInstance(((ObjectNonePatricia<?>) Stores.of(set)).root);
        return (layout.totalSize() - layout.getClassSizes().count(int[].class)) / set.size();
    }
}
