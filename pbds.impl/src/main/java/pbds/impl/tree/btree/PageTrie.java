package pbds.impl.tree.btree;

import java.util.Objects;
import pbds.impl.type.Abbreviator;

/**
 * A blind trie over the strings of one page (Ferragina and Grossi, "The String B-Tree", 1999). It takes the place of the
 * abbreviations where most of those tie, as they do when a page holds several groups of paths, URLs or qualified names. A
 * search looks only at the characters at which the page's keys branch, and then reads one key.
 *
 * <p>Node {@code i} stands for the boundary between rows {@code i - 1} and {@code i}, and is packed into {@code
 * abbreviations[i]}; element 0 is unused. A node holds its <i>depth</i>, the length of the prefix that the two keys share;
 * the {@link Abbreviator#symbolAt symbol} of the later key at that depth; and a link to each side. The nodes form a binary
 * search tree by index, in which no node is deeper than its children. A link is the distance to the child, so that adding or
 * removing a row changes only the links on one path. A link of 0 leads to the row on that side.
 *
 * <p>A depth and a symbol depend on two keys alone, and the links on the depths alone. No method allocates.
 */
final class PageTrie {
    /** The depth between two equal keys, which a sorted list may hold. */
    private static final int EQUAL = Integer.MAX_VALUE;

    private static final int RIGHT = 0;
    private static final int LEFT = Byte.SIZE;
    private static final int LINK_MASK = 0xFF;
    private static final int SYMBOL_SHIFT = 2 * Byte.SIZE;
    private static final int DEPTH_SHIFT = SYMBOL_SHIFT + Abbreviator.SYMBOL_BITS;
    private static final long LINKS = (1L << SYMBOL_SHIFT) - 1;

    private PageTrie() {}

    /**
     * Searches the first rows of a page, and returns a {@link SearchResult}.
     *
     * @param known a prefix that the key shares with the page's greatest key
     */
    static int search(AbbreviatedPage page, Abbreviator order, int end, String key, int known) {
        long[] nodes = page.abbreviations;
        int row = closestRow(nodes, page.trieRoot, order, key);
        String closest = text(page, row);
        if (end == page.size && key.equals(closest)) {
            return SearchResult.of(row, 0, 0);
        }
        int shared = order.commonPrefix(key, closest, known, EQUAL);
        int sign = order.symbolAt(key, shared) - order.symbolAt(closest, shared);
        // The key lies before or after all the rows that share more with the closest one than it does.
        if (sign <= 0) {
            while (row > 0 && depth(nodes[row]) > shared) {
                row--;
            }
        } else {
            do {
                row++;
            } while (row < page.size && depth(nodes[row]) > shared);
            // The search goes on below that row. In a leaf, an insertion wants the closest row's prefix instead.
            shared = row < page.size && end < page.size ? depth(nodes[row]) : shared;
        }
        int slot = sign == 0 && row < end ? row : ~Math.min(row, end);
        return SearchResult.of(slot, Math.min(shared, Short.MAX_VALUE), 0);
    }

    /** Returns a row that shares as long a prefix with a key as any. Choosing a child takes no branch. */
    private static int closestRow(long[] nodes, int root, Abbreviator order, String key) {
        int index = root;
        while (true) {
            long node = nodes[index];
            int before = (order.symbolAt(key, depth(node)) - symbol(node)) >> 31;
            int distance = link(node, before & LEFT);
            if (distance == 0) {
                return index + before;
            }
            index += (distance ^ before) - before;
        }
    }

    /** Builds the trie anew after the keys in a range of rows have changed. An empty range marks a removal. */
    static void rebuild(AbbreviatedPage page, int from, int to) {
        for (int index = Math.max(from, 1); index <= to && index < page.size; index++) {
            page.abbreviations[index] = boundary(page, index);
        }
        relink(page);
    }

    /** Follows the replacement of a row's key. */
    static void replace(AbbreviatedPage page, int slot) {
        long[] nodes = page.abbreviations;
        boolean reshaped = false;
        for (int index = Math.max(slot, 1); index <= slot + 1 && index < page.size; index++) {
            long node = boundary(page, index);
            reshaped |= depth(node) != depth(nodes[index]);
            nodes[index] = node | (nodes[index] & LINKS);
        }
        if (reshaped) {
            relink(page);
        }
    }

    /**
     * Prepares the insertion of a row into a leaf that has room, and moves the nodes. It reads only the key that the search
     * for the slot has just read.
     *
     * @param known a prefix that the key shares with some key of the page
     */
    static void insert(AbbreviatedPage page, int slot, String key, int known) {
        Abbreviator order = Objects.requireNonNull(page.abbreviator);
        long[] nodes = page.abbreviations;
        int row = closestRow(nodes, page.trieRoot, order, key);
        String closest = text(page, row);
        // The new node lies on the side of the closest row, and the other boundary of the new row is an old node.
        boolean joinsPrevious = row < slot;
        int added = joinsPrevious ? slot : slot + 1;
        long node = joinsPrevious ? boundary(order, closest, key, known) : boundary(order, key, closest, known);

        // Indexes are those before the nodes move; 0 stands for a row.
        int parent = 0;
        int below = page.trieRoot;
        while (below != 0 && depth(nodes[below]) <= depth(node)) {
            if (parent != 0) {
                attach(nodes, parent, raised(below, added) - raised(parent, added));
            }
            parent = below;
            below = child(nodes, parent, parent < added ? RIGHT : LEFT);
        }
        if (parent != 0) {
            attach(nodes, parent, added - raised(parent, added));
        }
        System.arraycopy(nodes, added, nodes, added + 1, page.size - added);
        nodes[added] = node;
        if (below != 0) {
            attach(nodes, added, raised(below, added) - added);
        }
        page.trieRoot = (short) (parent == 0 ? added : raised(page.trieRoot, added));
    }

