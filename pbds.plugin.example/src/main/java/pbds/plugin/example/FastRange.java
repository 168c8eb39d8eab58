package pbds.plugin.example;

import pbds.api.policy.RangeHashing;

/** Lemire's reduction: the hash as a fraction of 1, times the capacity. It needs a hasher that fills the high bits. */
record FastRange() implements RangeHashing {
    @Override
    public int index(long hash, int capacity) {
        return (int) (((hash >>> 32) * capacity) >>> 32);
    }
}
