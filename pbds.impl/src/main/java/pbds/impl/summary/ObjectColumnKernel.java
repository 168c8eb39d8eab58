package pbds.impl.summary;

import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;
import pbds.api.policy.NodeUpdate;

/** The column of a node update whose summaries are objects. It folds in the same way as {@link LongColumnKernel}. */
@SuppressWarnings({"unchecked", "NullAway"}) // only this column writes its slot, and a summary may be null
final class ObjectColumnKernel<S extends @Nullable Object> extends SummaryColumn<S> {
    ObjectColumnKernel(NodeUpdate<@Nullable Object, @Nullable Object, S> policy, int slot) {
        super(policy, slot);
    }

    static MethodHandles.Lookup lookup() {
        return MethodHandles.lookup();
    }

    @Override
    S total(SummaryNode node) {
        NodeSummaries summaries = node.summaries();
        return summaries == null ? entry(node, 0) : (S) summaries.at(slot).object;
    }

    @Override
    S slice(SummaryNode node, int from, int to) {
        NodeSummaries summaries = node.summaries();
        if (summaries == null || !(summaries.at(slot) instanceof WideSummaries wide)) {
            return foldParts(node, from, to);
        }
        int firstBlock = wide.blocksOf(from);
        int endBlock = to == node.parts() ? wide.blocksOf(to) : to >> wide.shift();
        if (firstBlock >= endBlock) {
            return foldParts(node, wide, from, to);
        }
        S summary = foldStored(wide, firstBlock, endBlock);
        int start = firstBlock << wide.shift();
        int end = endBlock << wide.shift();
        if (from < start) {
            summary = combine(foldParts(node, wide, from, start), summary);
        }
        return end < to ? combine(summary, foldParts(node, wide, end, to)) : summary;
    }

    @Override
    S combine(S left, S right) {
        return policy.combine(left, right);
    }

    private S foldParts(SummaryNode node, WideSummaries wide, int from, int to) {
        return wide.holdsSubtrees
                ? foldStored(wide, wide.blocks + from, wide.blocks + to)
                : foldEntries(node, from, to);
    }

    /**
     * Takes up to four summaries in each step. Escape analysis removes the results within a step, but not one that a loop
     * carries to the next.
     */
    private S foldStored(WideSummaries wide, int from, int to) {
        S[] stored = (S[]) wide.objects;
        int i = endOfFirstStep(from, to);
        S summary = switch (i - from) {
            case 1 -> stored[from];
            case 2 -> combine(stored[from], stored[from + 1]);
            case 3 -> combine(combine(stored[from], stored[from + 1]), stored[from + 2]);
            default -> fourStored(stored, from);
        };
        for (; i < to; i = advance(i, 4)) {
            summary = combine(summary, fourStored(stored, i));
        }
        return summary;
    }

    private S fourStored(S[] stored, int from) {
        return combine(combine(stored[from], stored[from + 1]), combine(stored[from + 2], stored[from + 3]));
    }

    private S foldEntries(SummaryNode node, int from, int to) {
        int i = endOfFirstStep(from, to);
        S summary = switch (i - from) {
            case 1 -> entry(node, from);
            case 2 -> twoEntries(node, from);
            case 3 -> combine(twoEntries(node, from), entry(node, from + 2));
            default -> combine(twoEntries(node, from), twoEntries(node, from + 2));
        };
        for (; i < to; i = advance(i, 4)) {
            summary = combine(summary, combine(twoEntries(node, i), twoEntries(node, i + 2)));
        }
        return summary;
    }

    private S twoEntries(SummaryNode node, int from) {
        return combine(entry(node, from), entry(node, from + 1));
    }

    /** The first step takes one to four summaries, so that a multiple of four is left. */
    private static int endOfFirstStep(int from, int to) {
        return from + 1 + ((to - from - 1) & 3);
    }

    private S foldParts(SummaryNode node, int from, int to) {
        S summary = part(node, from);
        for (int part = from + 1; part < to; part++) {
            summary = combine(summary, part(node, part));
        }
        return summary;
    }

    private S part(SummaryNode node, int part) {
        SummaryNode subtree = node.subtree(part);
        return subtree == null ? entry(node, part) : total(subtree);
    }

    private S entry(SummaryNode node, int part) {
        return policy.of(node.boxedKey(part), node.boxedValue(part));
    }

    @Override
    void recompute(SummaryNode node, NodeSummaries summaries) {
        NodeSummaries own = summaries.at(slot);
        int parts = node.parts();
        if (!(summaries instanceof WideSummaries marks && own instanceof WideSummaries wide)) {
            own.object = foldParts(node, 0, parts);
            return;
        }
        int end = Math.min(marks.staleTo, parts);
        for (int part = marks.staleFrom; wide.holdsSubtrees && part < end; part++) {
            wide.objects[wide.blocks + part] = part(node, part);
        }
        int shift = wide.shift();
        for (int block = marks.staleFrom >> shift; block << shift < end; block++) {
            wide.objects[block] = foldParts(node, wide, block << shift, Math.min((block + 1) << shift, parts));
        }
        wide.object = foldStored(wide, 0, wide.blocksOf(parts));
    }

    @Override
    void admit(@Nullable Object key, @Nullable Object value) {
        S unused = policy.of(key, value);
    }
}
