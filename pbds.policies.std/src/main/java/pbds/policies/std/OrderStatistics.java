package pbds.policies.std;

import org.jspecify.annotations.Nullable;
import pbds.api.policy.NodeUpdate;

/** The number of entries. */
record OrderStatistics() implements NodeUpdate.OfLong<@Nullable Object, @Nullable Object> {
    @Override
    public boolean countsEntries() {
        return true;
    }

    @Override
    public long emptyLong() {
        return 0;
    }

    @Override
    public long longOf(@Nullable Object key, @Nullable Object value) {
        return 1;
    }

    @Override
    public long longOfPrimitives(int key, int value) {
        return 1;
    }

    @Override
    public long longOfPrimitives(long key, long value) {
        return 1;
    }

    @Override
    public long combineLongs(long left, long right) {
        return left + right;
    }
}
