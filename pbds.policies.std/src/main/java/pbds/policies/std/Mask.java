package pbds.policies.std;

import pbds.api.policy.RangeHashing;

/** The low bits of the hash. */
record Mask() implements RangeHashing {
    @Override
    public int index(long hash, int capacity) {
        return (int) hash & (capacity - 1);
    }

    @Override
    public boolean needsPowerOfTwo() {
        return true;
    }
}
