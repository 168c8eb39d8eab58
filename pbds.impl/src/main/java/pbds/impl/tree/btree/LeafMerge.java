package pbds.impl.tree.btree;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pbds.impl.tree.MergeRule;
import pbds.impl.type.Abbreviator;
import pbds.impl.type.Keys;
import pbds.impl.type.Values;
import pbds.impl.type.Write;

// derive: pairs
/**
 * Merges the leaves of two B+trees straight into new leaves. It orders object keys by the abbreviations that the leaves
 * already hold, and copies those, so it reads a key only on a tie that is not exact. It takes a step for each entry.
 *
 * <p>Which side comes next is unpredictable, so it is never branched on. One loop lists the rows to keep, until a leaf on
 * either side ends or the new one is full, and a second loop copies them.
 */
final class LeafMerge<K extends @Nullable Object, V extends @Nullable Object> {
    // A pick packs our slot, their slot, and the side with the smaller key, which is BOTH if the keys are equal.
    private static final int SLOT_MASK = 0xFFF;
    private static final int THEIR_SLOT_SHIFT = 12;
    private static final int SIDE_SHIFT = 24;
    private static final int BOTH = 0;
    private static final int OURS = 1;
    private static final int THEIRS = 2;

    private final BTree<K, V> tree;
    private final @Nullable Abbreviator abbreviator;
    private final @Nullable Write shared;

    /** Has a bit for each of the three sides whose keys are kept. */
    private final int keptSides;

    private final int[] picks;
    private final List<Page<K, V>> leaves = new ArrayList<>();
    private LeafPage<K, V> last;
    private int ourSlot;
    private int theirSlot;

    /** Prepares a merge for a tree. Object keys must have abbreviations without prefixes, of the same kind in both trees. */
    LeafMerge(BTree<K, V> tree, @Nullable Abbreviator abbreviator, MergeRule rule) {
        this.tree = tree;
        this.abbreviator = abbreviator;
        shared = rule.shared();
        keptSides =
                (shared != null ? 1 << BOTH : 0) | (rule.ours() ? 1 << OURS : 0) | (rule.theirs() ? 1 << THEIRS : 0);
        picks = new int[tree.pages.order];
        last = new LeafPage<K, V>(tree.pages.order, abbreviator);
        leaves.add(last);
    }

    /** Merges two chains of leaves, and returns the root of the result, or null if that is empty. */
    @Nullable
    Page<K, V> run(LeafPage<K, V> ourFirst, LeafPage<K, V> theirFirst) {
        LeafPage<K, V> ours = ourFirst;
        LeafPage<K, V> theirs = theirFirst;
        while (ours != null && theirs != null) {
            int count = pick(ours, theirs, last.isFull() ? picks.length : picks.length - last.size);
            if (count > 0) {
                copyPicks(ours, theirs, count);
            }
            if (ourSlot >= ours.size) {
                ours = ours.next;
                ourSlot = 0;
            }
            if (theirSlot >= theirs.size) {
                theirs = theirs.next;
                theirSlot = 0;
            }
        }
        appendRest(isKept(OURS) == 1 ? ours : null, ourSlot);
        appendRest(isKept(THEIRS) == 1 ? theirs : null, theirSlot);
        return finish();
    }

    private int isKept(int side) {
        return (keptSides >> side) & 1;
    }

    /** Advances through two leaves, lists up to some number of rows in {@link #picks}, and returns how many. */
    private int pick(LeafPage<K, V> ours, LeafPage<K, V> theirs, int room) {
        Abbreviator inexact = abbreviator == null || abbreviator.isAlwaysExact() ? null : abbreviator;
        int i = ourSlot;
        int j = theirSlot;
        int count = 0;
        while (i < ours.size && j < theirs.size && count < room) {
            long a = numberAt(ours, i);
            long b = numberAt(theirs, j);
            if (inexact != null && a == b && !inexact.isExact(a, 0)) {
                a = tree.compareKeys(ours.keys[i], theirs.keys[j]);
                b = 0;
            }
            int less = isLess(a, b);
            int greater = isLess(b, a);
            int side = less * OURS + greater * THEIRS;
            picks[count] = side << SIDE_SHIFT | j << THEIR_SLOT_SHIFT | i;
            count += isKept(side);
            i += 1 - greater;
            j += 1 - less;
        }
        ourSlot = i;
        theirSlot = j;
        return count;
    }

    private static int isLess(long a, long b) {
        return a < b ? 1 : 0;
    }

    @SuppressWarnings({"unchecked", "cast"}) // an array of a generic class, which some variants are not
    private void copyPicks(LeafPage<K, V> ours, LeafPage<K, V> theirs, int count) {
        LeafPage<K, V>[] sources = (LeafPage<K, V>[]) new LeafPage<?, ?>[] {ours, theirs};
        LeafPage<K, V> leaf = leafWithRoom();
        K[] keys = leaf.keys;
        long[] abbreviations = leaf.abbreviations;
        int start = leaf.size;
        for (int index = 0; index < count; index++) {
            int pick = picks[index];
            int fromTheirs = pick >> (SIDE_SHIFT + 1); // 1 for THEIRS alone
            LeafPage<K, V> source = sources[fromTheirs];
            int slot = (pick >> (fromTheirs * THEIR_SLOT_SHIFT)) & SLOT_MASK;
            keys[start + index] = source.keys[slot];
            if (Keys.IS_OBJECT) {
                abbreviations[start + index] = source.abbreviations[slot];
            }
            V value = source.valueAt(slot);
            if (!Values.IS_NONE && shared != null && shared.replaces() && pick >> SIDE_SHIFT == BOTH) {
                value = Values.merge(shared, value, theirs.valueAt((pick >> THEIR_SLOT_SHIFT) & SLOT_MASK));
            }
            Values.set(leaf.values, start + index, value);
        }
        leaf.size = start + count;
    }

    @SuppressWarnings("NullAway") // only the primitive variants widen
    private long numberAt(LeafPage<K, V> leaf, int slot) {
        return Keys.IS_OBJECT ? leaf.abbreviations[slot] : Keys.widen(leaf.keys[slot]);
    }

    private void appendRest(@Nullable LeafPage<K, V> first, int start) {
        int slot = start;
        for (LeafPage<K, V> source = first; source != null; source = source.next, slot = 0) {
            while (slot < source.size) {
                LeafPage<K, V> leaf = leafWithRoom();
                int rows = Math.min(source.size - slot, leaf.keys.length - leaf.size);
                source.copy(slot, leaf, leaf.size, rows);
                leaf.size += rows;
                slot += rows;
            }
        }
    }

    private LeafPage<K, V> leafWithRoom() {
        if (last.isFull()) {
            LeafPage<K, V> next = new LeafPage<>(last.size, abbreviator);
            LeafPage.link(last, next);
            leaves.add(next);
            last = next;
        }
        return last;
    }

    private @Nullable Page<K, V> finish() {
        if (last.size == 0) {
            return null;
        }
        if (last.previous == null) {
            last.resize(last.size);
        } else if (last.size < last.minimum()) {
            last.previous.giveTo(last, last.minimum() - last.size);
        }
        return PageLoad.stack(leaves, tree.pages.weighted);
    }
}
