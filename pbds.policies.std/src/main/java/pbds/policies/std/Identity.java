package pbds.policies.std;

import pbds.api.policy.Hasher;

/** A key's own value: all 64 bits of a {@code Long}, and the {@code hashCode} of anything else. */
record Identity() implements Hasher<Object> {
    @Override
    public long hash(Object key, long seed) {
        return key instanceof Long value ? value : key.hashCode();
    }

    @Override
    public long hashInt(int key, long seed) {
        return key;
    }

    @Override
    public long hashLong(long key, long seed) {
        return key;
    }
}
