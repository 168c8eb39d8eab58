package pbds.policies.std;

import org.jspecify.annotations.Nullable;
import pbds.api.policy.NodeUpdate;

/** The least or the greatest value in natural order; of equal ones, the first. Null values do not count. */
@SuppressWarnings("NullAway") // it does not see that the summary type is nullable
record Extreme(boolean greatest) implements NodeUpdate<@Nullable Object, @Nullable Object, @Nullable Object> {
    @Override
    public @Nullable Object empty() {
        return null;
    }

    @Override
    public @Nullable Object of(@Nullable Object key, @Nullable Object value) {
        if (value != null && !(value instanceof Comparable<?>)) {
            throw new ClassCastException((greatest ? "max" : "min") + " compares values, but a "
                    + value.getClass().getName() + " is not Comparable");
        }
        return value;
    }

    @Override
    public @Nullable Object combine(@Nullable Object left, @Nullable Object right) {
        if (left == null || right == null) {
            return left == null ? right : left;
        }
        @SuppressWarnings("unchecked") // values that cannot be compared with each other throw here
        int order = ((Comparable<Object>) left).compareTo(right);
        return (greatest ? order < 0 : order > 0) ? right : left;
    }
}
