package pbds.bench.workload;

/** Sums up a sequence so that its order matters. The C++ driver computes the same. */
final class Checksum {
    private long value;

    void add(long next) {
        value = fold(value, next);
    }

    long value() {
        return value;
    }

    static long fold(long sum, long next) {
        return Long.rotateLeft(sum, 1) + next;
    }

    /** {@return the bits at the end of a word that are the same in UTF-16 and in UTF-8} */
    static int mark(String word) {
        return word.charAt(word.length() - 1) & 63;
    }
}
