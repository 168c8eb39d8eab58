package pbds.policies.std;

import pbds.api.policy.Probe;

/** Tries the slots at triangular offsets. They cover a table whose size is a power of two, and half of a prime one. */
record Quadratic() implements Probe {
    @Override
    public int step(long hash, int attempt, int capacity) {
        return attempt;
    }
}
