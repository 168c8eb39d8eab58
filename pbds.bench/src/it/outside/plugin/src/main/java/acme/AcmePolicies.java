package acme;

import java.util.List;
import pbds.api.policy.PolicyDefinition;
import pbds.api.policy.PolicyProvider;
import pbds.api.policy.RangeHashing;

public final class AcmePolicies implements PolicyProvider {
    private record Floor() implements RangeHashing {
        @Override
        public int index(long hash, int capacity) {
            return Math.floorMod(hash, capacity);
        }
    }

    @Override
    public List<PolicyDefinition> policies() {
        return List.of(PolicyDefinition.of("floor", RangeHashing.class, "the floor modulus", arguments -> new Floor()));
    }
}
