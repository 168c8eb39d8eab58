package pbds.policies.std;

import org.jspecify.annotations.Nullable;
import pbds.api.policy.NodeUpdate;

/** The sum of any numbers, with null as 0. Its last digits depend on the shape of the tree. */
record DoubleSum() implements NodeUpdate.OfDouble<@Nullable Object, @Nullable Object> {
    @Override
    public double emptyDouble() {
        return 0;
    }

    @Override
    public double doubleOf(@Nullable Object key, @Nullable Object value) {
        return value == null ? 0 : Sum.number("double_sum", value).doubleValue();
    }

    @Override
    public double doubleOfPrimitives(int key, int value) {
        return value;
    }

    @Override
    public double doubleOfPrimitives(long key, long value) {
        return (double) value;
    }

    @Override
    public double combineDoubles(double left, double right) {
        return left + right;
    }
}
