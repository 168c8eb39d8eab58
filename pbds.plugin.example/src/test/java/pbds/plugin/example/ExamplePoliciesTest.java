package pbds.plugin.example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class ExamplePoliciesTest {
    @Test
    void fastrangeScalesTheHashToTheCapacity() {
        assertThat(LongStream.of(0, Long.MIN_VALUE, -1).mapToInt(hash -> new FastRange().index(hash, 1000)))
                .containsExactly(0, 500, 999);
    }

    @Test
    void shiftMaskSpreadsAlignedKeys() {
        assertThat(LongStream.range(0, 256)
                        .map(key -> new ShiftMask(8).index(key << 8, 256))
                        .distinct())
                .hasSize(256);
    }

    @Test
    void dnaKeepsAlphabeticalOrderAndRefusesOtherLetters() {
        assertThat(IntStream.range(0, 4).map(i -> new Dna().symbol("ACGT", i))).containsExactly(0, 1, 2, 3);
        assertThatThrownBy(() -> new Dna().symbol("AN", 1)).hasMessageContaining("'N' at 1");
    }

    @Test
    void anIntervalHoldsAtLeastOnePoint() {
        assertThat(new Interval(1, 2)).isLessThan(new Interval(1, 3)).isGreaterThan(new Interval(0, 9));
        assertThatThrownBy(() -> new Interval(2, 2)).isInstanceOf(IllegalArgumentException.class);
    }
}
