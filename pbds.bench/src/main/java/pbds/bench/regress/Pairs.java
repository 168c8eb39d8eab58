package pbds.bench.regress;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Multimaps;
import com.google.common.collect.SetMultimap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
import pbds.api.Container;
import pbds.api.Multimap;

/** A multimap, against Guava's. A few keys get many values, so that an adaptive secondary changes form both ways. */
final class Pairs extends Single<Multimap<Object, Object>> {
    private static final int BUSY_KEYS = 3;

    private final Domain values;
    private final SetMultimap<Object, Object> model;
    private Twin<Set<Object>> view;
    private Object viewKey;

    Pairs(Form form, Domain values) {
        super(form);
        this.values = values;
        Domain keys = form.domain();
        model = Multimaps.newSetMultimap(
                keys.ordered() ? new TreeMap<>(keys.order()) : new HashMap<>(),
                () -> values.ordered() ? new TreeSet<>(values.order()) : new HashSet<>());
        viewKey = keys.keys().get(0);
        view = valuesOf(viewKey);
        onPair(Effect.ADD, "put", (k, v) -> container.put(k, v), model::put);
        onPair(Effect.REMOVE, "remove", (k, v) -> container.remove(k, v), model::remove);
        onPair(Effect.KEEP, "containsEntry", (k, v) -> container.containsEntry(k, v), model::containsEntry);
        onPair(Effect.KEEP, "containsKey", (k, v) -> container.containsKey(k), (k, v) -> model.containsKey(k));
        onPair(
                Effect.KEEP,
                "asMap().get",
                (k, v) -> container.asMap().get(k),
                (k, v) -> model.asMap().get(k));
        onPair(Effect.WIPE, "removeAll", (k, v) -> container.removeAll(k), (k, v) -> model.removeAll(k));
        onPair(
                Effect.WIPE,
                "asMap().remove",
                (k, v) -> container.asMap().remove(k),
                (k, v) -> model.asMap().remove(k));
        on(
                Effect.WIPE,
                "clear",
                () -> trial.check(Line.of("clear"), Trial.doing(container::clear), Trial.doing(model::clear)));
        on(Effect.KEEP, "get", () -> {
            viewKey = key(Effect.KEEP);
            view = valuesOf(viewKey);
        });
        new CollectionOperations(this, "get.", () -> view, () -> value(Effect.REMOVE, viewKey))
                .adding(() -> value(Effect.ADD, viewKey))
                .removing(Effect.REMOVE)
                .rest(Effect.KEEP);
        Twin<Set<Object>> keySet = new Twin<>(
                trial,
                Line.of("asMap").then("keySet"),
                () -> container.asMap().keySet(),
                model::keySet,
                keys.ordered());
        new CollectionOperations(this, "keySet.", () -> keySet, () -> key(Effect.REMOVE))
                .removing(Effect.WIPE)
                .rest(Effect.KEEP);
    }

    /** The view is kept across operations, so it must follow its key as that comes and goes. */
    private Twin<Set<Object>> valuesOf(Object key) {
        IdentityHashMap<Container, Set<Object>> kept = new IdentityHashMap<>();
        return new Twin<>(
                trial,
                Line.of("get", key),
                () -> kept.computeIfAbsent(container, same -> container.get(key)),
                () -> model.get(key),
                values.ordered());
    }

    private Object key(Effect effect) {
        Object busy = form.domain().keys().get(trial.below(BUSY_KEYS));
        return trial.flip() && (effect == Effect.ADD || model.containsKey(busy))
                ? busy
                : form.domain().keyFor(effect == Effect.ADD ? Effect.KEEP : effect, trial, model.keySet());
    }

    private Object value(Effect effect, Object key) {
        return values.keyFor(effect, trial, model.get(key));
    }

    private void onPair(
            Effect effect,
            String method,
            BiFunction<Object, Object, Object> actual,
            BiFunction<Object, Object, Object> expected) {
        on(effect, method, () -> {
            Object key = key(effect);
            Object value = value(effect, key);
            trial.check(Line.of(method, key, value), () -> actual.apply(key, value), () -> expected.apply(key, value));
        });
    }

    @Override
    boolean canAdopt(String how) {
        return super.canAdopt(how) && (values.byValue() || how.equals("copy"));
    }

    @Override
    Runnable checkpoint() {
        SetMultimap<Object, Object> saved = LinkedHashMultimap.create(model);
        return () -> {
            container.clear();
            model.clear();
            saved.forEach(container::put);
            model.putAll(saved);
        };
    }

    @Override
    int size() {
        return model.size();
    }

    @Override
    List<Object> held() {
        List<Object> pairs = new ArrayList<>();
        container.forEach((key, value) -> pairs.add(Answers.pair(key, value)));
        return pairs;
    }

    @Override
    List<Object> expected() {
        return Answers.list(model.entries());
    }

    @Override
    void checkDerived() {
        List<Object> sizes =
                List.of(container.size(), container.isEmpty(), container.asMap().size());
        List<Object> wanted =
                List.of(model.size(), model.isEmpty(), model.keySet().size());
        Mismatch.require(sizes.equals(wanted), "size(), isEmpty() and asMap().size() are %s, not %s", sizes, wanted);
        requireSameItems(
                Answers.list(container.asMap().entrySet()),
                Answers.list(model.asMap().entrySet()));
    }
}
