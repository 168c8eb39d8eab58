package pbds.api;

/** Which changes a {@link Cursor} survives. None survives {@code clear}, {@code split} or {@code join}. */
public enum Invalidation {
    /** It survives until an entry is added or removed, or a table is resized. */
    BASIC,
    /** It survives every change but the removal of its own entry. */
    POINT,
    /** As {@link #POINT}, and it still steps in key order. */
    RANGE
}
