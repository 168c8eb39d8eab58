package pbds.policies.std;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pbds.api.policy.Probe;
import pbds.api.policy.SizePolicy;

class TablePoliciesTest {
    private static final long[] HASHES = {0, 1, -1, Long.MIN_VALUE, Long.MAX_VALUE, 0x1234_5678_9ABC_DEF0L};

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7, 1000, 1 << 30, Integer.MAX_VALUE})
    void everyIndexIsInRange(int capacity) {
        for (long hash : HASHES) {
            assertThat(new Mod().index(hash, capacity)).isBetween(0, capacity - 1);
            assertThat(new Fibonacci().index(hash, capacity)).isBetween(0, capacity - 1);
            assertThat(new Mask().index(hash, Integer.highestOneBit(capacity))).isBetween(0, capacity - 1);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 8, 17, 1024})
    void probesReachEverySlotThatTheyPromise(int capacity) {
        for (long hash : HASHES) {
            assertThat(reached(new Linear(), hash, capacity)).isEqualTo(capacity);
            assertThat(reached(new DoubleHash(), hash, capacity)).isEqualTo(capacity);
            assertThat(reached(new Quadratic(), hash, capacity))
                    .isEqualTo(Integer.bitCount(capacity) == 1 ? capacity : (capacity + 1) / 2);
        }
    }

    private static int reached(Probe probe, long hash, int capacity) {
        BitSet seen = new BitSet();
        int slot = 0;
        for (int attempt = 1; attempt <= capacity; attempt++) {
            seen.set(slot);
            assertThat(probe.step(hash, attempt, capacity)).isPositive();
            slot = (slot + probe.step(hash, attempt, capacity)) % capacity;
        }
        return seen.cardinality();
    }

    private static List<Integer> sizes(SizePolicy policy) {
        return Stream.iterate(policy.atLeast(1), size -> size < Integer.MAX_VALUE, size -> policy.atLeast(size + 1))
                .toList();
    }

    @Test
    void sizesGrowGeometricallyAndEndWithoutOverflow() {
        assertThat(sizes(new Exponential(8, 2))).startsWith(8, 16, 32).endsWith(1 << 30);
        assertThat(sizes(new Exponential(3, 1024))).containsExactly(3, 3 << 10, 3 << 20);
        assertThat(sizes(new Prime(1))).startsWith(2, 5, 11, 23, 47, 97);
        assertThat(sizes(new Prime(8)))
                .startsWith(11, 23)
                .allMatch(size -> BigInteger.valueOf(size).isProbablePrime(40) && new Prime(8).atLeast(size) == size)
                .last()
                .matches(size -> size > 1 << 30);
    }

    @Test
    void triggersScaleWithTheCapacity() {
        assertThat(new Load(0.125, 0.75).growAbove(64)).isEqualTo(48);
        assertThat(new Load(0.125, 0.75).shrinkBelow(64)).isEqualTo(8);
        assertThat(new Load(0, 1024).growAbove(1 << 30)).isEqualTo(Integer.MAX_VALUE);
        assertThat(new MaxCollisions(0.5).maxCollisions(1)).isEqualTo(2);
        assertThat(new MaxCollisions(0.5).maxCollisions(1 << 20)).isEqualTo(4);
    }

    @Test
    void aCounterMovesAnEntryAtItsThreshold() {
        assertThat(IntStream.iterate(0, new Counter(3)::onAccess).limit(5)).containsExactly(0, 1, 2, 0, 1);
        assertThat(new Counter(1).onAccess(0)).isZero();
    }
}
