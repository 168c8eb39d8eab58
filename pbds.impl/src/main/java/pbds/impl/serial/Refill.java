package pbds.impl.serial;

import java.math.BigInteger;
import pbds.api.Container;
import pbds.api.HashedContainer;
import pbds.api.Tag;

/** Puts the entries that were read into a new container, in the order that suits its structure. */
final class Refill {
    private static final double GOLDEN_SECTION = 0.618;

    private Refill() {}

    @SuppressWarnings("NullAway") // the container took the same nulls before it was written
    static void run(Container container, Entries entries, Column keys, Column values, int size) {
        if (size == 0) {
            return;
        }
        String descriptor = container.factory().descriptor();
        Tag tag = container.factory().traits().tag();
        long index = 0;
        int step = 1;
        if (tag == Tag.List.UPDATE || descriptor.contains(" list(")) {
            // A list takes new entries at its front; a multimap's secondary may be one too.
            index = size - 1L;
            step = size - 1;
        } else if (container instanceof HashedContainer table) {
            // In the order of a table with the same unsalted hash, they would pile up in one part of the new table.
            step = coprimeTo(size);
            if (descriptor.contains(" manual")) {
                table.resize((int) Math.min(2L * size, 1 << 29));
            }
        }
        for (int added = 0; added < size; added++, index = (index + step) % size) {
            try {
                entries.add().accept(keys.get((int) index), values.get((int) index));
            } catch (RuntimeException e) {
                // When a node update throws, the entry stands, as it did in the container that was written.
                if (entries.size().getAsInt() != added + 1) {
                    throw e;
                }
            }
        }
    }

    private static int coprimeTo(int size) {
        int step = (int) (size * GOLDEN_SECTION);
        while (BigInteger.valueOf(step).gcd(BigInteger.valueOf(size)).intValue() != 1) {
            step++;
        }
        return step;
    }
}
