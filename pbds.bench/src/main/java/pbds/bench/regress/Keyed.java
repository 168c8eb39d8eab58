package pbds.bench.regress;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pbds.api.Summarized;

/** Any map or set. Which operations it has follows from its interface and its traits. */
final class Keyed extends Subject {
    final Api api;
    final boolean isSet;
    final CursorOperations cursors = new CursorOperations(this);
    /** What the operations act on. */
    Side main;
    /** The other half while the container is split; otherwise empty. */
    Side spare;

    Keyed(Form form) {
        super(form);
        api = Api.of(form.type());
        isSet = api.has("add", 1);
        main = new Side(this);
        spare = new Side(this);
        if (isSet) {
            new CollectionOperations(this, "", this::keys, () -> keyFor(Effect.REMOVE))
                    .adding(() -> keyFor(Effect.ADD))
                    .removing(Effect.REMOVE)
                    .rest(Effect.KEEP);
        } else {
            new MapOperations(this, "", this::map).addAll();
        }
        new WholeOperations(this).addAll();
        if (api.has("find", 1)) {
            cursors.addAll();
        } else {
            new PrimitiveOperations(this).addAll();
        }
        if (api.has("split", 1)) {
            new NavigableOperations(this).addAll();
            new OrderOperations(this).addAll();
            new SummaryOperations(this).addAll();
        }
    }

    Map<Object, Object> newModelMap() {
        return form.domain().ordered() ? new TreeMap<>(form.domain().order()) : new HashMap<>();
    }

    <T> Twin<T> twin(Function<Side, T> actual, Function<Side, T> model) {
        return new Twin<>(
                trial,
                null,
                () -> actual.apply(main),
                () -> model.apply(main),
                form.domain().ordered());
    }

    Twin<Map<Object, Object>> map() {
        return twin(Side::actualMap, side -> side.map);
    }

    Twin<Set<Object>> keys() {
        return twin(Side::actualKeys, side -> side.keys);
    }

    Object keyFor(Effect effect) {
        return form.domain().keyFor(effect, trial, main.keys);
    }

    Object value() {
        return trial.oneOf(form.domain().values());
    }

    /** Returns a key's value in the model, or any value if the key is absent. */
    @Nullable
    Object valueOf(Object key) {
        return main.keys.contains(key) ? main.valueOf(key) : value();
    }

    /** Checks a call of one of the container's own methods. */
    void call(Trial.Call model, String method, @Nullable Object... arguments) {
        trial.check(Line.of(method, arguments), () -> api.call(main.container, method, arguments), model);
    }

    void swapSides() {
        Side was = main;
        main = spare;
        spare = was;
    }

    @Override
    int size() {
        return main.keys.size();
    }

    @Override
    List<Object> held() {
        return both(Side::held);
    }

    @Override
    List<Object> expected() {
        return both(Side::expected);
    }

    private List<Object> both(Function<Side, List<Object>> contents) {
        List<Object> all = contents.apply(main);
        contents.apply(spare).forEach(item -> all.add(Answers.pair("other half", item)));
        return all;
    }

    @Override
    void checkInvariants() {
        main.container.checkInvariants();
        spare.container.checkInvariants();
    }

    @Override
    void checkDerived() {
        for (Side side : List.of(main, spare)) {
            int size = side.actualKeys().size();
            Mismatch.require(size == side.keys.size(), "size() is %s with %s entries", size, side.keys.size());
            if (form.domain().ordered()) {
                List<Object> keys = Answers.list(side.actualKeys());
                Mismatch.require(keys.equals(Answers.list(side.keys)), "the keys are out of order: %s", keys);
            }
            if (side.container instanceof Summarized) {
                form.updates().forEach(update -> update.checkTotal(side));
            }
        }
    }

    @Override
    Runnable checkpoint() {
        Side first = main;
        Side second = spare;
        List<Runnable> undo = List.of(first.checkpoint(), second.checkpoint());
        return () -> {
            main = first;
            spare = second;
            undo.forEach(Runnable::run);
            cursors.forgetAll();
        };
    }

    @Override
    void afterCall(boolean failed) {
        cursors.afterCall(failed);
    }
}
