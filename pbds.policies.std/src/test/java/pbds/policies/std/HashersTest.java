package pbds.policies.std;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Random;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import pbds.api.policy.Hasher;
import pbds.api.policy.RangeHashing;

class HashersTest {
    private static final long SEED = 7;

    static List<Hasher<Object>> hashers() {
        return List.of(
                new Mix(),
                Mix.of(OptionalLong.of(3)),
                new Identity(),
                new Sip(OptionalLong.empty()),
                new Sip(OptionalLong.of(3)));
    }

    /** The key and the message of the SipHash paper's appendix: the bytes 0, 1, 2, and so on. */
    private static SipHash paperKey() {
        return new SipHash(0x0706050403020100L, 0x0f0e0d0c0b0a0908L);
    }

    private static byte[] message(int length) {
        byte[] bytes = new byte[length];
        IntStream.range(0, length).forEach(i -> bytes[i] = (byte) i);
        return bytes;
    }

    @Test
    void sipHashGivesThePublishedVector() {
        assertThat(paperKey().ofBytes(message(15))).isEqualTo(0xa129ca6149be45e5L);
    }

    @Test
    void sipHashReadsLongsAndCharsAsLittleEndianBytes() {
        assertThat(paperKey().ofLong(0x0706050403020100L)).isEqualTo(paperKey().ofBytes(message(8)));
        assertThat(paperKey().ofLongs(0x0706050403020100L, 0x0f0e0d0c0b0a0908L))
                .isEqualTo(paperKey().ofBytes(message(16)));
        for (int length = 0; length <= 256; length += 2) {
            String text = ByteBuffer.wrap(message(length))
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .asCharBuffer()
                    .toString();
            assertThat(paperKey().ofChars(text)).isEqualTo(paperKey().ofBytes(message(length)));
        }
    }

    @ParameterizedTest
    @MethodSource("hashers")
    void unboxedKeysHashAsBoxedOnesDo(Hasher<Object> hasher) {
        for (long key : new long[] {0, 1, -1, Integer.MIN_VALUE, Long.MIN_VALUE, 0x1_0000_0001L}) {
            assertThat(hasher.hashLong(key, SEED)).isEqualTo(hasher.hash(key, SEED));
            assertThat(hasher.hashInt((int) key, SEED)).isEqualTo(hasher.hash((int) key, SEED));
        }
        assertThat(hasher.hash(0x1_0000_0001L, SEED)).isNotEqualTo(hasher.hash(0L, SEED));
    }

    @Test
    void aSeedTakesThePlaceOfTheSaltInTheFallbackToo() {
        Hasher<Object> seeded = Mix.of(OptionalLong.of(3));
        assertThat(seeded.hash("a", 1)).isEqualTo(new Mix().hash("a", 3)).isNotEqualTo(new Mix().hash("a", 1));
        assertThat(seeded.keyedFallback().hash("a", 1))
                .isEqualTo(new Sip(OptionalLong.of(3)).hash("a", 2))
                .isNotEqualTo(new Sip(OptionalLong.of(1)).hash("a", 1));
    }

    @Test
    void theSaltAloneDoesNotGiveAwayAnUnseededSip() {
        Hasher<Object> sip = new Sip(OptionalLong.empty());
        assertThat(sip.hash("a", 3))
                .isEqualTo(new Mix().keyedFallback().hash("a", 3))
                .isNotEqualTo(sip.hash("a", 1))
                .isNotEqualTo(new Sip(OptionalLong.of(3)).hash("a", 3));
    }

    @Test
    void theFallbackTellsApartKeysWithOneHashCode() {
        Hasher<Object> fallback = new Mix().keyedFallback();
        Map.of(
                        "Aa",
                        "BB",
                        new UUID(1, 2),
                        new UUID(2, 1),
                        0.0,
                        Double.longBitsToDouble(0x1_0000_0001L),
                        BigInteger.valueOf(31),
                        BigInteger.ONE.shiftLeft(32))
                .forEach((a, b) -> {
                    assertThat(a).hasSameHashCodeAs(b);
                    assertThat(fallback.hash(a, SEED)).isNotEqualTo(fallback.hash(b, SEED));
                });
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 0x1_0000_0001L})
    void mixSpreadsKeysOfAnyStrideOverBothEndsOfTheHash(long pattern) {
        for (long seed : new Random(SEED).longs(30).toArray()) {
            for (int shift = 0; shift <= 52; shift++) {
                BitSet low = new BitSet();
                BitSet high = new BitSet();
                for (long key = 0; key < 4096; key++) {
                    long hash = new Mix().hashLong((key * pattern) << shift, seed);
                    low.set((int) hash & 4095);
                    high.set((int) (hash >>> 52));
                }
                // Chance fills 1 - 1/e of the slots: 2589, give or take 20.
                assertThat(Math.min(low.cardinality(), high.cardinality()))
                        .as("shift %d, seed %d", shift, seed)
                        .isGreaterThan(2470);
            }
        }
    }

    @Test
    void identityCollapsesUnderMaskButNotUnderModOrFibonacci() {
        assertThat(slotsUsed(new Mask(), 256)).isEqualTo(1);
        assertThat(slotsUsed(new Mod(), 257)).isEqualTo(256);
        assertThat(slotsUsed(new Fibonacci(), 256)).isGreaterThan(128);
    }

    private static long slotsUsed(RangeHashing range, int capacity) {
        return LongStream.range(0, 256)
                .map(key -> range.index(new Identity().hashLong(key << 8, SEED), capacity))
                .distinct()
                .count();
    }
}
