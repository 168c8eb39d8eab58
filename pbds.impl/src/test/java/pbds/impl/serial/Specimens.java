package pbds.impl.serial;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import pbds.api.Container;
import pbds.api.ContainerFactory;
import pbds.api.Heap;
import pbds.api.Multimap;
import pbds.api.OrderedMap;
import pbds.api.OrderedMultiset;
import pbds.api.OrderedSet;
import pbds.api.Pbds;
import pbds.api.PolicyMap;
import pbds.api.PolicySet;
import pbds.api.Tag;
import pbds.api.primitive.DoubleHeap;
import pbds.api.primitive.IndexedDoubleHeap;
import pbds.api.primitive.IndexedLongHeap;
import pbds.api.primitive.IntHeap;
import pbds.api.primitive.IntIntMap;
import pbds.api.primitive.IntObjectMap;
import pbds.api.primitive.IntSet;
import pbds.api.primitive.LongHeap;
import pbds.api.primitive.LongLongMap;
import pbds.api.primitive.LongObjectMap;
import pbds.api.primitive.LongSet;
import pbds.api.primitive.ObjectIntMap;
import pbds.api.primitive.ObjectLongMap;

/** Filled containers of every kind, and a way to compare them. The stored fixture holds {@link #fixture()}. */
final class Specimens {
    private static final List<String> WORDS = List.of("pear", "", "fig", "figs", "\u00e9\uffff");
    private static final long[] NUMBERS = {7, 0, -1, Long.MIN_VALUE + 5, Integer.MAX_VALUE};

    private Specimens() {}

    /** Never change this: it describes bytes that are already written. */
    static List<Container> fixture() {
        List<Container> all = new ArrayList<>();
        all.addAll(primitives(Pbds.resolve("hash(gp, mix, mod, quadratic, prime(7), load(1/8, 1/2), capacity(20))")));
        all.addAll(objects(Pbds.resolve("list(counter(3))")));
        all.addAll(objects(Pbds.resolve("trie(pat, string)")));
        all.addAll(ordered(Pbds.resolve("tree(btree(4), order_statistics, max)")));
        all.addAll(primitiveHeaps(Pbds.resolve("heap(dary(3))")));
        all.add(heap(Pbds.resolve("heap(pairing)")));
        all.add(multimap(Pbds.resolve("multimap(tree(rb), list(move_to_front))")));
        return all;
    }

    static List<Container> objects(ContainerFactory factory) {
        PolicyMap<String, Object> map = factory.map();
        List<Object> values = Arrays.asList(null, 1L, 'c', -0.0, List.of(true, 2f));
        for (int i = 0; i < WORDS.size(); i++) {
            map.put(WORDS.get(i), values.get(i));
        }
        PolicySet<String> set = factory.set();
        set.addAll(WORDS);
        return List.of(map, set, factory.map());
    }

    static List<Container> ordered(ContainerFactory factory) {
        Comparator<String> order = factory.traits().tag() instanceof Tag.Tree ? Collections.reverseOrder() : null;
        OrderedMap<String, Integer> map = factory.orderedMap(order);
        OrderedSet<String> set = factory.orderedSet(order);
        OrderedMultiset<String> multiset = factory.multiset(order);
        for (String word : WORDS) {
            map.put(word, word.length());
            set.add(word);
            multiset.add(word, 1L << (10 * word.length()));
        }
        return List.of(map, set, multiset);
    }

    static List<Container> primitives(ContainerFactory factory) {
        IntIntMap ints = factory.intIntMap();
        LongLongMap longs = factory.longLongMap();
        IntObjectMap<String> byInt = factory.intObjectMap();
        LongObjectMap<String> byLong = factory.longObjectMap();
        ObjectIntMap<String> toInt = factory.objectIntMap();
        ObjectLongMap<String> toLong = factory.objectLongMap();
        IntSet intSet = factory.intSet();
        LongSet longSet = factory.longSet();
        for (int i = 0; i < NUMBERS.length; i++) {
            long n = NUMBERS[i];
            ints.put((int) n, -i);
            longs.put(n, ~n);
            byInt.put((int) n, WORDS.get(i));
            byLong.put(n, i == 0 ? null : WORDS.get(i));
            toInt.put(WORDS.get(i), (int) n);
            toLong.put(WORDS.get(i), n);
            intSet.add((int) n);
            longSet.add(n);
        }
        return List.of(ints, longs, byInt, byLong, toInt, toLong, intSet, longSet);
    }

    static List<Container> primitiveHeaps(ContainerFactory factory) {
        IntHeap ints = factory.intHeap();
        LongHeap longs = factory.longHeap();
        DoubleHeap doubles = factory.doubleHeap();
        IndexedLongHeap indexedLongs = factory.indexedLongHeap();
        IndexedDoubleHeap indexedDoubles = factory.indexedDoubleHeap();
        for (int i = 0; i < NUMBERS.length; i++) {
            ints.push((int) NUMBERS[i]);
            longs.push(NUMBERS[i]);
            doubles.push(-1.0 / NUMBERS[i]);
            indexedLongs.put(3 * i, NUMBERS[i]);
            indexedDoubles.put(3 * i, NUMBERS[i] / 3.0);
        }
        return List.of(ints, longs, doubles, indexedLongs, indexedDoubles);
    }

    static Container heap(ContainerFactory factory) {
        Heap<String> heap = factory.heap(Collections.<String>reverseOrder());
        heap.addAll(WORDS);
        heap.addAll(WORDS);
        return heap;
    }

    static Container multimap(ContainerFactory factory) {
        Multimap<String, String> multimap = factory.multimap();
        WORDS.forEach(key -> WORDS.forEach(value -> multimap.put(key, key + value)));
        return multimap;
    }

    /** Checks that two containers are of one class and hold the same, in one order where they keep any. It empties heaps. */
    static void assertSame(Container actual, Container expected) {
        actual.checkInvariants();
        assertThat(actual.factory()).isEqualTo(expected.factory());
        assertThat(actual.getClass()).isEqualTo(expected.getClass());
        Tag tag = expected.factory().traits().tag();
        if (tag instanceof Tag.Heap) {
            assertThat(drain(actual)).isNotEmpty().isEqualTo(drain(expected));
            return;
        }
        if (expected instanceof OrderedMultiset<?> multiset) {
            assertThat(((OrderedMultiset<?>) actual).elementSet())
                    .hasToString(multiset.elementSet().toString());
        } else if (!(tag instanceof Tag.Hash)) {
            assertThat(actual.toString()).isEqualTo(expected.toString());
        }
        assertThat(actual.equals(expected)).as("%s", expected.factory()).isTrue();
    }

    private static List<Object> drain(Container container) {
        List<Object> all = new ArrayList<>();
        while (true) {
            if (container instanceof Heap<?> heap && !heap.isEmpty()) {
                all.add(heap.poll());
            } else if (container instanceof IntHeap heap && !heap.isEmpty()) {
                all.add(heap.pop());
            } else if (container instanceof LongHeap heap && !heap.isEmpty()) {
                all.add(heap.pop());
            } else if (container instanceof DoubleHeap heap && !heap.isEmpty()) {
                all.add(heap.pop());
            } else if (container instanceof IndexedLongHeap heap && !heap.isEmpty()) {
                all.add(List.of(heap.peekPriority(), heap.pop()));
            } else if (container instanceof IndexedDoubleHeap heap && !heap.isEmpty()) {
                all.add(List.of(heap.peekPriority(), heap.pop()));
            } else {
                return all;
            }
        }
    }
}
