package pbds.policies.std;

import pbds.api.policy.RangeHashing;

/** The remainder of the hash, taken as unsigned. */
record Mod() implements RangeHashing {
    @Override
    public int index(long hash, int capacity) {
        return (int) Long.remainderUnsigned(hash, capacity);
    }

    @Override
    public boolean prefersPrime() {
        return true;
    }
}
