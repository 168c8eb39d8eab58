package pbds.plugin.example;

import pbds.api.policy.RangeHashing;

/** Masks the hash after dropping low bits that are the same in every key, as in aligned addresses. */
record ShiftMask(int bits) implements RangeHashing {
    ShiftMask {
        if (bits < 0 || bits >= Long.SIZE) {
            throw new IllegalArgumentException("bits must be from 0 to 63");
        }
    }

    @Override
    public int index(long hash, int capacity) {
        return (int) (hash >>> bits) & (capacity - 1);
    }

    @Override
    public boolean needsPowerOfTwo() {
        return true;
    }
}
