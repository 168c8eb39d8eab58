package pbds.impl.tree;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pbds.api.ContainerFactory;
import pbds.api.Cursor;
import pbds.api.OrderedMap;
import pbds.api.OrderedMultiset;
import pbds.api.OrderedSet;
import pbds.api.Pbds;
import pbds.api.policy.KeyOrder;
import pbds.api.primitive.OrderedLongLongMap;
import pbds.api.primitive.OrderedLongSet;

/** The bulk calls between sorted containers give the answers of {@code java.util}, whichever way they are carried out. */
class SetAlgebraTest {
    /** Pairs of sizes that lead to single searches, to a finger and to a rebuild, in both directions. */
    private static final int[][] SIZES = {
        {0, 40}, {40, 0}, {1, 1}, {300, 5}, {5, 300}, {300, 300}, {2400, 120}, {120, 2400}
    };

    private final Random random = new Random(Long.getLong("pbds.seed", 1));

    private NavigableMap<String, Long> sample(int size, int universe) {
        TreeMap<String, Long> entries = new TreeMap<>();
        while (entries.size() < size) {
            entries.put("k" + random.nextInt(universe), (long) random.nextInt(100));
        }
        return entries;
    }

    private static OrderedMap<String, Long> map(String descriptor, Map<String, Long> entries) {
        OrderedMap<String, Long> map = Pbds.resolve(descriptor).orderedMap();
        map.putAll(entries);
        return map;
    }

