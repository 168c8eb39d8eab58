package pbds.bench.workload;

import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;

/** An operation of one contestant, set up on one input. Its answer is a checksum on which all contestants agree. */
public sealed interface Job {
    /**
     * Work to time.
     *
     * @param operations how many one pass does
     * @param passes prepares the next pass, off the clock; the pass returns its answer
     */
    record Timed(int operations, Supplier<LongSupplier> passes) implements Job {}

    /**
     * A container to weigh.
     *
     * @param container the container
     * @param shared what is not counted: the keys, the values, and an empty container that leads to the policies
     * @param entries what to divide the bytes by
     * @param answer the container's size
     */
    record Weighed(Object container, Object shared, int entries, long answer) implements Job {}

    /** {@return a job that times {@code pass} on each thing that {@code prepare} makes} */
    static <T> Job timed(int operations, Supplier<T> prepare, ToLongFunction<T> pass) {
        return new Timed(operations, () -> {
            T prepared = prepare.get();
            return () -> pass.applyAsLong(prepared);
        });
    }
}
