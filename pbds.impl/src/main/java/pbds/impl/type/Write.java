package pbds.impl.type;

/** What an insertion does to the value of a key that is already there. */
public enum Write {
    /** Replaces it. */
    PUT,
    /** Leaves it. */
    KEEP,
    /** Adds to it; for primitive values only. */
    ADD
}
