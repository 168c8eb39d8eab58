package pbds.bench.workload;

import java.util.concurrent.ThreadLocalRandom;

/**
 * {@code hash(gp, mask)} for longs with every policy written into the loops: the speed that a table with no policies
 * would have. It has the same layout, mixing and loads, and no views, iterators or defence against flooding.
 */
final class InlinedLongMap {
    private static final int SMALLEST = 8;

    private final long salt = ThreadLocalRandom.current().nextLong();
    /** Keys at even indexes, each followed by its value. Key 0 marks a free slot, so its own entry is kept aside. */
    private long[] table = new long[2 * SMALLEST];

    private int size;
    private boolean hasZero;
    private long zeroValue;

    int size() {
        return hasZero ? size + 1 : size;
    }

    int capacity() {
        return table.length / 2;
    }

    long get(long key) {
        if (key == 0) {
            return zeroValue;
        }
        long[] slots = table;
        int mask = slots.length - 1;
        for (int at = home(key) & mask; slots[at] != 0; at = (at + 2) & mask) {
            if (slots[at] == key) {
                return slots[at + 1];
            }
        }
        return 0;
    }

    void put(long key, long value) {
        if (key == 0) {
            hasZero = true;
            zeroValue = value;
            return;
        }
        long[] slots = table;
        int at = locate(slots, key);
        slots[at + 1] = value;
        if (slots[at] == 0) {
            slots[at] = key;
            if (++size > capacity() / 8 * 5) {
                rehash(slots.length * 2);
            }
        }
    }

    void remove(long key) {
        if (key == 0) {
            hasZero = false;
            zeroValue = 0;
            return;
        }
        long[] slots = table;
        int mask = slots.length - 1;
        int gap = locate(slots, key);
        if (slots[gap] == 0) {
            return;
        }
        for (int at = (gap + 2) & mask; slots[at] != 0; at = (at + 2) & mask) {
            if (((at - home(slots[at])) & mask) >= ((at - gap) & mask)) {
                slots[gap] = slots[at];
                slots[gap + 1] = slots[at + 1];
                gap = at;
            }
        }
        slots[gap] = 0;
        if (--size < capacity() / 8 && capacity() > SMALLEST) {
            rehash(slots.length / 2);
        }
    }

    /** {@return the index of the key, or of the free slot where it belongs} */
    private int locate(long[] slots, long key) {
        int mask = slots.length - 1;
        int at = home(key) & mask;
        while (slots[at] != 0 && slots[at] != key) {
            at = (at + 2) & mask;
        }
        return at;
    }

    private int home(long key) {
        long x = key ^ salt;
        x = (x ^ (x >>> 33)) * 0x9E3779B97F4A7C15L;
        x = (x ^ (x >>> 32)) * 0xD6E8FEB86659FD93L;
        return (int) (x ^ (x >>> 32)) << 1;
    }

    private void rehash(int length) {
        long[] old = table;
        long[] slots = new long[length];
        for (int from = 0; from < old.length; from += 2) {
            if (old[from] != 0) {
                int to = locate(slots, old[from]);
                slots[to] = old[from];
                slots[to + 1] = old[from + 1];
            }
        }
        table = slots;
    }
}
