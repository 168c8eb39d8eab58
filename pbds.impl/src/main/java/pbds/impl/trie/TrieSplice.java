package pbds.impl.trie;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

// derive: ObjectNone ObjectLong
/**
 * One split or one join. It builds new forks along the seam, bottom up, beside the old ones; only when all are made does
 * it point their children at them. So it calls no policy, and running out of memory changes nothing.
 */
final class TrieSplice<K extends @Nullable Object, V extends @Nullable Object> {
    private final List<TrieFork<K, V>> made = new ArrayList<>();

    // The children of the fork that is being built.
    private final TrieNode<K, V>[] row = TrieFork.newRow(Digits.RADIX);
    private int width;

    /** Splits a trie after a leaf that is not its last. The two roots are then the tops of the leaves on either side. */
    void cutAfter(TrieLeaf<K, V> leaf) {
        TrieNode<K, V> node = leaf;
        TrieFork<K, V> fork = Objects.requireNonNull(leaf.parent);
        while (fork.rankOf(node) == fork.parts() - 1) {
            node = fork;
            fork = Objects.requireNonNull(fork.parent);
        }
        // The seam runs between two children of this fork, and through one child of each fork above it.
        int kept = fork.rankOf(node) + 1;
        take(fork, 0, kept);
        TrieNode<K, V> low = build(fork.place, fork.firstDigits(kept));
        take(fork, kept, fork.parts());
        TrieNode<K, V> high = build(fork.place, fork.digits ^ fork.firstDigits(kept));
        for (TrieFork<K, V> above = fork.parent; above != null; fork = above, above = above.parent) {
            int rank = above.rankOf(fork);
            take(above, 0, rank);
            row[width++] = low;
            low = build(above.place, above.firstDigits(rank + 1));
            row[width++] = high;
            take(above, rank + 1, above.parts());
            high = build(above.place, above.digits ^ above.firstDigits(rank));
        }
        commit();
        low.setParent(null);
        high.setParent(null);
        leaf.next = null;
    }

    /**
     * Joins two tries by merging the right edge of one with the left edge of the other, and returns the root.
     *
     * @param last the last leaf of the trie with the smaller keys
     * @param first the first leaf of the other
     * @param place where the keys of those two diverge
     * @param digits has the bits of their two digits at that place
     */
    TrieNode<K, V> weld(TrieLeaf<K, V> last, TrieLeaf<K, V> first, int place, long digits) {
        TrieNode<K, V> low = TrieNode.below(place, last);
        TrieNode<K, V> high = TrieNode.below(place, first);
        TrieFork<K, V> left = low.parent();
        TrieFork<K, V> right = high.parent();
        @Nullable TrieNode<K, V> seam = null;
        do {
            if (left != null && left.place == place) {
                take(left, 0, left.parts() - 1);
                digits |= left.digits;
                left = left.parent;
            }
            if (seam == null) {
                row[width++] = low;
                row[width++] = high;
            } else {
                row[width++] = seam;
            }
            if (right != null && right.place == place) {
                take(right, 1, right.parts());
                digits |= right.digits;
                right = right.parent;
            }
            seam = build(place, digits);
            digits = 0;
            place = Math.max(left == null ? -1 : left.place, right == null ? -1 : right.place);
        } while (place >= 0);
        commit();
        last.next = first;
        return seam;
    }

    private void take(TrieFork<K, V> fork, int from, int to) {
        for (int rank = from; rank < to; rank++) {
            row[width++] = fork.subtree(rank);
        }
    }

    /** Makes one subtree of the gathered children. */
    private TrieNode<K, V> build(int place, long digits) {
        if (width != Long.bitCount(digits)) {
            throw new IllegalStateException(
                    "the keys are not where the key access puts them: one was changed in place");
        }
        TrieNode<K, V> node = row[0];
        if (width > 1) {
            TrieFork<K, V> fork = new TrieFork<>(place, digits, row);
            made.add(fork);
            node = fork;
        }
        width = 0;
        return node;
    }

    /** Counts the new forks and gives them their children. It allocates nothing, not even an iterator. */
    private void commit() {
        for (int i = 0; i < made.size(); i++) {
            TrieFork<K, V> fork = made.get(i);
            for (int rank = 0; rank < fork.parts(); rank++) {
                TrieNode<K, V> child = fork.subtree(rank);
                child.setParent(fork);
                fork.count += child.count();
            }
        }
    }
}
