package pbds.impl.hash;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static pbds.impl.hash.Tables.ALL;
import static pbds.impl.hash.Tables.factory;
import static pbds.impl.hash.Tables.fill;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import pbds.api.ContainerFactory;
import pbds.api.HashedContainer;
import pbds.api.HashedMap;
import pbds.api.policy.Hasher;
import pbds.api.policy.Policy;
import pbds.api.policy.Probe;
import pbds.api.policy.RangeHashing;
import pbds.api.policy.RangedHash;
import pbds.api.policy.ResizeTrigger;
import pbds.api.policy.SizePolicy;
import pbds.api.primitive.IntSet;
import pbds.api.primitive.LongLongMap;
import pbds.api.primitive.LongSet;

/** Policies written in code, lawful or not. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class HashPolicyTest {
    /** Makes keys equal when a function of them is. It would fail on a null key. */
    private record By<K>(Function<K, Object> essence) implements Hasher<K> {
        @Override
        public long hash(K key, long seed) {
            return essence.apply(key).hashCode();
        }

        @Override
        public boolean equal(K a, K b) {
            return essence.apply(a).equals(essence.apply(b));
        }
    }

    private record Fixed(int growAbove, int shrinkBelow) implements ResizeTrigger {
        @Override
        public int growAbove(int capacity) {
            return growAbove;
        }

        @Override
        public int shrinkBelow(int capacity) {
            return shrinkBelow;
        }
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void aHasherDecidesEqualityAndNeverSeesNull(String table) {
        HashedMap<String, Integer> map = factory(table)
                .with(new By<String>(key -> key.toLowerCase(Locale.ROOT)))
                .hashedMap();
        map.put(null, 0);
        map.put("", 1); // has the hash of null
        map.put("Key", 2);
        assertThat(map.put("KEY", 3)).isEqualTo(2);
        assertThat(map.keySet()).containsExactlyInAnyOrder(null, "", "Key");
        map.checkInvariants();
        assertThat(map.remove("key")).isEqualTo(3);
        assertThat(map.remove(null)).isZero();
        assertThat(map.get(null)).isNull();
        assertThat(map.get("")).isEqualTo(1);
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void primitiveTablesHonourCustomEqualityEvenForZero(String table) {
        LongLongMap digits = factory(table).with(new By<Long>(key -> key % 10)).longLongMap();
        for (long key = 100; key >= 0; key--) {
            digits.addTo(key, 1);
        }
        assertThat(digits.size()).isEqualTo(10);
        assertThat(digits.get(0)).isEqualTo(11);
        digits.checkInvariants();
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void primitiveTablesCallTheUnboxedHashes(String table) {
        ContainerFactory factory = factory(table).with(new Hasher<Object>() {
            @Override
            public long hash(Object key, long seed) {
                return -1;
            }

            @Override
            public long hashInt(int key, long seed) {
                return key;
            }

            @Override
            public long hashLong(long key, long seed) {
                return key;
            }
        });
        IntSet ints = factory.intSet();
        LongSet longs = factory.longSet();
        IntStream.range(0, 100).forEach(ints::add);
        ints.forEach(longs::add);
        for (HashedContainer set : List.of((HashedContainer) ints, (HashedContainer) longs)) {
            assertThat(set.statistics().longestProbe()).isEqualTo(1);
            assertThatIllegalStateException().isThrownBy(set::checkInvariants).withMessageContaining("boxed key");
        }
    }

    @Test
    void onlyAnOverriddenEqualIsCalled() {
        Hasher<Long> plain = (key, seed) -> key;
        assertThat(OwnEquality.of(plain)).isFalse();
        assertThat(OwnEquality.of(new By<Long>(key -> key))).isTrue();
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void storedHashesSpareRehashingAndComparisons(String table) {
        CountingHasher hasher = new CountingHasher();
        HashedMap<Integer, Integer> map =
                fill(factory(table, "store_hash").with(hasher).hashedMap(), 5000);
        map.resize(20_000);
        assertThat(hasher.hashes).isEqualTo(5000);
        assertThat(hasher.comparisons).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"gp", "cc", "gp, store_hash"})
    void aRangedHashPlacesTheKeys(String table) {
        RangedHash<Integer> ranged = (key, attempt, capacity) -> (key + attempt * attempt) % capacity;
        HashedMap<Integer, Integer> map = fill(factory(table).with(ranged).hashedMap(), 500);
        assertThat(map.statistics().longestProbe()).isEqualTo(1);
        map.put(null, -1);
        IntStream.range(1, 200).forEach(key -> map.put(key << 12, key));
        map.checkInvariants();
        map.keySet().removeIf(key -> key != null && key != 4096);
        assertThat(map.values()).containsExactlyInAnyOrder(-1, 1);
        map.checkInvariants();
    }

    @Test
    void aProbeThatMissesTheFreeSlotsMakesTheTableGrow() {
        LongSet set = factory("identity, quadratic, prime(101), manual").longSet();
        for (long key = 0; key < 51; key++) {
            set.add(key * 101);
        }
        HashedContainer table = (HashedContainer) set;
        assertThat(set.contains(51 * 101)).isFalse();
        assertThat(table.capacity()).isEqualTo(101);
        set.add(51 * 101);
        assertThat(table.capacity()).isEqualTo(211);
        table.trim();
        assertThat(set.copy().size()).isEqualTo(52);
        table.checkInvariants();
    }

    @Test
    void aStepMayBeLongerThanTheTable() {
        Probe far = (hash, attempt, capacity) -> Integer.MAX_VALUE;
        HashedMap<Integer, Integer> map = fill(factory("gp").with(far).hashedMap(), 500);
        assertThat(map).isEqualTo(fill(new HashMap<>(), 500));
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void anIllegalIndexSizeOrCountIsNamed(String table) {
        ContainerFactory factory = factory(table, "mask");
        refuses(factory, (RangeHashing) (hash, capacity) -> -1, "index -1");
        refuses(factory, (RangeHashing) (hash, capacity) -> capacity < 32 ? 0 : capacity, "outside 0 to");
        refuses(factory, (SizePolicy) slots -> 16, "gave the size 16");
        // Resolving tries a few sizes itself, so this policy goes wrong at just one that growth asks for.
        refuses(factory, (SizePolicy) slots -> slots == 49 ? 50 : Integer.highestOneBit(2 * slots - 1), "power of two");
        refuses(factory, (SizePolicy) slots -> slots <= 16 ? 16 : Integer.MAX_VALUE, "largest capacity");
        refuses(factory, new Fixed(-1, 0), "growAbove");
        refuses(factory, new Fixed(100, -1), "shrinkBelow");
        refuses(factory, new Fixed(5, 0), "largest capacity");
        refuses(factory(table, "fibonacci").with((SizePolicy) slots -> slots), new Fixed(0, 0), "largest capacity");
    }

    @Test
    void anIllegalProbeIsNamed() {
        ContainerFactory crowded = factory("gp").with((Hasher<Object>) (key, seed) -> 0);
        refuses(crowded, (Probe) (hash, attempt, capacity) -> 0, "step 0");
        refuses(crowded, (Probe) (hash, attempt, capacity) -> capacity, "no free slot");
        refuses(factory("gp"), (RangedHash<Object>) (key, attempt, capacity) -> 0, "no free slot");
        refuses(
                factory("gp"),
                (RangedHash<Object>) (key, attempt, capacity) -> attempt == 0 ? 0 : capacity,
                "outside 0 to");
    }

    private static void refuses(ContainerFactory factory, Policy policy, String message) {
        HashedMap<Integer, Integer> map = factory.with(policy).hashedMap();
        Map<Integer, Integer> model = new HashMap<>();
        assertThatIllegalStateException()
                .isThrownBy(() -> IntStream.range(0, 1000).forEach(key -> {
                    map.put(key, key);
                    model.put(key, key);
                }))
                .withMessageContaining("policy ")
                .withMessageContaining(message);
        assertThat(new HashMap<>(map)).isEqualTo(model);
        map.checkInvariants();
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void aTriggerThatAlwaysWantsToShrinkCausesNoThrashing(String table) {
        CountingHasher hasher = new CountingHasher();
        HashedMap<Integer, Integer> map = fill(
                factory(table)
                        .with(hasher, new Fixed(Integer.MAX_VALUE, Integer.MAX_VALUE))
                        .hashedMap(),
                1024);
        hasher.hashes = 0;
        for (int round = 0; round < 1000; round++) {
            map.remove(round);
            map.put(round, round);
        }
        assertThat(hasher.hashes).isLessThan(50 * 1000);
    }

    @Test
    void aStepOfWholeTurnsWrapsToTheSameSlot() {
        Probe lingering = (hash, attempt, capacity) -> attempt == 1 ? 2 * capacity : 1;
        HashedMap<Integer, Integer> map =
                factory("gp, identity").with(lingering).hashedMap();
        map.putAll(Map.of(0, 1, 8, 2));
        assertThat(map).isEqualTo(Map.of(0, 1, 8, 2));
        assertThat(map.statistics().longestProbe()).isEqualTo(3);
    }
}
