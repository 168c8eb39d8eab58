package pbds.impl.hash;

/**
 * One size of a table, with the trigger's answers for it.
 *
 * @param capacity the size policy's answer, which users see
 * @param positions the number of home positions: slots, chains or groups
 * @param limit the most entries that it holds
 */
record Extent(int capacity, int positions, int limit, int shrinkBelow, int maxCollisions) {
    /** The extent of a table that is not allocated. */
    static final Extent NONE = new Extent(0, 0, 0, 0, Integer.MAX_VALUE);
}
