package pbds.impl.summary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pbds.impl.testing.Descriptors.key;

import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.LongBinaryOperator;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import pbds.api.ContainerFactory;
import pbds.api.Node;
import pbds.api.OrderedMap;
import pbds.api.Pbds;
import pbds.api.Summaries;
import pbds.api.policy.NodeUpdate;
import pbds.api.primitive.OrderedIntIntMap;
import pbds.api.primitive.OrderedLongSet;
import pbds.impl.testing.Descriptors;

class SummariesTest {
    /** Joins the values in order, so that any misplaced summary shows. */
    private static final class Joined implements NodeUpdate<String, Integer, String> {
        int combines;

        @Override
        public String empty() {
            return "";
        }

        @Override
        public String of(String key, Integer value) {
            return value + ";";
        }

        @Override
        public String combine(String left, String right) {
            combines++;
            return left + right;
        }
    }

    private static String joined(Map<String, Integer> entries) {
        return entries.values().stream().map(value -> value + ";").collect(Collectors.joining());
    }

    private static String flatten(Node<String, Integer, String> node) {
        List<String> pieces = new ArrayList<>(
                node.children().stream().map(SummariesTest::flatten).toList());
        pieces.addAll(
                node.leadingChildren(),
                node.entries().stream().map(entry -> entry.getValue() + ";").toList());
        assertThat(node.summary()).isEqualTo(String.join("", pieces));
        return node.summary();
    }

    @Tag("kernel")
    @ParameterizedTest
    @MethodSource(Descriptors.ORDERED)
    void everyQueryFollowsEveryKindOfChange(String descriptor) {
        long seed = 20;
        System.out.println("seed " + seed);
        Random random = new Random(seed);
        Supplier<String> anyKey = () -> Integer.toString(random.nextInt(600), 4);
        Joined order = new Joined();
        OrderedMap<String, Integer> map = Descriptors.with(descriptor, "sum, double_sum, max, order_statistics")
                .with(order)
                .orderedMap();
        NavigableMap<String, Integer> model = new TreeMap<>();
        Summaries<String, Integer, String> text = map.summaries(order);
        Summaries<String, Integer, Long> sum = map.summaries("sum", Long.class);
        for (int step = 0; step < 1200; step++) {
            String key = anyKey.get();
            change(map, model, key, random.nextInt(100), random.nextInt(step % 600 < 400 ? 12 : 6));
            String other = anyKey.get();
            String from = key.compareTo(other) < 0 ? key : other;
            String to = key.compareTo(other) < 0 ? other : key;
            assertThat(text.range(from, to)).isEqualTo(joined(model.subMap(from, to)));
            assertThat(text.before(other)).isEqualTo(joined(model.headMap(other)));
            assertThat(map.summaries("order_statistics", Long.class).range(from, to))
                    .isEqualTo(model.subMap(from, to).size());
            assertThat(map.summaries("double_sum", Double.class).total())
                    .isEqualTo(sum.total().doubleValue());
            int reach = random.nextInt(1 + 60 * model.size());
            AtomicInteger running = new AtomicInteger();
            assertThat(sum.seek(total -> total > reach))
                    .isEqualTo(model.entrySet().stream()
                            .filter(entry -> running.addAndGet(entry.getValue()) > reach)
                            .findFirst()
                            .orElse(null));
            if (step % 20 == 0) {
                assertThat(flatten(text.root())).isEqualTo(joined(model));
                assertThat(map.summaries("max", Integer.class)
                                .matching(max -> max > 80)
                                .filter(entry -> !map.containsKey(anyKey.get() + "9")))
                        .containsExactlyElementsOf(model.entrySet().stream()
                                .filter(entry -> entry.getValue() > 80)
                                .toList());
                map.checkInvariants();
            }
        }
    }

    private static void change(
            OrderedMap<String, Integer> map, NavigableMap<String, Integer> model, String key, int value, int kind) {
        if (kind == 0) {
            OrderedMap<String, Integer> greater = map.split(key);
            assertThat(greater.summaries("sum", Long.class).total())
                    .isEqualTo(model.tailMap(key, false).values().stream()
                            .mapToLong(v -> v)
                            .sum());
            map.join(greater);
        } else if (kind == 1 && model.ceilingKey(key) != null) {
            map.lowerBound(key).setValue(value);
            model.put(model.ceilingKey(key), value);
        }
        for (NavigableMap<String, Integer> each : List.of(map, model)) {
            switch (kind) {
                case 0, 1 -> {}
                case 2 -> each.subMap(key, key + "2").replaceAll((k, v) -> value);
                case 3 -> each.subMap(key, key + "1").values().removeIf(v -> v < value);
                case 4, 5 -> each.tailMap(key, true).pollFirstEntry();
                default -> each.merge(key, value, (a, b) -> (a + b) % 100);
            }
        }
    }

