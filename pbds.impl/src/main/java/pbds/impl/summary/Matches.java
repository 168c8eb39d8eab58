package pbds.impl.summary;

import java.util.ConcurrentModificationException;
import java.util.Map;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

// derive: pairs
/** The lazy walk of {@code Summaries.matching}. Its trail holds, at each level, the next part to look at. */
final class Matches<K extends @Nullable Object, V extends @Nullable Object, S extends @Nullable Object>
        extends Spliterators.AbstractSpliterator<Map.Entry<K, V>> {
    private final LiveSummaries<K, V, S> source;
    private final Predicate<? super S> test;
    private Trail<K, V> trail = new Trail<>();
    private Map.@Nullable Entry<K, V> last;
    private int modCount;
    private int shapeCount;
    private boolean started;

    Matches(LiveSummaries<K, V, S> source, Predicate<? super S> test) {
        super(Long.MAX_VALUE, Spliterator.ORDERED | Spliterator.DISTINCT | Spliterator.NONNULL);
        this.source = source;
        this.test = test;
    }

    @Override
    public boolean tryAdvance(Consumer<? super Map.Entry<K, V>> action) {
        long stamp = resume();
        while (trail.depth() > 0) {
            int level = trail.depth() - 1;
            Branch<K, V> branch = trail.branch(level);
            int part = trail.part(level);
            if (part == branch.parts()) {
                trail.pop();
                continue;
            }
            boolean passes = test.test(source.lane.run(branch, part, part + 1));
            source.checkUnchanged(stamp);
            trail.skip(level);
            Branch<K, V> subtree = branch.subtree(part);
            if (passes && subtree != null) {
                trail.push(subtree, 0);
            } else if (passes) {
                last = source.entry(branch, part);
                source.tree.visit(last.getKey());
                action.accept(last);
                return true;
            }
        }
        return false;
    }

    /** Starts the walk, or finds its place again if a lookup has rearranged the nodes. */
    private long resume() {
        Branch<K, V> root = source.summarizer.freshRoot();
        long stamp = source.stamp();
        if (!started) {
            started = true;
            modCount = source.tree.modCount();
            if (root != null && test.test(source.lane.stored(root))) {
                trail.push(root, 0);
            }
            source.checkUnchanged(stamp);
        } else if (modCount != source.tree.modCount()) {
            throw new ConcurrentModificationException();
        } else if (shapeCount != source.tree.shapeCount() && last != null && trail.depth() > 0) {
            trail = source.trail(last.getKey());
            for (int level = 0; level < trail.depth(); level++) {
                trail.skip(level);
            }
        }
        shapeCount = source.tree.shapeCount();
        return stamp;
    }
}
