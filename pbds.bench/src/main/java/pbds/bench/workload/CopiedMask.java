package pbds.bench.workload;

import java.util.List;
import pbds.api.Registry;
import pbds.api.policy.PolicyDefinition;
import pbds.api.policy.RangeHashing;

/** The standard {@code mask} as a stranger would write it, to show what being a plugin costs. */
public final class CopiedMask implements RangeHashing {
    private CopiedMask() {}

    /** {@return the registry with this policy in it, as {@code copied_mask}} */
    public static Registry addTo(Registry registry) {
        return registry.plus(() -> List.of(PolicyDefinition.of(
                "copied_mask", RangeHashing.class, "the low bits of the hash", arguments -> new CopiedMask())));
    }

    @Override
    public int index(long hash, int capacity) {
        return (int) hash & (capacity - 1);
    }

    @Override
    public boolean needsPowerOfTwo() {
        return true;
    }
}
