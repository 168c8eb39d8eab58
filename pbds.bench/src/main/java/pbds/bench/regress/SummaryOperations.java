package pbds.bench.regress;

import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pbds.api.Node;
import pbds.api.Summaries;
import pbds.api.Summarized;
import pbds.api.policy.NodeUpdate;
import pbds.api.policy.Policy;

/** Every query of {@link Summaries}, against a left-to-right fold of the model's entries. */
final class SummaryOperations {
    /** A node update, with its name in the descriptor, or null if it was given in code. */
    record Update(@Nullable String name, NodeUpdate<Object, Object, Object> policy) {
        @SuppressWarnings("unchecked") // the domain holds only keys and values that the policy takes
        static Update of(@Nullable String name, Policy policy) {
            return new Update(name, (NodeUpdate<Object, Object, Object>) policy);
        }

        @SuppressWarnings("unchecked") // the form's domain fixes the types
        Summaries<Object, Object, Object> in(Side side) {
            Summarized<Object, Object> container = (Summarized<Object, Object>) side.container;
            return name == null ? container.summaries(policy) : container.summaries(name, Object.class);
        }

        Object fold(Stream<Map.Entry<Object, Object>> entries) {
            return entries.map(entry -> policy.of(entry.getKey(), entry.getValue()))
                    .collect(
                            () -> new Object[] {policy.empty()},
                            (sum, next) -> sum[0] = policy.combine(sum[0], next),
                            (a, b) -> {})[0];
        }

        void checkTotal(Side side) {
            Object total = in(side).total();
            Object expected = fold(side.entries().stream());
            Mismatch.require(
                    Answers.near(total, expected),
                    "%s is %s, but the entries give %s",
                    line().then("total"),
                    total,
                    expected);
        }

        Line line() {
            return Line.of("summaries", name == null ? policy.getClass().getSimpleName() : name);
        }
    }

    private final Keyed subject;
    private final Trial trial;

    SummaryOperations(Keyed subject) {
        this.subject = subject;
        this.trial = subject.trial;
    }

    void addAll() {
        if (!subject.form.updates().isEmpty()) {
            on("range", this::range);
            on("before", this::before);
            on("seek", this::seek);
            on("matching", this::matching);
            on("root", this::walk);
        }
    }

    private void on(String name, Consumer<Update> body) {
        subject.on(
                Effect.SCAN, "summaries." + name, () -> subject.form.updates().forEach(body));
    }

    private Stream<Map.Entry<Object, Object>> entries(Set<Object> keys) {
        return keys.stream().map(subject.main::entryOf);
    }

    private void checkSummary(
            Update update, Line line, Function<Summaries<Object, Object, Object>, Object> query, Set<Object> keys) {
        Object expected = update.fold(entries(keys));
        trial.check(
                line,
                () -> {
                    Object summary = query.apply(update.in(subject.main));
                    return Answers.near(summary, expected) ? expected : summary;
                },
                () -> expected);
    }

    private void range(Update update) {
        Object a = subject.keyFor(Effect.KEEP);
        Object b = subject.keyFor(Effect.KEEP);
        int order = Objects.requireNonNull(subject.form.domain().order()).compare(a, b);
        Object from = order < 0 ? a : b;
        Object to = order < 0 ? b : a;
        checkSummary(
                update,
                update.line().then("range", from, to),
                s -> s.range(from, to),
                subject.main.sortedKeys().subSet(from, to));
        if (order != 0) {
            trial.refuses(
                    update.line().then("range", to, from),
                    IllegalArgumentException.class,
                    () -> update.in(subject.main).range(to, from));
        }
    }

    private void before(Update update) {
        Object key = subject.keyFor(Effect.KEEP);
        checkSummary(
                update,
                update.line().then("before", key),
                s -> s.before(key),
                subject.main.sortedKeys().headSet(key));
        checkSummary(update, update.line().then("total"), Summaries::total, subject.main.keys);
    }

    /** Only a constant test is known to suit a stranger's summaries. */
    private void seek(Update update) {
        boolean traced = update.policy.equals(Traces.Boxed.INSTANCE);
        int count = traced ? 1 + trial.below(subject.size() + 1) : trial.flip() ? 1 : Integer.MAX_VALUE;
        Predicate<Object> reached = summary -> traced ? ((Traces.Trace) summary).count() >= count : count == 1;
        trial.check(
                update.line().then("seek", "entry " + count),
                () -> update.in(subject.main).seek(reached),
                () -> entries(subject.main.keys).skip(count - 1L).findFirst().orElse(null));
    }

    private void matching(Update update) {
        boolean traced = update.policy.equals(Traces.Boxed.INSTANCE);
        Predicate<Object> test = summary -> !traced || ((Traces.Trace) summary).marked() > 0;
        trial.check(
                update.line().then("matching", traced ? "marked" : "all"),
                () -> update.in(subject.main).matching(test).toList(),
                () -> entries(subject.main.keys)
                        .filter(entry -> test.test(update.policy.of(entry.getKey(), entry.getValue())))
                        .toList());
    }

    /** Walks all nodes without recursion, as a splay tree may be as deep as it is large. */
    @SuppressWarnings("unchecked") // the stack holds only this walk's nodes and entries
    private void walk(Update update) {
        Object[] root = new Object[1];
        trial.check(
                update.line().then("root"),
                Trial.doing(() -> root[0] = update.in(subject.main).root()),
                () -> null);
        List<Object> seen = new ArrayList<>();
        Deque<Object> pending = new ArrayDeque<>(List.of(root[0]));
        while (!pending.isEmpty()) {
            Object next = pending.pop();
            if (next instanceof Node) {
                Lists.reverse(checkedParts(update, (Node<Object, Object, Object>) next))
                        .forEach(pending::push);
            } else {
                seen.add(Answers.plain(next));
            }
        }
        Mismatch.require(seen.equals(Answers.list(subject.main.entries())), "a walk from root() meets %s", seen);
    }

    /** Returns a node's children and entries in key order, having checked that they give its summary. */
    private static List<Object> checkedParts(Update update, Node<Object, Object, Object> node) {
        List<Object> parts = new ArrayList<>(node.children());
        parts.addAll(node.leadingChildren(), node.entries());
        Object sum = update.policy.empty();
        for (Object part : parts) {
            sum = update.policy.combine(
                    sum,
                    part instanceof Map.Entry<?, ?> entry
                            ? update.policy.of(entry.getKey(), entry.getValue())
                            : ((Node<?, ?, ?>) part).summary());
        }
        Mismatch.require(
                Answers.near(node.summary(), sum),
                "a node's summary is %s, but its parts give %s",
                node.summary(),
                sum);
        return parts;
    }
}
