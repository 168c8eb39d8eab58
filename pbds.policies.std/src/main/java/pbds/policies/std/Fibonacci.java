package pbds.policies.std;

import pbds.api.policy.RangeHashing;

/** Knuth's multiplicative method: the fractional part of the hash over the golden ratio, scaled to any capacity. */
record Fibonacci() implements RangeHashing {
    @Override
    public int index(long hash, int capacity) {
        return (int) ((((hash * Mix.GOLDEN) >>> 32) * capacity) >>> 32);
    }
}
