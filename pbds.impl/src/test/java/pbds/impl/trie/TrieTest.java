package pbds.impl.trie;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import pbds.api.Cursor;
import pbds.api.Node;
import pbds.api.OrderedMultiset;
import pbds.api.Pbds;
import pbds.api.Summaries;
import pbds.api.TrieMap;
import pbds.api.TrieSet;

class TrieTest {
    /** Returns a trie that maps each key to its place among the arguments, from 1. */
    private static TrieMap<String, Integer> trie(String... keys) {
        TrieMap<String, Integer> trie =
                Pbds.resolve("trie(order_statistics, sum)").trieMap();
        for (String key : keys) {
            trie.put(key, trie.size() + 1);
        }
        return trie;
    }

    @SuppressWarnings({"unchecked", "BanSerializableRead"}) // reads back what it wrote
    private static <T> T reserialized(T object) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(object);
            out.flush();
            return (T) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        } catch (IOException | ClassNotFoundException e) {
            throw new AssertionError(e);
        }
    }

    @Test
    void theEndOfAKeyIsNoSymbol() {
        String[] keys = {"x\uFFFF", "x\0", "\uD800", "", "x", "x\0\0", "\uDC00", "\uFFFF", "\uD800\uDC00", "\0"};
        TrieMap<String, Integer> trie = trie(keys);
        assertThat(trie.keySet()).containsExactlyElementsOf(new TreeSet<>(List.of(keys)));
        for (int i = 0; i < keys.length; i++) {
            assertThat(trie.get(keys[i])).isEqualTo(i + 1);
        }
        assertThat(trie.prefixed("x").keySet()).containsExactly("x", "x\0", "x\0\0", "x\uFFFF");
        assertThat(trie.prefixed("\uFFFF").lastKey()).isEqualTo("\uFFFF");
        trie.checkInvariants();
    }

    @Test
    void everyUtf16UnitIsASymbol() {
        TrieSet<String> set = Pbds.resolve("trie(order_statistics)").trieSet();
        for (int i = 0; i <= Character.MAX_VALUE; i++) {
            set.add(String.valueOf((char) (i * 40_503)));
        }
        assertThat(set.size()).isEqualTo(65_536);
        assertThat(set.orderOfKey("\uABCD")).isEqualTo(0xABCD);
        set.checkInvariants();
    }

    @Test
    void bytesAreUnsignedAndComparedByContent() {
        byte[][] ascending = {{}, {0}, {0, 0}, {127}, {-128}, {-1}, {-1, -1}};
        TrieSet<byte[]> set = Pbds.resolve("trie(bytes)").trieSet();
        for (int i = ascending.length - 1; i >= 0; i--) {
            set.add(ascending[i].clone());
        }
        assertThat(set.toArray(new byte[0][])).isDeepEqualTo(ascending);
        assertThat(set.add(new byte[] {-1})).isFalse();
    }

    @Test
    void aPrefixMayBeAddedAfterItsExtension() {
        assertThat(trie("stone", "sto")).containsExactly(Map.entry("sto", 2), Map.entry("stone", 1));
    }

    @Test
    void prefixViewsAreLive() {
        TrieMap<String, Integer> trie = trie("a", "ab", "abc", "abd", "ac");
        NavigableMap<String, Integer> view = trie.prefixed("ab");
        view.clear();
        assertThat(trie.keySet()).containsExactly("a", "ac");
        assertThat(view).isEmpty();
        trie.put("abz", 7);
        view.put("ab", 8);
        assertThat(view).containsExactly(Map.entry("ab", 8), Map.entry("abz", 7));
        assertThat(view.get("ac")).isNull();
        assertThat(view.remove("a")).isNull();
        assertThat(view.floorKey("b")).isEqualTo("abz");
        assertThat(view.headMap("abm")).containsOnlyKeys("ab");
        assertThatThrownBy(() -> view.put("ac", 0)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> view.put("aa", 0)).isInstanceOf(IllegalArgumentException.class);
        assertThat(trie.keySet()).containsExactly("a", "ab", "abz", "ac");
    }

    @Test
    void aPrefixMayEndInsideAnEdgeOrMatchNothing() {
        TrieMap<String, Integer> trie = trie("stone", "stony", "z");
        assertThat(trie.prefixed("sto").keySet()).containsExactly("stone", "stony");
        assertThat(trie.prefixed("")).isEqualTo(trie);
        for (String prefix : List.of("sta", "stz", "sxone", "stones", "a", "zz")) {
            assertThat(trie.prefixed(prefix)).as(prefix).isEmpty();
            assertThat(trie.prefixed(prefix).lastEntry()).as(prefix).isNull();
        }
    }

    @Test
    void anEntryKeepsItsKeyAfterRemovalAndTheLastMayGo() {
        TrieMap<String, Integer> trie = trie("a", "ab");
        Iterator<Map.Entry<String, Integer>> entries = trie.entrySet().iterator();
        Map.Entry<String, Integer> entry = entries.next();
        entries.remove();
        assertThat(entry.getKey()).isEqualTo("a");
        assertThat(trie.pollLastEntry()).isEqualTo(Map.entry("ab", 2));
        assertThat(trie.keySet().iterator()).isExhausted();
        assertThat(trie.descendingKeySet().iterator()).isExhausted();
    }

    @Test
    void changesBehindAnIterationOrInACallbackFailFast() {
        TrieMap<String, Integer> trie = trie("a", "ab", "abc", "b");
        Iterator<Integer> values = trie.prefixed("a").values().iterator();
        trie.remove("b");
        assertThatThrownBy(values::next).isInstanceOf(ConcurrentModificationException.class);
        assertThatThrownBy(() -> trie.prefixed("ab").forEach((key, value) -> trie.remove(key)))
                .isInstanceOf(ConcurrentModificationException.class);
        assertThatThrownBy(() -> trie.computeIfAbsent("c", key -> trie.put("d", 0)))
                .isInstanceOf(ConcurrentModificationException.class);
        assertThat(trie.keySet()).containsExactly("a", "abc", "d");
        trie.checkInvariants();
    }

    @Test
    void aCursorOutlivesItsNeighboursButNotItsEntry() {
        TrieMap<String, Integer> trie = trie("a", "ab", "abc");
        Cursor<String, Integer> removed = trie.find("a");
        Cursor<String, Integer> successor = trie.find("ab");
        trie.remove("a");
        trie.remove("abc");
        trie.putAll(Map.of("a", 5, "aa", 6, "abb", 7));
        assertThat(successor.value()).isEqualTo(2);
        assertThat(successor.previous().key()).isEqualTo("aa");
        assertThat(successor.next().key()).isEqualTo("abb");
        assertThatThrownBy(removed::key).isInstanceOf(ConcurrentModificationException.class);
    }

    @Test
    void summariesFollowEveryKindOfWrite() {
        TrieMap<String, Integer> trie = trie("a", "ab", "b");
        Summaries<String, Integer, Long> sums = trie.summaries("sum", Long.class);
        trie.find("a").setValue(10);
        assertThat(sums.total()).isEqualTo(15);
        trie.merge("ab", 100, Integer::sum);
        assertThat(sums.total()).isEqualTo(115);
        trie.prefixed("a").replaceAll((key, value) -> 2 * value);
        assertThat(sums.total()).isEqualTo(227);
        trie.prefixed("b").entrySet().iterator().next().setValue(0);
        assertThat(sums.total()).isEqualTo(224);
        trie.prefixed("ab").keySet().remove("ab");
        assertThat(sums.total()).isEqualTo(20);
    }

    @Test
    void theNodesShowTheKeysInOrder() {
        TrieMap<String, Integer> trie = trie("a", "ba", "bb", "c", "da", "db", "d");
        List<String> keys = new ArrayList<>();
        collect(trie.summaries("sum", Long.class).root(), keys);
        assertThat(keys).containsExactlyElementsOf(trie.keySet());
    }

    private static void collect(Node<String, Integer, Long> node, List<String> keys) {
        node.entries().forEach(entry -> keys.add(entry.getKey()));
        node.children().forEach(child -> collect(child, keys));
    }

    @Test
    void nothingRecursesAsDeepAsTheKeys() throws InterruptedException, ExecutionException {
        int depth = 3_000;
        FutureTask<Long> task = new FutureTask<>(() -> {
            Map<String, Integer> comb = new TreeMap<>();
            for (int length = 1; length <= depth; length++) {
                comb.put("a".repeat(length), 1);
            }
            TrieMap<String, Integer> loaded = trie();
            loaded.putAll(comb);
            TrieMap<String, Integer> trie = reserialized(loaded.copy());
            trie.join(trie.split("a".repeat(depth - 1)));
            trie.remove("a".repeat(depth));
            trie.checkInvariants();
            return trie.summaries("sum", Long.class).range("aa", "b");
        });
        new Thread(null, task, "small stack", 160 * 1024).start();
        assertThat(task.get()).isEqualTo(depth - 2);
    }

    @Test
    void stringsHaveNoComparator() {
        assertThat(trie().comparator()).isNull();
    }

    @Test
    void otherKeysHaveASerializableComparatorThatJavaUtilCanUse() {
        TrieMap<byte[], Integer> trie = Pbds.resolve("trie(bytes)").trieMap();
        trie.put(new byte[] {-1}, 3);
        trie.put(new byte[] {1}, 1);
        TreeMap<byte[], Integer> copy = reserialized(new TreeMap<>(trie));
        copy.put(new byte[] {1, 0}, 2);
        assertThat(copy.values()).containsExactly(1, 2, 3);
        assertThat(copy.comparator()).isEqualTo(trie.comparator()).hasSameHashCodeAs(trie.comparator());
        assertThat(trie.descendingMap().comparator().compare(new byte[] {1}, new byte[] {-1}))
                .isPositive();
        assertThat(reserialized(trie).values()).containsExactly(1, 3);
    }

    @Test
    void aMultisetCountsCopies() {
        OrderedMultiset<String> words = Pbds.resolve("trie").multiset();
        words.addAll(List.of("b", "a", "ab", "a", "b", "b"));
        words.remove("b");
        assertThat(words).containsExactly("a", "a", "ab", "b", "b");
        assertThat(words.orderOfKey("b")).isEqualTo(3);
        assertThat(words.findByOrder(2)).isEqualTo("ab");
        words.checkInvariants();
    }

    @Test
    void ordersAreEqualOnlyForEqualFactories() {
        Object order = Pbds.resolve("trie(bytes)").trieSet().comparator();
        assertThat(order)
                .isEqualTo(Pbds.resolve("trie(bytes)").trieMap().comparator())
                .hasSameHashCodeAs(Pbds.resolve("trie(bytes)").trieMap().comparator())
                .isNotEqualTo(Comparator.naturalOrder())
                .hasToString("the key order of trie(pat, bytes)");
    }
}
