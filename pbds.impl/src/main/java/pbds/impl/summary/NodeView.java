package pbds.impl.summary;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pbds.api.Node;

// derive: pairs
/** A user's read-only view of one node, or of the absent root of an empty container. */
final class NodeView<K extends @Nullable Object, V extends @Nullable Object, S extends @Nullable Object>
        implements Node<K, V, S> {
    private final LiveSummaries<K, V, S> source;
    private final @Nullable Branch<K, V> branch;
    private final long stamp;

    NodeView(LiveSummaries<K, V, S> source, @Nullable Branch<K, V> branch) {
        this.source = source;
        this.branch = branch;
        this.stamp = source.stamp();
    }

    @Override
    public S summary() {
        source.checkUnchanged(stamp);
        return branch == null || source.summarizer.freshRoot() == null
                ? source.lane.policy.empty()
                : source.lane.stored(branch);
    }

    @Override
    public List<Map.Entry<K, V>> entries() {
        source.checkUnchanged(stamp);
        List<Map.Entry<K, V>> entries = new ArrayList<>();
        for (int part = 0; branch != null && part < branch.parts(); part++) {
            if (branch.subtree(part) == null) {
                entries.add(source.entry(branch, part));
            }
        }
        return Collections.unmodifiableList(entries);
    }

    @Override
    public List<Node<K, V, S>> children() {
        source.checkUnchanged(stamp);
        List<Node<K, V, S>> children = new ArrayList<>();
        for (int part = 0; branch != null && part < branch.parts(); part++) {
            Branch<K, V> subtree = branch.subtree(part);
            if (subtree != null) {
                children.add(new NodeView<>(source, subtree));
            }
        }
        return Collections.unmodifiableList(children);
    }

    @Override
    public int leadingChildren() {
        source.checkUnchanged(stamp);
        int part = 0;
        while (branch != null && part < branch.parts() && branch.subtree(part) != null) {
            part++;
        }
        return part;
    }
}
