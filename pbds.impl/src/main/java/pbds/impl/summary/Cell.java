package pbds.impl.summary;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The summaries of one node. The first primitive one has a field of its own, as most containers keep just one. */
public final class Cell {
    private boolean fresh;
    private long first;
    private final long[] numbers;
    private final @Nullable Object[] objects;

    private static final long[] NO_NUMBERS = {};
    private static final Object[] NO_OBJECTS = {};

    Cell(int numberSlots, int objectSlots) {
        numbers = numberSlots > 1 ? new long[numberSlots - 1] : NO_NUMBERS;
        objects = objectSlots > 0 ? new Object[objectSlots] : NO_OBJECTS;
    }

    /** Marks a node's summaries stale, and lets go of them, as they may refer to a removed value. */
    public static void invalidate(@Nullable Cell cell) {
        if (cell != null) {
            cell.fresh = false;
            Arrays.fill(cell.objects, null);
        }
    }

    /** Returns whether a node's summaries are up to date. The ancestors of a stale node are stale too. */
    public static boolean isFresh(@Nullable Cell cell) {
        return cell != null && cell.fresh;
    }

    void markFresh() {
        fresh = true;
    }

    long getLong(int slot) {
        return slot == 0 ? first : numbers[slot - 1];
    }

    void setLong(int slot, long summary) {
        if (slot == 0) {
            first = summary;
        } else {
            numbers[slot - 1] = summary;
        }
    }

    double getDouble(int slot) {
        return Double.longBitsToDouble(getLong(slot));
    }

    void setDouble(int slot, double summary) {
        setLong(slot, Double.doubleToRawLongBits(summary));
    }

    @Nullable
    Object getObject(int slot) {
        return objects[slot];
    }

    void setObject(int slot, @Nullable Object summary) {
        objects[slot] = summary;
    }
}
