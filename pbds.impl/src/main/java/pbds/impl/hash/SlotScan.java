package pbds.impl.hash;

import org.jspecify.annotations.Nullable;
import pbds.impl.store.Scan;

// derive: pairs
/**
 * A pass over an {@link OpenTable}. Unless the table is linked, it takes the occupancy of 64 slots at a time, because a branch
 * on each slot would often be mispredicted. A removal moves no other entry, and leaves the removed slot's own links as they
 * were.
 */
final class SlotScan<K extends @Nullable Object, V extends @Nullable Object> extends Scan<K, V> {
    private final OpenTable<K, V> table;
    private final boolean linked;
    private int slot = EntryOrder.END;
    private int left;

    /** The first of the 64 slots that are being visited. */
    private int block;

    /** A bit for each of those that is occupied and still to come. */
    private long pending;

    SlotScan(OpenTable<K, V> table) {
        super(table.scanStamp());
        this.table = table;
        linked = table.strategy.linked;
        left = table.size;
    }

    @Override
    public boolean hasNext() {
        return left > 0;
    }

    @Override
    protected void advance() {
        if (linked) {
            slot = table.linkedAfter(slot);
        } else {
            if (pending == 0) {
                enterNextBlock();
            }
            slot = block + Long.numberOfTrailingZeros(pending);
            pending &= pending - 1;
        }
        left--;
    }

    private void enterNextBlock() {
        boolean starting = slot == EntryOrder.END;
        block = starting ? table.scanStart() : table.blockAfter(block);
        while ((pending = table.occupancy(block)) == 0) {
            block = table.blockAfter(block);
        }
        if (starting) {
            table.startScansAt(block);
        }
    }

    @Override
    public K key() {
        return table.keyAt(slot);
    }

    @Override
    public V value() {
        return table.valueAt(slot);
    }

    @Override
    public Object anchor() {
        return table;
    }

    @Override
    public int offset() {
        return slot;
    }

    @Override
    protected void removeCurrent() {
        K key = key();
        table.erase(slot);
        table.removedByScan(key);
    }

    @Override
    protected int modCount() {
        return table.scanStamp();
    }
}
