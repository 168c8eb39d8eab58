package pbds.impl.trie;

/**
 * Reads a key as a string of 6-bit digits, so that a fork has at most 64 children whatever the alphabet.
 *
 * <p>The code at an index is the symbol plus one, and 0 past the end of the key: no symbol is taken for the end, and a
 * prefix sorts before its extensions. A code is six digits, the most significant first. A place names one digit of one
 * code, and places ascend in the order in which digits are compared.
 */
final class Digits {
    /** The number of different digits. */
    static final int RADIX = 64;

    /** The place at which equal keys diverge: after every other. */
    static final int NOWHERE = Integer.MAX_VALUE;

    /** The most symbols in a stored key, so that its places fit an {@code int}. */
    static final int MAX_LENGTH = (1 << 28) - 2;

    private static final int DIGIT_BITS = 6;
    private static final int STEP_BITS = 3;
    private static final int LAST_STEP = (1 << STEP_BITS) - 1;

    private Digits() {}

    /** Returns the first place at which two different codes at an index differ. */
    static int place(int index, int code, int otherCode) {
        int highestBit = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(code ^ otherCode);
        return (index << STEP_BITS) | (LAST_STEP - highestBit / DIGIT_BITS);
    }

    /** Returns the index of the symbol that a place is in. */
    static int index(int place) {
        return place >>> STEP_BITS;
    }

    /** Returns the digit at a place, given the code at its index. */
    static int digit(int code, int place) {
        return (code >>> (DIGIT_BITS * (~place & LAST_STEP))) & (RADIX - 1);
    }
}
