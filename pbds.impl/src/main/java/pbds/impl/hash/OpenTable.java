package pbds.impl.hash;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pbds.impl.store.EntryRef;
import pbds.impl.store.Location;
import pbds.impl.store.Scan;
import pbds.impl.store.Visitor;
import pbds.impl.type.Keys;
import pbds.impl.type.Values;
import pbds.impl.type.Write;

// derive: pairs
/**
 * Open addressing with the entries in the slots. A kernel adds the search, and the metadata that guides it.
 *
 * <p>Where keys and values have one type they alternate in one array, so that a hit costs one cache miss. A slot without
 * an entry holds the key null or 0. That is a legal key too: it is placed like any other, and {@link #noneSlot} tells its
 * slot from the vacant ones. At least one slot is always empty. Only a rebuild moves an entry.
 */
abstract class OpenTable<K extends @Nullable Object, V extends @Nullable Object> extends HashTable<K, V> {
    static final boolean PAIRED = Keys.IS_OBJECT == Values.IS_OBJECT && Keys.BITS == Values.BITS;
    private static final int SHIFT = PAIRED ? 1 : 0;

    @SuppressWarnings("NullAway.Init") // null while there is no table, and then never read
    private K[] keys;

    @SuppressWarnings("NullAway.Init") // likewise, and null where the values are among the keys
    private V[] values;

    private long @Nullable [] hashes;

    /** Null unless the table is linked. */
    private @Nullable EntryOrder order;

    private int noneSlot = ABSENT;
    int tombstones;

    /**
     * The multiple of 64 at which scans start; they wrap around the end. A scan moves it up towards the first entry, so that taking the
     * first entry again and again does not cross the same vacant slots. Concurrent readers all write the same value.
     */
    private int scanStart;

    OpenTable(HashStrategy<K> strategy) {
        super(strategy);
    }

    /** Returns the slot of a key, or {@link #ABSENT}. */
    abstract int find(K key);

    /** Empties a slot without calling user code. The caller must update {@code size} and {@code modCount}. */
    abstract void erase(int slot);

    /** Stores an absent key in a table without tombstones, or returns false if it finds no free slot. */
    abstract boolean place(K key, V value, long hash);

    /**
     * Places the entries in up to 64 slots of another table, or returns false for lack of a free slot. Each kernel has
     * this loop in its own text, so that the placing in it inlines.
     *
     * @param occupied a bit for each slot from the first
     * @param blockHashes their hashes, likewise; or null if the keys are yet to be hashed
     */
    abstract boolean placeBlock(OpenTable<K, V> source, int first, long occupied, long @Nullable [] blockHashes);

    /** Returns a bit for each occupied slot among the 64 that start at one. */
    abstract long occupancy(int first);

    /** Replaces the metadata with that of an empty table, or with none for 0 positions. */
    abstract void allocateMarks(int positionCount);

    /** Takes over the metadata of a table of the same class. */
    abstract void adoptMarks(OpenTable<K, V> built);

    abstract void wipeMarks();

    abstract boolean isTombstone(int slot);

    /** Checks that a slot's metadata agrees with its contents. */
    abstract void checkSlot(int slot);

    int slotsPerPosition() {
        return 1;
    }

    final int slots() {
        return keys.length >> SHIFT;
    }

    final K keyAt(int slot) {
        return keys[slot << SHIFT];
    }

    @SuppressWarnings("unchecked") // keys and values have one type
    private V[] valueArray() {
        return PAIRED ? (V[]) (Object) keys : values;
    }

    final V valueAt(int slot) {
        return Values.get(valueArray(), (slot << SHIFT) + SHIFT);
    }

    final void setValueAt(int slot, V value) {
        Values.set(valueArray(), (slot << SHIFT) + SHIFT, value);
    }

    /** Returns a slot's stored hash, or a fallback if hashes are not stored. */
    final long hashAt(int slot, long fallback) {
        return hashes == null ? fallback : hashes[slot];
    }

    final boolean isOccupied(int slot) {
        return !Keys.same(keyAt(slot), Keys.none()) || slot == noneSlot;
    }

