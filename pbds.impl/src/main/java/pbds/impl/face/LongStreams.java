package pbds.impl.face;

import java.util.Iterator;
import java.util.PrimitiveIterator;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.IntSupplier;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.StreamSupport;

// derive: Int
/** Iterators and streams of {@code long}s over a container. */
final class LongStreams {
    private LongStreams() {}

    /** Returns a stream that does not look at the container before its terminal operation. */
    static LongStream of(Supplier<PrimitiveIterator.OfLong> items, IntSupplier size, int characteristics) {
        return StreamSupport.longStream(
                () -> Spliterators.spliterator(items.get(), size.getAsInt(), characteristics),
                characteristics | Spliterator.SUBSIZED,
                false);
    }

    /** Returns an iterator over what {@code read} gives at each step of a scan. */
    static PrimitiveIterator.OfLong values(Iterator<?> scan, Runnable step, LongSupplier read) {
        return new PrimitiveIterator.OfLong() {
            @Override
            public boolean hasNext() {
                return scan.hasNext();
            }

            @Override
            public long nextLong() {
                step.run();
                return read.getAsLong();
            }

            @Override
            public void remove() {
                scan.remove();
            }
        };
    }
}
