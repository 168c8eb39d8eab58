package pbds.impl.trie;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pbds.api.ContainerFactory;
import pbds.api.Pbds;
import pbds.api.TrieMap;
import pbds.api.TrieSet;
import pbds.api.policy.NodeUpdate;

@Tag("kernel")
class TrieModelTest {
    private static final int STEPS = 1_600;

    /** Not commutative, so it shows the order in which entries are combined. */
    private static final NodeUpdate<int[], Integer, String> CONCAT = new NodeUpdate<>() {
        @Override
        public String empty() {
            return "";
        }

        @Override
        public String of(int[] key, Integer value) {
            return value + ",";
        }

        @Override
        public String combine(String left, String right) {
            return left + right;
        }
    };

    private final NavigableMap<int[], Integer> model = new TreeMap<>(Arrays::compare);
    private Random random;
    private int[] symbols;
    private int longest;
    private ContainerFactory factory;
    private TrieMap<int[], Integer> trie;
    private TrieSet<int[]> set;

    @ParameterizedTest(name = "alphabet {0}, {1} symbols in use, keys of up to {2}")
    @CsvSource({"1, 1, 40", "2, 2, 8", "4, 4, 5", "256, 200, 2", "65536, 8, 4", "2147483647, 16, 3"})
    void agreesWithATreeMap(int alphabet, int used, int longest) {
        long seed = Long.getLong("seed", alphabet);
        random = new Random(seed);
        this.longest = longest;
        // The ends of the alphabet, then symbols on both sides of each boundary between digits.
        int[] edges = {0, alphabet - 1, 62, 63, 1, 4094, 4095, 64, 262_142, 262_143, (1 << 24) - 1, (1 << 30) - 1};
        symbols = IntStream.concat(Arrays.stream(edges).filter(symbol -> symbol < alphabet), random.ints(0, alphabet))
                .distinct()
                .limit(used)
                .toArray();
        factory = Pbds.resolve("trie(order_statistics)").with(new Symbols(alphabet), CONCAT);
        trie = factory.trieMap();
        set = Pbds.resolve("trie").with(new Symbols(alphabet)).trieSet();
        for (int step = 0; step < STEPS; step++) {
            try {
                change(step);
                query(key());
                if (step % 50 == 0) {
                    checkWhole();
                }
            } catch (RuntimeException | AssertionError e) {
                throw new AssertionError("step " + step + " with -Dseed=" + seed, e);
            }
        }
        checkWhole();
    }

    private int[] key() {
        return random.ints(random.nextInt(longest + 1), 0, symbols.length)
                .map(i -> symbols[i])
                .toArray();
    }

    private void change(int step) {
        int[] key = key();
        boolean growing = step % 1_000 < 600;
        int choice = random.nextInt(10);
        if (choice == 0) {
            splitAndJoin(key);
        } else if (choice < (growing ? 9 : 2)) {
            assertThat(set.add(key)).isEqualTo(!model.containsKey(key));
            assertThat(trie.put(key, step)).isEqualTo(model.put(key, step));
        } else {
            int[] gone = random.nextInt(4) > 0 && model.ceilingKey(key) != null ? model.ceilingKey(key) : key;
            assertThat(set.remove(gone)).isEqualTo(model.containsKey(gone));
            assertThat(trie.remove(gone)).isEqualTo(model.remove(gone));
        }
    }

    private void splitAndJoin(int[] key) {
        TrieMap<int[], Integer> greater = trie.split(key);
        assertHolds(trie, model.headMap(key, true));
        assertHolds(greater, model.tailMap(key, false));
        if (random.nextBoolean()) {
            trie.join(greater);
        } else {
            greater.join(trie);
            trie = greater;
        }
        assertHolds(trie, model);
        set.join(set.split(key));
    }

    private void query(int[] key) {
        assertThat(trie.get(key)).isEqualTo(model.get(key));
        assertThat(trie.lowerEntry(key)).isEqualTo(model.lowerEntry(key));
        assertThat(trie.floorEntry(key)).isEqualTo(model.floorEntry(key));
        assertThat(trie.ceilingEntry(key)).isEqualTo(model.ceilingEntry(key));
        assertThat(trie.higherEntry(key)).isEqualTo(model.higherEntry(key));
        int order = model.headMap(key).size();
        assertThat(trie.orderOfKey(key)).isEqualTo(order);
        if (order < model.size()) {
            assertThat(trie.findByOrder(order)).isEqualTo(model.ceilingEntry(key));
        }

        int[] match = null;
        for (int length = 0; length <= key.length; length++) {
            int[] start = Arrays.copyOf(key, length);
            match = model.containsKey(start) ? start : match;
        }
        assertThat(set.longestPrefixOf(key)).isEqualTo(match);
        assertThat(trie.longestPrefixOf(key)).isEqualTo(match == null ? null : model.floorEntry(match));

        NavigableMap<int[], Integer> expected = model.subMap(key, true, beyond(key), false);
        NavigableMap<int[], Integer> view = trie.prefixed(key);
        List<int[]> visited = new ArrayList<>();
        view.forEach((each, value) -> visited.add(each));
        assertThat(visited).isEqualTo(List.copyOf(expected.keySet()));
        assertThat(List.copyOf(view.entrySet())).isEqualTo(List.copyOf(expected.entrySet()));
        assertThat(List.copyOf(set.prefixed(key).descendingSet())).isEqualTo(List.copyOf(expected.descendingKeySet()));
        assertThat(view.size()).isEqualTo(expected.size());
        assertThat(trie.summaries(CONCAT).before(key).length())
                .isEqualTo(concat(model.headMap(key)).length());

        int[] other = key();
        if (Arrays.compare(key, other) <= 0) {
            assertThat(trie.summaries(CONCAT).range(key, other)).isEqualTo(concat(model.subMap(key, other)));
        }
    }

    /** Returns an array after all that start with a prefix and before all other greater ones. */
    private static int[] beyond(int[] prefix) {
        int[] beyond = Arrays.copyOf(prefix, prefix.length + 1);
        beyond[prefix.length] = Integer.MAX_VALUE;
        return beyond;
    }

    private void checkWhole() {
        assertHolds(trie, model);
        assertHolds(trie.copy(), model);
        TrieMap<int[], Integer> loaded = factory.trieMap();
        loaded.putAll(model);
        assertHolds(loaded, model);
        assertThat(List.copyOf(set)).isEqualTo(List.copyOf(model.keySet()));
        set.checkInvariants();
    }

    private static void assertHolds(TrieMap<int[], Integer> actual, Map<int[], Integer> expected) {
        assertThat(actual.size()).isEqualTo(expected.size());
        assertThat(actual.summaries(CONCAT).total()).isEqualTo(concat(expected));
        actual.checkInvariants();
    }

    private static String concat(Map<int[], Integer> entries) {
        return entries.values().stream().map(value -> value + ",").collect(Collectors.joining());
    }
}