    @ParameterizedTest
    @MethodSource(Descriptors.ORDERED)
    void queriesCombineFewSummaries(String descriptor) {
        Joined order = new Joined();
        OrderedMap<String, Integer> map =
                Descriptors.with(descriptor, "max").with(order).orderedMap();
        Map<String, Integer> sorted = new TreeMap<>();
        IntStream.range(0, 20_000).forEach(i -> sorted.put(key(i), i == 777 ? 1 : 0));
        map.putAll(sorted);
        order.combines = 0;
        assertThat(map.summaries(order).range(key(1234), key(18_765))).hasSize(2 * (18_765 - 1234));
        assertThat(order.combines).isLessThan(descriptor.startsWith("trie") ? 100 : 70);
        order.combines = 0;
        map.put(key(4321), 0);
        assertThat(order.combines).isLessThan(70);
        AtomicInteger tests = new AtomicInteger();
        assertThat(map.summaries("max", Integer.class).matching(max -> tests.incrementAndGet() > 0 && max > 0))
                .containsExactly(Map.entry(key(777), 1));
        assertThat(tests).hasValueLessThan(400);
    }

    @ParameterizedTest
    @ValueSource(strings = {"tree(btree(4))", "tree(rb)", "tree(splay)", "tree(ov)"})
    void primitiveContainersSummariseValuesAndSetsTheirElements(String descriptor) {
        ContainerFactory factory = Descriptors.with(descriptor, "sum, min, double_sum");
        OrderedIntIntMap map = factory.orderedIntIntMap();
        OrderedLongSet set = factory.orderedLongSet();
        assertThat(map.summaries("min", Integer.class).total()).isNull();
        for (int i = 1; i <= 100; i++) {
            map.addTo(i % 10, Integer.MAX_VALUE / 10);
            set.add(i);
        }
        assertThat(map.summaries("sum", Long.class).range(2, 5)).isEqualTo(30L * (Integer.MAX_VALUE / 10));
        assertThat(set.summaries("double_sum", Double.class).before(11L)).isEqualTo(55);
        assertThat(set.summaries("min", Long.class).range(40L, 50L)).isEqualTo(40);
    }

    @ParameterizedTest
    @MethodSource(Descriptors.ORDERED)
    void aBulkRemovalRecomputesEachSummaryOnce(String descriptor) {
        Joined order = new Joined();
        OrderedMap<String, Integer> map = Pbds.resolve(descriptor).with(order).orderedMap();
        IntStream.range(0, 2_000).forEach(i -> map.put(key(i), i % 2));
        order.combines = 0;
        map.values().removeIf(value -> value == 0);
        assertThat(order.combines).isZero();
        assertThat(map.summaries(order).total()).isEqualTo("1;".repeat(1_000));
        assertThat(order.combines).isLessThan(1_000);
    }

    @Test
    void slicesOfEveryLengthAreFoldedInOrder() {
        Joined policy = new Joined();
        OrderedMap<String, Integer> map =
                Pbds.resolve("tree(btree(20))").with(policy).orderedMap();
        for (int number = 100; number < 400; number++) {
            map.put("k" + number, number);
        }
        Summaries<String, Integer, String> summaries = map.summaries(policy);
        for (int from = 100; from < 140; from++) {
            for (int to = from; to <= 400; to++) {
                assertThat(summaries.range("k" + from, "k" + to)).isEqualTo(joined(map.subMap("k" + from, "k" + to)));
            }
        }
    }

    @Test
    void misuseIsNamed() {
        OrderedMap<String, Integer> map = Pbds.resolve("tree(rb, sum)").orderedMap();
        map.put("a", 1);
        assertThatThrownBy(() -> map.summaries("max", Integer.class)).hasMessageContaining("no node update max");
        assertThatThrownBy(() -> map.summaries(new Joined())).hasMessageContaining("Joined");
        assertThatThrownBy(() -> map.summaries("sum", String.class)).hasMessageContaining("java.lang.Long");
        Summaries<String, Integer, Long> sum = map.summaries("sum", long.class);
        assertThatThrownBy(() -> sum.range("b", "a")).isInstanceOf(IllegalArgumentException.class);
        Node<String, Integer, Long> root = sum.root();
        map.put("b", 2);
        assertThatThrownBy(root::summary).isInstanceOf(ConcurrentModificationException.class);
        assertThatThrownBy(() -> sum.matching(total -> true).forEach(entry -> map.remove("b")))
                .isInstanceOf(ConcurrentModificationException.class);
    }

    @Test
    void theCheckNamesABrokenLawAndAValueChangedInPlace() {
        record Folding(long identity, LongBinaryOperator operator) implements NodeUpdate.OfLong<Integer, long[]> {
            @Override
            public long emptyLong() {
                return identity;
            }

            @Override
            public long longOf(Integer key, long[] value) {
                return value[0];
            }

            @Override
            public long combineLongs(long left, long right) {
                return operator.applyAsLong(left, right);
            }
        }
        Function<Folding, OrderedMap<Integer, long[]>> filled = policy -> {
            OrderedMap<Integer, long[]> map = Pbds.resolve("tree").with(policy).orderedMap();
            List.of(3, 8, 40).forEach(key -> map.put(key, new long[] {key}));
            return map;
        };
        assertThatThrownBy(filled.apply(new Folding(1, Long::sum))::checkInvariants)
                .hasMessageContaining("identity");
        assertThatThrownBy(filled.apply(new Folding(0, (a, b) -> Math.abs(a - b)))::checkInvariants)
                .hasMessageContaining("not associative");
        OrderedMap<Integer, long[]> lawful = filled.apply(new Folding(0, Long::sum));
        lawful.checkInvariants();
        lawful.get(8)[0]++;
        assertThatThrownBy(lawful::checkInvariants).hasMessageContaining("changed in place");
    }
}
