package pbds.impl.multiset;

import org.jspecify.annotations.Nullable;
import pbds.api.policy.NodeUpdate;

/** The node updates that a multiset keeps for itself. */
enum Sum implements NodeUpdate.OfLong<@Nullable Object, Long> {
    /** The number of distinct elements, which gives the views of the element set their sizes. */
    DISTINCT,
    /** The number of copies. */
    COPIES;

    @Override
    public long emptyLong() {
        return 0;
    }

    @Override
    public long longOf(@Nullable Object element, Long copies) {
        return this == COPIES ? copies : 1;
    }

    @Override
    public long combineLongs(long left, long right) {
        return left + right;
    }

    @Override
    public boolean countsEntries() {
        return this == DISTINCT;
    }
}
