package pbds.impl.hash;

/**
 * Arithmetic on a group: eight control bytes in a {@code long}. A byte is 0 for an empty slot, so that a new array needs
 * no filling; {@code 0x40} for a tombstone; and the high bit with a 7-bit tag for an entry. A query answers with the high
 * bit of each byte that fits.
 */
final class Groups {
    static final int SLOTS = 8;
    static final long EMPTY = 0;
    static final long TOMBSTONE = 0x40;

    private static final long LOW_BITS = 0x0101010101010101L;
    private static final long HIGH_BITS = 0x8080808080808080L;

    /** Odd, and unrelated to the golden ratio that range hashing may multiply by. */
    private static final long TAG_MULTIPLIER = 0xD6E8FEB86659FD93L;

    private Groups() {}

    /** Returns how many groups it takes to have some slots. */
    static int covering(int slots) {
        return (slots + SLOTS - 1) / SLOTS;
    }

    /** Returns an entry's control byte. It draws on the whole hash, as the home group may use up either end. */
    static long tag(long hash) {
        return ((hash * TAG_MULTIPLIER) >>> 57) | 0x80;
    }

    /** Finds the entries with a tag. A borrow may add an entry above a true match, but never a free slot. */
    static long matching(long group, long tag) {
        long difference = group ^ (tag * LOW_BITS);
        return (difference - LOW_BITS) & ~difference & HIGH_BITS;
    }

    static long empty(long group) {
        return ~(group | (group << 1)) & HIGH_BITS;
    }

    /** Finds the empty slots and the tombstones. */
    static long free(long group) {
        return ~group & HIGH_BITS;
    }

    /** Returns the table's slot for the first byte of an answer about a group. */
    static int slot(int groupIndex, long answer) {
        return groupIndex * SLOTS + (Long.numberOfTrailingZeros(answer) >>> 3);
    }

    /** Returns the index of a slot's group. */
    static int of(int slot) {
        return slot >>> 3;
    }

    // A shift takes its distance modulo 64, which reduces a table's slot to its place in the group.
    static long control(long group, int slot) {
        return (group >>> (slot << 3)) & 0xFF;
    }

    /** Puts a tag in the first byte of an answer, which is empty. */
    static long filled(long group, long answer, long tag) {
        return group | (tag << (Long.numberOfTrailingZeros(answer) - 7));
    }

    /** Returns a bit for each entry. The product moves each byte's high bit to the top byte. */
    static long occupancy(long group) {
        return ((group & HIGH_BITS) * 0x0002040810204081L) >>> 56;
    }

    static long with(long group, int slot, long control) {
        return (group & ~(0xFFL << (slot << 3))) | (control << (slot << 3));
    }
}
