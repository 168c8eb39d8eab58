package pbds.impl.trie;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import pbds.impl.store.Plan;
import pbds.impl.type.Keys;

// derive: ObjectNone ObjectLong
/** Checks the invariants that {@link Patricia} states. */
@SuppressWarnings("ReferenceEquality") // nodes have identity only
final class TrieCheck {
    private TrieCheck() {}

    static <K extends @Nullable Object, V extends @Nullable Object> void run(Patricia<K, V> trie, Plan plan) {
        TrieNode<K, V> root = trie.root;
        if (root == null) {
            return;
        }
        plan.require(root.parent() == null, "the root has a parent");
        Deque<TrieFork<K, V>> pending = new ArrayDeque<>();
        Deque<TrieFork<K, V>> linked = new ArrayDeque<>();
        if (root instanceof TrieFork<K, V> fork) {
            pending.push(fork);
        }
        while (!pending.isEmpty()) {
            linked.push(pending.pop());
            checkLinks(linked.element(), pending, plan);
        }
        // Only now is it safe to walk down to the leaves.
        for (TrieFork<K, V> fork : linked) {
            checkKeys(trie, fork, plan);
        }
        plan.require(TrieNode.last(root).next == null, "the chain of leaves runs past the last one");
    }

    private static <K extends @Nullable Object, V extends @Nullable Object> void checkLinks(
            TrieFork<K, V> fork, Deque<TrieFork<K, V>> pending, Plan plan) {
        plan.require(fork.isPacked(), "a fork does not have one child for each of two or more digits");
        int count = 0;
        for (int rank = 0; rank < fork.parts(); rank++) {
            TrieNode<K, V> child = fork.subtree(rank);
            plan.require(child.parent() == fork, "a node does not know its parent");
            count += child.count();
            if (child instanceof TrieFork<K, V> inner) {
                plan.require(inner.place > fork.place, "a fork is not at a later place than its parent");
                pending.push(inner);
            }
        }
        plan.require(count == fork.count, "a fork's count is not the number of its leaves");
    }

    private static <K extends @Nullable Object, V extends @Nullable Object> void checkKeys(
            Patricia<K, V> trie, TrieFork<K, V> fork, Plan plan) {
        long digits = 0;
        for (int rank = 1; rank < fork.parts(); rank++) {
            TrieLeaf<K, V> left = TrieNode.last(fork.subtree(rank - 1));
            TrieLeaf<K, V> right = TrieNode.first(fork.subtree(rank));
            plan.require(left.next == right, "the chain of leaves is out of order");
            if (trie.divergence(left.key, right.key) != fork.place) {
                throw trie.inconsistent();
            }
            if (trie.natural && !ascend(left.key, right.key)) {
                throw plan.illegal(trie.access, "claims to order naturally, but compareTo disagrees with its symbols");
            }
            digits |= (1L << trie.digit(left.key, fork.place)) | (1L << trie.digit(right.key, fork.place));
        }
        if (digits != fork.digits) {
            throw trie.inconsistent();
        }
    }

    private static boolean ascend(@Nullable Object a, @Nullable Object b) {
        return a instanceof Comparable<?> && b != null && Keys.compare(a, b) < 0;
    }
}
