package pbds.policies.std;

import pbds.api.policy.Probe;

/** Tries the next slot. */
record Linear() implements Probe {
    @Override
    public int step(long hash, int attempt, int capacity) {
        return 1;
    }

    @Override
    public boolean isLinear() {
        return true;
    }
}