    final void fill(int slot, K key, V value, long hash) {
        keys[slot << SHIFT] = key;
        setValueAt(slot, value);
        if (hashes != null) {
            hashes[slot] = hash;
        }
        if (order != null) {
            order.append(slot);
        }
        if (Keys.same(key, Keys.none())) {
            noneSlot = slot;
        }
    }

    final void vacate(int slot) {
        keys[slot << SHIFT] = Keys.none();
        if (Values.IS_OBJECT) {
            setValueAt(slot, Values.none());
        }
        if (order != null) {
            order.remove(slot);
        }
        if (slot == noneSlot) {
            noneSlot = ABSENT;
        }
    }

    /** Puts a new entry in a free slot. */
    final void addAt(int slot, K key, V value, long hash) {
        fill(slot, key, value, hash);
        if (size++ == 0) {
            scanStart = slot & -Long.SIZE;
        }
        modCount++;
    }

    /** Returns a slot's value to a call that counts as an access. */
    final V access(int slot) {
        if (accessOrder && Objects.requireNonNull(order).moveLast(slot)) {
            reorderings++;
        }
        return valueAt(slot);
    }

    /** Writes to the value of a present key, and returns the old one. */
    final V mergeAt(int slot, V value, Write write) {
        V old = valueAt(slot);
        V merged = Values.merge(write, old, value);
        access(slot);
        if (write.replaces()) {
            setValueAt(slot, merged);
        }
        return old;
    }

    @Override
    public final void recordAccess(Location at) {
        access(at.offset());
    }

    @Override
    public final void removeAt(Location at) {
        deleteAt(at.offset());
    }

    /** Removes the entry in a slot, which may be {@link #ABSENT}, and returns its value. */
    final @Nullable V deleteAt(int slot) {
        if (slot < 0) {
            return Values.none();
        }
        V old = valueAt(slot);
        K key = keyAt(slot);
        if (size > shrinkBelow || !removeByShrinking(new SlotRef<K, V>(this, slot))) {
            erase(slot);
            size--;
            modCount++;
        }
        strategy.forget(key);
        return old;
    }

    @Override
    public final @Nullable EntryRef<K, V> locate(K key) {
        int slot = find(key);
        return slot < 0 ? null : new SlotRef<K, V>(this, slot);
    }

    @Override
    public final EntryRef<K, V> revisit(Location at) {
        return new SlotRef<K, V>(this, at.offset());
    }

    @Override
    public final Location end(boolean last) {
        EntryOrder links = Objects.requireNonNull(order);
        return new SlotRef<K, V>(this, last ? links.last() : links.first());
    }

    @Override
    @SuppressWarnings("NullAway") // see the fields
    final void allocate(TableSize to) {
        int slots = to.positions * slotsPerPosition();
        K[] newKeys = slots == 0 ? null : Keys.newArray(slots << SHIFT);
        V[] newValues = slots == 0 || PAIRED ? null : Values.newArray(slots);
        long[] newHashes = slots == 0 || !strategy.storesHashes ? null : new long[slots];
        EntryOrder newOrder = slots == 0 || !strategy.linked ? null : new EntryOrder(slots);
        allocateMarks(to.positions); // the last step that can fail
        keys = newKeys;
        values = newValues;
        hashes = newHashes;
        order = newOrder;
        noneSlot = ABSENT;
        tombstones = 0;
        scanStart = 0;
    }

    @Override
    final void wipe() {
        for (int slot = 0; slot < slots(); slot++) {
            keys[slot << SHIFT] = Keys.none();
            setValueAt(slot, Values.none());
        }
        if (order != null) {
            order.clear();
        }
        wipeMarks();
        noneSlot = ABSENT;
        tombstones = 0;
    }

    @Override
    final boolean relocate(TableSize to, Rehash<K, V> rehash) {
        OpenTable<K, V> built = (OpenTable<K, V>) fresh();
        built.strategy = rehash.strategy;
        built.salt = rehash.salt;
        built.open(to);
        int skipped = rehash.dropped == null ? ABSENT : rehash.dropped.offset();
        if (!built.placeAll(this, skipped, rehash.keepsHashes ? hashes : null)
                || (rehash.adds && !built.place(rehash.key, rehash.value, rehash.hashOfAdded()))) {
            return false;
        }
        adoptMarks(built);
        keys = built.keys;
        values = built.values;
        hashes = built.hashes;
        order = built.order;
        noneSlot = built.noneSlot;
        tombstones = 0;
        scanStart = 0;
        return true;
    }