    /** Prepares the removal of a row from a leaf that has three or more, and moves the nodes. It reads no key. */
    static void remove(AbbreviatedPage page, int slot) {
        long[] nodes = page.abbreviations;
        // The node that links to the row goes, and its other child takes its place.
        int removed = slot > 0 && link(nodes[slot], RIGHT) == 0 ? slot : slot + 1;
        int heir = child(nodes, removed, removed == slot ? LEFT : RIGHT);
        for (int parent = page.trieRoot; parent != removed; ) {
            int side = parent < removed ? RIGHT : LEFT;
            int child = child(nodes, parent, side);
            int next = child == removed ? heir : child;
            int distance = next == 0 ? 0 : Math.abs(lowered(next, removed) - lowered(parent, removed));
            nodes[parent] = withLink(nodes[parent], side, distance);
            parent = child;
        }
        if (removed > slot && slot > 0 && depth(nodes[slot]) == depth(nodes[removed])) {
            nodes[slot] = (nodes[removed] & ~LINKS) | (nodes[slot] & LINKS);
        }
        System.arraycopy(nodes, removed + 1, nodes, removed, page.size - removed - 1);
        page.trieRoot = (short) lowered(page.trieRoot == removed ? heir : page.trieRoot, removed);
    }

    private static int raised(int index, int added) {
        return index >= added ? index + 1 : index;
    }

    private static int lowered(int index, int removed) {
        return index > removed ? index - 1 : index;
    }

    /** Returns how many rows share a number of characters with the previous one, beyond those that all rows share. */
    static int rowsSharing(AbbreviatedPage page, int characters) {
        int common = depth(page.abbreviations[page.trieRoot]);
        int count = 0;
        for (int index = 1; index < page.size; index++) {
            count += depth(page.abbreviations[index]) - common >= characters ? 1 : 0;
        }
        return count;
    }

    /** Returns whether the nodes describe the page's keys and are linked as they should be. */
    static boolean isValid(AbbreviatedPage page) {
        return isValid(page, page.trieRoot, 1, page.size - 1, 0);
    }

    private static boolean isValid(AbbreviatedPage page, int index, int first, int last, int leastDepth) {
        if (index < first || index > last) {
            return false;
        }
        long node = page.abbreviations[index];
        int left = child(page.abbreviations, index, LEFT);
        int right = child(page.abbreviations, index, RIGHT);
        return (node & ~LINKS) == boundary(page, index)
                && depth(node) >= leastDepth
                && (index == first ? left == 0 : isValid(page, left, first, index - 1, depth(node)))
                && (index == last ? right == 0 : isValid(page, right, index + 1, last, depth(node)));
    }

    /**
     * Links the nodes in linear time, as a Cartesian tree of their depths. The algorithm's stack is the tree's right edge,
     * in which each node's right link holds its parent's index until the node is popped.
     */
    private static void relink(AbbreviatedPage page) {
        long[] nodes = page.abbreviations;
        int top = 0;
        int popped = 0;
        for (int index = 1; index <= page.size; index++) {
            long level = index < page.size ? level(nodes, index) : Long.MIN_VALUE;
            popped = 0;
            while (top != 0 && level(nodes, top) > level) {
                int parent = link(nodes[top], RIGHT);
                nodes[top] = withLink(nodes[top], RIGHT, popped == 0 ? 0 : popped - top);
                popped = top;
                top = parent;
            }
            if (index < page.size) {
                nodes[index] = withLink(withLink(nodes[index], LEFT, popped == 0 ? 0 : index - popped), RIGHT, top);
                top = index;
            }
        }
        page.trieRoot = (short) popped;
    }

    /** Orders nodes by depth. Among equally deep ones, rounder indexes come first, so that they form a balanced tree. */
    private static long level(long[] nodes, int index) {
        return (long) depth(nodes[index]) * Byte.SIZE - Integer.numberOfTrailingZeros(index);
    }

    /** Returns a node without its links. */
    private static long boundary(AbbreviatedPage page, int index) {
        return boundary(Objects.requireNonNull(page.abbreviator), text(page, index - 1), text(page, index), 0);
    }

    private static long boundary(Abbreviator order, String previous, String key, int known) {
        int shared = order.commonPrefix(previous, key, known, EQUAL);
        int symbol = order.symbolAt(key, shared);
        long depth = symbol == order.symbolAt(previous, shared) ? EQUAL : shared;
        return depth << DEPTH_SHIFT | (long) symbol << SYMBOL_SHIFT;
    }

    private static String text(AbbreviatedPage page, int row) {
        return (String) Objects.requireNonNull(page.boxedKey(row));
    }

    private static int depth(long node) {
        return (int) (node >>> DEPTH_SHIFT);
    }

    private static int symbol(long node) {
        return (int) (node >>> SYMBOL_SHIFT) & ((1 << Abbreviator.SYMBOL_BITS) - 1);
    }

    private static int link(long node, int side) {
        return (int) (node >>> side) & LINK_MASK;
    }

    /** Returns the index of a node's child, or 0 if a row is on that side. */
    private static int child(long[] nodes, int index, int side) {
        int distance = link(nodes[index], side);
        return distance == 0 ? 0 : index + (side == LEFT ? -distance : distance);
    }

    private static long withLink(long node, int side, int distance) {
        return (node & ~((long) LINK_MASK << side)) | (long) distance << side;
    }

    /** Gives a node a child at an offset, whose sign tells the side. */
    private static void attach(long[] nodes, int index, int offset) {
        nodes[index] = withLink(nodes[index], offset < 0 ? LEFT : RIGHT, Math.abs(offset));
    }
}