    private static OrderedSet<String> set(String descriptor, Collection<String> keys) {
        OrderedSet<String> set = Pbds.resolve(descriptor).orderedSet();
        set.addAll(keys);
        return set;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "tree(sum)",
                "tree(btree(4), sum)",
                "tree(rb, sum)",
                "tree(splay, sum)",
                "tree(ov, sum)",
                "trie(sum)"
            })
    void mapsAndTheirViewsAgreeWithTreeMap(String descriptor) {
        List<UnaryOperator<NavigableMap<String, Long>>> views =
                List.of(whole -> whole, whole -> whole.subMap("k15", true, "k6", false));
        List<BiFunction<NavigableMap<String, Long>, NavigableMap<String, Long>, Object>> calls = List.of(
                (a, b) -> {
                    a.putAll(b.subMap("k15", "k6"));
                    return a.size();
                },
                (a, b) -> a.keySet().retainAll(b.keySet()),
                (a, b) -> a.keySet().removeAll(b.keySet()),
                (a, b) -> a.keySet().containsAll(b.keySet()),
                Map::equals);
        for (int[] sizes : SIZES) {
            int universe = 2 * Math.max(sizes[0], sizes[1]);
            NavigableMap<String, Long> first = sample(sizes[0], universe);
            NavigableMap<String, Long> second = sample(sizes[1], universe);
            List<NavigableMap<String, Long>> others = List.of(second, map(descriptor, second), map("tree(rb)", second));
            for (var view : views) {
                for (var call : calls) {
                    NavigableMap<String, Long> other = others.get(random.nextInt(others.size()));
                    TreeMap<String, Long> model = new TreeMap<>(first);
                    OrderedMap<String, Long> map = map(descriptor, first);
                    assertEquals(call.apply(view.apply(model), second), call.apply(view.apply(map), other));
                    assertEquals(List.copyOf(model.entrySet()), List.copyOf(map.entrySet()));
                    assertEquals(
                            model.values().stream().mapToLong(value -> value).sum(),
                            map.summaries("sum", Long.class).total());
                    map.checkInvariants();
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"tree", "tree(rb)", "tree(splay)", "tree(ov)", "trie"})
    void anArgumentMayBeAViewOfTheSameSet(String descriptor) {
        Set<String> keys = sample(2000, 4000).keySet();
        List<BiPredicate<Set<String>, Set<String>>> calls =
                List.of(Set::addAll, Set::retainAll, Set::removeAll, Set::containsAll);
        for (String bound : List.of("k101", "k11", "k3", "z")) {
            for (var call : calls) {
                TreeSet<String> model = new TreeSet<>(keys);
                OrderedSet<String> set = set(descriptor, keys);
                assertEquals(call.test(model, new TreeSet<>(model.headSet(bound))), call.test(set, set.headSet(bound)));
                assertEquals(
                        call.test(model.headSet("k11"), new TreeSet<>(model.headSet("k11"))),
                        call.test(set.headSet("k11"), set.headSet("k11")));
                assertEquals(
                        model.headSet("k2").removeAll(new TreeSet<>(model)),
                        set.headSet("k2").removeAll(set));
                assertEquals(List.copyOf(model), List.copyOf(set));
                set.checkInvariants();
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"btree", "btree(4)", "rb", "splay", "ov"})
    void aViewRefusesKeysOutsideItsRange(String structure) {
        OrderedSet<String> set = set("tree(" + structure + ")", List.of("b", "x"));
        Set<String> more = new TreeSet<>(List.of("a", "c", "d", "e", "y"));
        assertThrows(IllegalArgumentException.class, () -> set.headSet("m").addAll(more));
        assertFalse(set.contains("y"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"btree", "btree(4)", "rb", "splay", "ov"})
    void otherOrdersAndKeyTypesAreNotMerged(String structure) {
        ContainerFactory factory = Pbds.resolve("tree(" + structure + ")");
        OrderedSet<String> set = set("tree(" + structure + ")", List.of("b", "d"));
        set.addAll(new TreeSet<>(List.of("a", "c", "d", "e")).descendingSet());
        assertEquals(List.of("a", "b", "c", "d", "e"), List.copyOf(set));

        OrderedLongSet longs = factory.orderedLongSet();
        longs.addAll(new long[] {1, 2, 3});
        Set<Object> ints = Collections.unmodifiableSortedSet(new TreeSet<>(List.of(1, 2)));
        assertFalse(longs.asSet().removeAll(ints));
        assertFalse(longs.asSet().containsAll(ints));

        OrderedMap<Long, String> names = factory.orderedMap();
        LongStream.range(0, 9).forEach(key -> names.put(key, "name"));
        assertTrue(longs.asSet().addAll(names.keySet()));
        assertEquals(names.keySet(), longs.asSet());
        assertNotEquals(Map.of("a", "name"), names.headMap(1L));
        assertNotEquals(map("tree", Map.of("a", 1L)), (Object) names.headMap(1L));
    }

    @ParameterizedTest
    @ValueSource(strings = {"tree", "tree(btree(4))"})
    void keysWhoseAbbreviationsTieAreCompared(String descriptor) {
        Comparator<Integer> order = KeyOrder.<Integer>byLong(key -> key / 5).thenComparing(Comparator.reverseOrder());
        List<BiPredicate<Set<Integer>, Set<Integer>>> calls = List.of(Set::addAll, Set::retainAll, Set::removeAll);
        for (int size = 1; size < 200; size += 3) {
            OrderedSet<Integer> set = Pbds.resolve(descriptor).orderedSet(order);
            TreeSet<Integer> model = new TreeSet<>(order);
            for (int step = 0; step < 6; step++) {
                OrderedSet<Integer> other = set.factory().orderedSet(order);
                random.ints(size, -size, size).forEach(other::add);
                var call = calls.get(step % 2 == 0 ? 0 : 1 + random.nextInt(2));
                assertEquals(call.test(model, new TreeSet<>(other)), call.test(set, other));
                assertEquals(List.copyOf(model), List.copyOf(set));
                set.checkInvariants();
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"tree(btree(4))", "tree", "tree(btree(256))"})
    void leavesThatAreMergedDirectlyKeepTheRightValues(String descriptor) {
        ContainerFactory factory = Pbds.resolve(descriptor);
        for (int size = 1; size < 1500; size += 1 + size / 3) {
            OrderedLongLongMap ours = factory.orderedLongLongMap();
            OrderedLongLongMap theirs = factory.orderedLongLongMap();
            random.longs(size, -size, size).forEach(key -> ours.put(key, random.nextLong()));
            random.longs(size, -size / 2, 2L * size).forEach(key -> theirs.put(key, random.nextLong()));
            OrderedMap<Long, Long> boxed = factory.orderedMap();
            OrderedMap<Long, Long> theirsBoxed = factory.orderedMap();
            boxed.putAll(ours.asMap());
            theirsBoxed.putAll(theirs.asMap());
            TreeMap<Long, Long> model = new TreeMap<>(ours.asMap());

            theirs.forEach(model::put);
            ours.putAll(theirs);
            boxed.putAll(theirsBoxed);

            assertEquals(List.copyOf(model.entrySet()), List.copyOf(ours.asMap().entrySet()));
            assertEquals(List.copyOf(model.entrySet()), List.copyOf(boxed.entrySet()));
            ours.checkInvariants();
            boxed.checkInvariants();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"tree(rb)", "tree(splay)", "trie"})
    void cursorsLastUntilTheirOwnEntryIsRemoved(String descriptor) {
        OrderedSet<String> set = set(descriptor, sample(500, 1000).keySet());
        List<String> keys = List.copyOf(set);
        List<Cursor<String, String>> cursors = keys.stream().map(set::find).toList();
        set.addAll(set(descriptor, sample(500, 1000).keySet()));
        set.removeAll(set(descriptor, sample(200, 1000).keySet()));
        set.retainAll(set(descriptor, sample(700, 1000).keySet()));
        for (int i = 0; i < keys.size(); i++) {
            Cursor<String, String> cursor = cursors.get(i);
            if (set.contains(keys.get(i))) {
                Cursor<String, String> next = cursor.next();
                assertEquals(set.higher(keys.get(i)), next == null ? null : next.key());
            } else {
                assertThrows(ConcurrentModificationException.class, cursor::key);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"btree", "btree(4)", "rb", "splay", "ov"})
    void iteratorsFailOnlyIfEntriesWereAddedOrRemoved(String structure) {
        NavigableMap<String, Long> entries = sample(200, 400);
        OrderedMap<String, Long> map = map("tree(" + structure + ", sum)", entries);
        Iterator<Long> values = map.values().iterator();
        entries.replaceAll((key, value) -> 1000L);
        map.putAll(entries);
        assertFalse(map.keySet().retainAll(entries.keySet()));
        assertEquals(1000, values.next());
        assertEquals(200_000, map.summaries("sum", Long.class).total());
        map.putAll(sample(300, 400));
        assertThrows(ConcurrentModificationException.class, values::next);
    }

    @ParameterizedTest
    @ValueSource(strings = {"btree", "btree(4)", "rb", "splay", "ov"})
    void aRefusedEntryLosesNothing(String structure) {
        for (int[] sizes : new int[][] {{300, 300}, {2400, 120}}) {
            OrderedMap<String, Number> map =
                    Pbds.resolve("tree(" + structure + ", sum)").orderedMap();
            map.putAll(sample(sizes[0], 5000));
            Set<String> before = Set.copyOf(map.keySet());
            TreeMap<String, Number> more = new TreeMap<>(sample(sizes[1], 5000));
            more.put("k3x", 0.5);
            assertThrows(IllegalArgumentException.class, () -> map.putAll(more));
            assertTrue(map.keySet().containsAll(before));
            assertFalse(map.containsKey("k3x"));
            assertEquals(
                    map.values().stream().mapToLong(Number::longValue).sum(),
                    map.summaries("sum", Long.class).total());
            map.checkInvariants();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"tree", "tree(btree(4))", "tree(rb)", "tree(splay)", "tree(ov)", "trie"})
    @SuppressWarnings("ModifyingCollectionWithItself") // it doubles the counts
    void multisetsAddTheirCounts(String descriptor) {
        for (int[] sizes : SIZES) {
            NavigableMap<String, Long> first = sample(sizes[0], 3000);
            NavigableMap<String, Long> second = sample(sizes[1], 3000);
            OrderedMultiset<String> sum = multiset(descriptor, first);
            sum.addAll(multiset(descriptor, second));
            second.forEach((key, copies) -> first.merge(key, copies, Long::sum));
            first.forEach((key, copies) -> assertEquals(copies, sum.count(key)));
            assertEquals(multiset("tree(rb)", first), sum);
            long total = first.values().stream().mapToLong(copies -> copies).sum();
            assertEquals(total, sum.total());
            sum.addAll(sum);
            assertEquals(2 * total, sum.total());
            sum.checkInvariants();
        }
    }

    @Test
    void multisetsRefuseATotalThatOverflows() {
        OrderedMultiset<String> sum = multiset("tree", Map.of("a", Long.MAX_VALUE - 4));
        OrderedMultiset<String> more = multiset("tree", Map.of("a", 2L, "b", 2L, "c", 2L));
        assertThrows(IllegalArgumentException.class, () -> sum.addAll(more));
        assertEquals(Long.MAX_VALUE, sum.total());
    }

    private static OrderedMultiset<String> multiset(String descriptor, Map<String, Long> counts) {
        OrderedMultiset<String> multiset = Pbds.resolve(descriptor).multiset();
        counts.forEach(multiset::add);
        return multiset;
    }
}
