package pbds.impl.summary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

// derive: pairs
/** A path down from the root: at each level, a node and one of its parts. */
public final class Trail<K extends @Nullable Object, V extends @Nullable Object> {
    private final List<Branch<K, V>> branches = new ArrayList<>();
    private int[] parts = new int[10];

    Trail() {}

    /** Goes one level down. */
    public void push(Branch<K, V> branch, int part) {
        if (depth() == parts.length) {
            parts = Arrays.copyOf(parts, parts.length * 2);
        }
        parts[depth()] = part;
        branches.add(branch);
    }

    void pop() {
        branches.remove(depth() - 1);
    }

    int depth() {
        return branches.size();
    }

    Branch<K, V> branch(int level) {
        return branches.get(level);
    }

    int part(int level) {
        return parts[level];
    }

    /** Moves one level on to its next part. */
    void skip(int level) {
        parts[level]++;
    }
}
