package pbds.impl.multiset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.testing.CollectionTestSuiteBuilder;
import com.google.common.collect.testing.TestStringCollectionGenerator;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.CollectionSize;
import com.google.common.testing.EqualsTester;
import com.google.common.testing.SerializableTester;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import java.util.NavigableSet;
import java.util.NoSuchElementException;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import pbds.api.OrderedMultiset;
import pbds.api.Pbds;
import pbds.impl.testing.Suites;

@Tag("kernel")
class MultisetTest {
    private static final long SEED = Long.getLong("seed", 20260115L);

    static List<String> structures() {
        return List.of("tree", "tree(btree(4), min)", "tree(rb)", "tree(splay)", "tree(ov)", "trie");
    }

    private static OrderedMultiset<String> of(String descriptor, String... elements) {
        OrderedMultiset<String> multiset = Pbds.resolve(descriptor).multiset();
        multiset.addAll(Arrays.asList(elements));
        return multiset;
    }

    @ParameterizedTest
    @MethodSource("structures")
    void keepsTheCollectionContract(String descriptor) {
        Suites.run(CollectionTestSuiteBuilder.using(new TestStringCollectionGenerator() {
                    @Override
                    protected Collection<String> create(String[] elements) {
                        return of(descriptor, elements);
                    }

                    @Override
                    public List<String> order(List<String> inserted) {
                        return inserted.stream().sorted().toList();
                    }
                })
                .named(descriptor.replaceAll("[()]", " "))
                .withFeatures(
                        CollectionSize.ANY,
                        CollectionFeature.GENERAL_PURPOSE,
                        CollectionFeature.KNOWN_ORDER,
                        CollectionFeature.SERIALIZABLE,
                        CollectionFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION)
                .createTestSuite());
    }

    @ParameterizedTest
    @MethodSource("structures")
    void followsASortedList(String descriptor) {
        Random random = new Random(SEED);
        OrderedMultiset<String> multiset = of(descriptor);
        List<String> model = new ArrayList<>();
        String seed = "-Dseed=" + SEED;
        for (int step = 0; step < 3000; step++) {
            String element = Integer.toString(random.nextInt(300));
            int copies = random.nextInt(4);
            int rank = (int)
                    model.stream().takeWhile(e -> e.compareTo(element) < 0).count();
            int held = Collections.frequency(model, element);
            assertThat(multiset.orderOfKey(element)).as(seed).isEqualTo(rank);
            assertThat(multiset.count(element)).as(seed).isEqualTo(held);
            if (random.nextInt(3000) > step) {
                multiset.add(element, copies);
                model.addAll(rank, Collections.nCopies(copies, element));
            } else {
                assertThat(multiset.remove(element, copies)).as(seed).isEqualTo(Math.min(copies, held));
                model.subList(rank, rank + Math.min(copies, held)).clear();
            }
            if (step % 100 == 99) {
                int stride = 5 + random.nextInt(30);
                removeEvery(stride, multiset.iterator());
                removeEvery(stride, model.iterator());
                multiset.checkInvariants();
                assertThat(List.copyOf(multiset.copy())).as(seed).isEqualTo(model);
                assertThat(LongStream.range(0, multiset.total())
                                .mapToObj(multiset::findByOrder)
                                .toList())
                        .as(seed)
                        .isEqualTo(model);
            }
        }
    }

    private static void removeEvery(int stride, Iterator<String> elements) {
        for (int index = 0; elements.hasNext(); index++) {
            elements.next();
            if (index % stride < 2) {
                elements.remove();
            }
        }
    }

    @ParameterizedTest
    @MethodSource("structures")
    void theElementSetIsLiveAndRemovesAllCopies(String descriptor) {
        OrderedMultiset<String> multiset = of(descriptor, "a", "a", "b", "c", "c", "d", "d");
        NavigableSet<String> elements = multiset.elementSet();
        multiset.add("e", 2);
        assertThat(elements.subSet("b", "e").size()).isEqualTo(3);
        assertThat(elements.pollFirst()).isEqualTo("a");
        elements.tailSet("d").clear();
        assertThat(multiset).containsExactly("b", "c", "c");
        assertThat(multiset.total()).isEqualTo(3);
        assertThatThrownBy(() -> elements.add("f")).isInstanceOf(UnsupportedOperationException.class);
        multiset.checkInvariants();
    }