    /** Places all entries of another table but for one slot's. Going by blocks avoids a mispredicted branch a slot. */
    private boolean placeAll(OpenTable<K, V> source, int skipped, long @Nullable [] known) {
        if (source.size == 0 || source.order != null) {
            return placeInOrder(source, skipped, known);
        }
        long[] blockHashes = Keys.IS_OBJECT || known != null ? new long[Math.min(Long.SIZE, source.slots())] : null;
        for (int first = 0; first < source.slots(); first += Long.SIZE) {
            long occupied = source.occupancy(first) & ~((skipped & -Long.SIZE) == first ? 1L << skipped : 0);
            if (blockHashes != null && known == null) {
                strategy.hashBlock(source.keys, first, SHIFT, occupied, salt, blockHashes);
            } else if (blockHashes != null && known != null) {
                System.arraycopy(known, first, blockHashes, 0, Math.min(Long.SIZE, known.length - first));
            }
            if (!placeBlock(source, first, occupied, blockHashes)) {
                return false;
            }
        }
        return true;
    }

    private boolean placeInOrder(OpenTable<K, V> source, int skipped, long @Nullable [] known) {
        for (int left = source.size, slot = EntryOrder.END; left > 0; left--) {
            slot = source.linkedAfter(slot);
            K key = source.keyAt(slot);
            if (slot != skipped
                    && !place(key, source.valueAt(slot), known == null ? strategy.hash(key, salt) : known[slot])) {
                return false;
            }
        }
        return true;
    }

    @Override
    final boolean copyFrom(HashTable<K, V> source, TableSize to) {
        open(to);
        return placeAll((OpenTable<K, V>) source, ABSENT, null);
    }

    @Override
    final boolean hasTooManyTombstones() {
        return tombstones != 0 && tombstones >= slots() - size - tombstones;
    }

    @Override
    final double implausiblePath() {
        return FloodDefense.implausibleRun(size + tombstones, slots());
    }

    final int scanStart() {
        return scanStart;
    }

    final void startScansAt(int block) {
        if (block != scanStart) {
            scanStart = block;
        }
    }

    /** Returns the start of the 64 slots that a scan visits after those that start at one. */
    final int blockAfter(int block) {
        return block + Long.SIZE < slots() ? block + Long.SIZE : 0;
    }

    /** Returns the slot that follows another in a linked table, or its first after {@link EntryOrder#END}. */
    final int linkedAfter(int slot) {
        return Objects.requireNonNull(order).after(slot);
    }

    @Override
    public final void each(Visitor<K, V> visitor) {
        for (SlotScan<K, V> scan = new SlotScan<>(this); scan.hasNext(); scan.checkUnchanged()) {
            scan.advance();
            visitor.visit(scan.key(), scan.value());
        }
    }

    @Override
    public final Scan<K, V> scan() {
        return new SlotScan<K, V>(this);
    }

    @Override
    final void checkStorage() {
        int entries = 0;
        int buried = 0;
        for (int slot = 0; slot < slots(); slot++) {
            if (isOccupied(slot)) {
                entries++;
                config.require(
                        hashes == null || hashes[slot] == strategy.hash(keyAt(slot), salt), HashAudit.STALE_HASH);
            } else {
                buried += isTombstone(slot) ? 1 : 0;
                config.require(!Values.IS_OBJECT || Values.isNone(valueAt(slot)), "a vacant slot holds a value");
            }
            checkSlot(slot);
        }
        config.require(entries == size, HashAudit.WRONG_SIZE);
        config.require(buried == tombstones, HashAudit.WRONG_TOMBSTONES);
        config.require(entries + buried < slots(), "no slot is empty");
        config.require(order == null || order.isSound(size), HashAudit.BROKEN_ORDER);
    }
}
