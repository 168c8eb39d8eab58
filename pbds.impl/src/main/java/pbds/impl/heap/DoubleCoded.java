package pbds.impl.heap;

import pbds.api.Container;
import pbds.api.ContainerFactory;
import pbds.impl.serial.SerialForm;
import pbds.impl.store.Prototype;

/**
 * A heap of {@code double}s, kept as {@code long} codes that order as {@link Double#compare} does. Coding once on the way
 * in and out is cheaper than treating NaN and the two zeros in each comparison.
 */
@SuppressWarnings("serial") // replaced by its serial form
abstract class DoubleCoded<H extends PrimitiveHeap> implements Container, Prototype {
    final H codes;

    DoubleCoded(H codes) {
        this.codes = codes;
    }

    static long encode(double value) {
        return flipNegative(Double.doubleToLongBits(value));
    }

    static double decode(long code) {
        return Double.longBitsToDouble(flipNegative(code));
    }

    private static long flipNegative(long bits) {
        return bits ^ ((bits >> 63) >>> 1);
    }

    public final int size() {
        return codes.size();
    }

    public final boolean isEmpty() {
        return codes.isEmpty();
    }

    @Override
    public final ContainerFactory factory() {
        return codes.factory();
    }

    @Override
    public final void checkInvariants() {
        codes.checkInvariants();
    }

    final Object writeReplace() {
        return SerialForm.of(this);
    }
}
