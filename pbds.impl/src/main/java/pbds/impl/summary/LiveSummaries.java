package pbds.impl.summary;

import java.util.AbstractMap;
import java.util.ConcurrentModificationException;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import pbds.api.Node;
import pbds.api.Summaries;
import pbds.impl.type.Boxed;
import pbds.impl.type.Values;

// derive: pairs
/** The queries over one lane. */
final class LiveSummaries<K extends @Nullable Object, V extends @Nullable Object, S extends @Nullable Object>
        implements Summaries<K, V, S> {
    final Summarizable<K, V> tree;
    final Summarizer<K, V> summarizer;
    final Lane<K, V, S> lane;

    LiveSummaries(Summarizable<K, V> tree, Summarizer<K, V> summarizer, Lane<K, V, S> lane) {
        this.tree = tree;
        this.summarizer = summarizer;
        this.lane = lane;
    }

    @Override
    public S total() {
        Branch<K, V> root = summarizer.freshRoot();
        return root == null ? lane.policy.empty() : lane.stored(root);
    }

    @Override
    public S before(@Boxed K key) {
        tree.visit(key);
        return summarizer.freshRoot() == null ? lane.policy.empty() : leftOf(lane.policy.empty(), trail(key), 0);
    }

    @Override
    public S range(@Boxed K from, @Boxed K to) {
        if (tree.compareKeys(from, to) > 0) {
            throw new IllegalArgumentException("the range starts at " + from + ", after its end " + to);
        }
        tree.visit(from);
        tree.visit(to);
        S summary = lane.policy.empty();
        if (summarizer.freshRoot() == null) {
            return summary;
        }
        Trail<K, V> low = trail(from);
        Trail<K, V> high = trail(to);
        int fork = 0;
        while (fork < low.depth() - 1 && fork < high.depth() - 1 && low.part(fork) == high.part(fork)) {
            fork++;
        }
        // Up the low trail to the fork, across the fork's node, and down the high trail.
        for (int level = low.depth() - 1; level >= fork; level--) {
            Branch<K, V> branch = low.branch(level);
            int start = level == low.depth() - 1 ? low.part(level) : low.part(level) + 1;
            int end = level == fork ? high.part(level) : branch.parts();
            if (start > end) {
                return lane.policy.empty(); // both ends are in one gap, which the trails reached in different ways
            }
            summary = extend(summary, branch, start, end);
        }
        return leftOf(summary, high, fork + 1);
    }

    Trail<K, V> trail(K key) {
        Trail<K, V> trail = new Trail<>();
        tree.trace(key, trail);
        return trail;
    }

    /** Adds all that is to the left of a trail, from one level down. */
    private S leftOf(S start, Trail<K, V> trail, int firstLevel) {
        S summary = start;
        for (int level = firstLevel; level < trail.depth(); level++) {
            summary = extend(summary, trail.branch(level), 0, trail.part(level));
        }
        return summary;
    }

    private S extend(S summary, Branch<K, V> branch, int from, int to) {
        return from == to ? summary : lane.policy.combine(summary, lane.run(branch, from, to));
    }

    @Override
    public Map.@Nullable Entry<K, V> seek(Predicate<? super S> reached) {
        Branch<K, V> branch = summarizer.freshRoot();
        long stamp = stamp();
        if (branch == null || !reached.test(lane.stored(branch))) {
            return null;
        }
        S running = lane.policy.empty();
        int part = 0;
        while (true) {
            checkUnchanged(stamp);
            // The node as a whole passed, so its last part is taken untested: rounding must not lose the answer.
            if (part < branch.parts() - 1) {
                S extended = extend(running, branch, part, part + 1);
                if (!reached.test(extended)) {
                    running = extended;
                    part++;
                    continue;
                }
                checkUnchanged(stamp);
            }
            Branch<K, V> subtree = branch.subtree(part);
            if (subtree == null) {
                Map.Entry<K, V> found = entry(branch, part);
                tree.visit(found.getKey());
                return found;
            }
            branch = subtree;
            part = 0;
        }
    }

    @Override
    public Stream<Map.Entry<K, V>> matching(Predicate<? super S> test) {
        return StreamSupport.stream(new Matches<K, V, S>(this, Objects.requireNonNull(test)), false);
    }

    @Override
    public Node<K, V, S> root() {
        return new NodeView<>(this, summarizer.freshRoot());
    }

    Map.Entry<K, V> entry(Branch<K, V> branch, int part) {
        @Boxed K key = branch.keyAt(part);
        return new AbstractMap.SimpleImmutableEntry<>(key, Values.box(key, branch.valueAt(part)));
    }

    /** Returns a number that stays the same for as long as the nodes do. */
    long stamp() {
        return (long) tree.modCount() << Integer.SIZE | Integer.toUnsignedLong(tree.shapeCount());
    }

    void checkUnchanged(long stamp) {
        if (stamp() != stamp) {
            throw new ConcurrentModificationException("the container's nodes have changed");
        }
    }
}