    @ParameterizedTest
    @MethodSource("structures")
    void totalsGoBeyondInt(String descriptor) {
        OrderedMultiset<String> multiset = of(descriptor, "b");
        multiset.add("a", 1L << 62);
        multiset.add("c", (1L << 62) - 2);
        assertThatIllegalArgumentException().isThrownBy(() -> multiset.add("d"));
        assertThat(multiset.total()).isEqualTo(Long.MAX_VALUE);
        assertThat(multiset.size()).isEqualTo(Integer.MAX_VALUE);
        assertThat(multiset.spliterator().getExactSizeIfKnown()).isEqualTo(Long.MAX_VALUE);
        assertThat(multiset.findByOrder(1L << 62)).isEqualTo("b");
        assertThat(multiset.orderOfKey("c")).isEqualTo((1L << 62) + 1);
        assertThat(Stream.of(0.0, 0.5, 1.0).map(multiset::quantile)).containsExactly("a", "a", "c");
        assertThat(SerializableTester.reserialize(multiset).equals(multiset)).isTrue();
        assertThat(multiset.removeAll(List.of("a", "c"))).isTrue();
        assertThat(multiset).containsExactly("b");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 7, 100, 300, 1000, 4999})
    void aQuantileIsTheNearestRankOfTheFractionMeant(int total) {
        OrderedMultiset<Integer> ranks = Pbds.resolve("tree").multiset();
        IntStream.rangeClosed(1, total).forEach(ranks::add);
        for (int denominator : new int[] {3, 7, 1000}) {
            for (int numerator = 0; numerator <= denominator; numerator++) {
                assertThat(ranks.quantile((double) numerator / denominator))
                        .isEqualTo(Math.max(1, (numerator * total + denominator - 1) / denominator));
            }
        }
        assertThat(ranks.quantile(Math.nextUp(0.5))).isEqualTo(total / 2 + 1);
        assertThat(ranks.quantile(Double.MIN_VALUE)).isEqualTo(1);
    }

    @Test
    void sortedInputLoadsInLinearTime() {
        AtomicInteger comparisons = new AtomicInteger();
        Comparator<Integer> counting = (a, b) -> {
            comparisons.incrementAndGet();
            return a.compareTo(b);
        };
        List<Integer> sorted = IntStream.range(0, 9000).map(i -> i / 3).boxed().toList();
        OrderedMultiset<Integer> first = Pbds.resolve("tree").multiset(counting);
        first.addAll(sorted);
        assertThat(comparisons.getAndSet(0)).isLessThanOrEqualTo(12_000);
        OrderedMultiset<Integer> second = Pbds.resolve("tree(rb)").multiset(counting);
        second.addAll(first);
        assertThat(comparisons.get()).isLessThanOrEqualTo(3000);
        assertThat(List.copyOf(second)).isEqualTo(sorted);
        first.checkInvariants();
    }

    @Test
    void aBulkAdditionKeepsWhatCameBeforeABadElement() {
        OrderedMultiset<String> multiset = of("tree");
        assertThatNullPointerException().isThrownBy(() -> multiset.addAll(Arrays.asList("a", "b", "b", null, "c")));
        assertThat(multiset).containsExactly("a", "b", "b");
    }

    @Test
    void badArgumentsAreRefused() {
        OrderedMultiset<String> multiset = of("tree", "a");
        assertThatIllegalArgumentException().isThrownBy(() -> multiset.add("a", -1));
        assertThatIllegalArgumentException().isThrownBy(() -> multiset.remove("a", -1));
        for (double q : new double[] {-0.1, 1.1, Double.NaN}) {
            assertThatIllegalArgumentException().isThrownBy(() -> multiset.quantile(q));
        }
        assertThatIndexOutOfBoundsException().isThrownBy(() -> multiset.findByOrder(1));
        assertThatThrownBy(() -> of("tree").quantile(0.5)).isInstanceOf(NoSuchElementException.class);
        assertThat(multiset).containsExactly("a");
    }

    @Test
    void equalityIsThatOfTheCounts() {
        OrderedMultiset<String> reversed = Pbds.resolve("tree").multiset(Comparator.<String>reverseOrder());
        reversed.addAll(List.of("a", "a", "b"));
        OrderedMultiset<Integer> numbers = Pbds.resolve("tree").multiset();
        numbers.addAll(List.of(1, 1, 2));
        new EqualsTester()
                .addEqualityGroup(of("tree", "a", "b", "a"), of("trie", "b", "a", "a"), reversed)
                .addEqualityGroup(of("tree", "a", "b", "b"))
                .addEqualityGroup(of("tree", "a", "b"))
                .addEqualityGroup(numbers)
                .addEqualityGroup(List.of("a", "a", "b"))
                .testEquals();
    }

    @Test
    void aChangeOfCountFailsAnIteration() {
        OrderedMultiset<String> multiset = of("tree", "a", "a", "b");
        Iterator<String> elements = multiset.iterator();
        elements.next();
        multiset.remove("a");
        assertThatThrownBy(elements::next).isInstanceOf(ConcurrentModificationException.class);
        assertThatThrownBy(elements::remove).isInstanceOf(ConcurrentModificationException.class);
        assertThat(multiset).containsExactly("a", "b");
    }

    @ParameterizedTest
    @MethodSource("structures")
    void addingItselfDoublesTheCounts(String descriptor) {
        OrderedMultiset<String> multiset = of(descriptor, "a", "a", "b", "c", "d");
        OrderedMultiset<String> same = multiset;
        multiset.addAll(same);
        assertThat(String.join("", multiset)).isEqualTo("aaaabbccdd");
    }
}
