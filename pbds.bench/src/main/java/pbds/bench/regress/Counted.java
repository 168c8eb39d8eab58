package pbds.bench.regress;

import com.google.common.collect.BoundType;
import com.google.common.collect.Iterables;
import com.google.common.collect.TreeMultiset;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.NavigableSet;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.stream.Stream;
import pbds.api.OrderedMultiset;

/** A multiset, against Guava's. */
final class Counted extends Single<OrderedMultiset<Object>> {
    private final TreeMultiset<Object> model;

    Counted(Form form) {
        super(form);
        model = TreeMultiset.create(form.domain().order());
        Twin<Collection<Object>> whole = new Twin<>(trial, null, () -> container, () -> model, true);
        new CollectionOperations(this, "", () -> whole, () -> element(Effect.REMOVE))
                .adding(() -> element(Effect.KEEP))
                .removing(Effect.REMOVE)
                .rest(Effect.KEEP);
        Twin<NavigableSet<Object>> distinct =
                new Twin<>(trial, Line.of("elementSet"), () -> container.elementSet(), model::elementSet, true);
        new CollectionOperations(this, "elementSet.", () -> distinct, () -> element(Effect.REMOVE))
                .removing(Effect.REMOVE)
                .rest(Effect.KEEP);
        on(Effect.KEEP, "elementSet.neighbours", () -> NavigableOperations.neighbours(distinct, element(Effect.KEEP)));
        on(Effect.REMOVE, "elementSet.poll", () -> NavigableOperations.poll(distinct));
        on(Effect.ADD, "add copies", () -> {
            Object e = element(Effect.ADD);
            int copies = trial.below(6) - 1;
            trial.check(
                    Line.of("add", e, copies),
                    Trial.doing(() -> container.add(e, copies)),
                    Trial.doing(() -> model.add(e, copies)));
        });
        on(Effect.REMOVE, "remove copies", () -> {
            Object e = element(Effect.REMOVE);
            int copies = trial.below(6) - 1;
            trial.check(Line.of("remove", e, copies), () -> container.remove(e, copies), () ->
                    (long) Math.min(copies, model.remove(e, copies)));
        });
        on(Effect.KEEP, "count and rank", () -> {
            Object e = element(Effect.KEEP);
            trial.check(Line.of("count", e), () -> container.count(e), () -> (long) model.count(e));
            trial.check(Line.of("orderOfKey", e), () -> container.orderOfKey(e), () -> rank(e));
        });
        on(Effect.KEEP, "findByOrder", () -> {
            int index = trial.below(model.size() + 2) - 1;
            trial.check(
                    Line.of("findByOrder", index),
                    () -> container.findByOrder(index),
                    () -> Iterables.get(model, Objects.checkIndex(index, model.size())));
        });
        on(Effect.KEEP, "quantile", this::quantile);
        if (!form.faults()) {
            on(Effect.KEEP, "counts past an int", this::hugeCount);
        }
    }

    private Object element(Effect effect) {
        return form.domain().keyFor(effect, trial, model);
    }

    private long rank(Object element) {
        return model.headMultiset(element, BoundType.OPEN).size();
    }

    private void quantile() {
        BigDecimal q = BigDecimal.valueOf(trial.below(101), 2);
        trial.check(Line.of("quantile", q), () -> container.quantile(q.doubleValue()), () -> {
            if (model.isEmpty()) {
                throw new NoSuchElementException();
            }
            int rank = q.multiply(BigDecimal.valueOf(model.size()))
                    .setScale(0, RoundingMode.CEILING)
                    .intValue();
            return Iterables.get(model, Math.max(0, rank - 1));
        });
        if (!model.isEmpty()) {
            double outside = trial.oneOf(List.of(-0.01, 1.01, Double.NaN));
            trial.refuses(
                    Line.of("quantile", outside), IllegalArgumentException.class, () -> container.quantile(outside));
        }
    }

    private void hugeCount() {
        Object e = element(Effect.KEEP);
        long copies = 1L << 40;
        trial.check(
                Line.of("add, total, size, findByOrder, remove", e, copies),
                () -> {
                    container.add(e, copies);
                    return Arrays.asList(
                            container.total(),
                            container.size(),
                            container.findByOrder(rank(e) + copies - 1),
                            container.remove(e, copies));
                },
                () -> Arrays.asList(model.size() + copies, Integer.MAX_VALUE, e, copies));
        if (!model.isEmpty()) {
            trial.refuses(
                    Line.of("add", e, Long.MAX_VALUE),
                    IllegalArgumentException.class,
                    Trial.doing(() -> container.add(e, Long.MAX_VALUE)));
        }
    }

    @Override
    Runnable checkpoint() {
        List<Object> saved = List.copyOf(model);
        return () -> Stream.of(container, model).forEach(side -> {
            side.clear();
            side.addAll(saved);
        });
    }

    @Override
    int size() {
        return model.elementSet().size();
    }

    @Override
    List<Object> held() {
        return Answers.list(container);
    }

    @Override
    List<Object> expected() {
        return Answers.list(model);
    }

    @Override
    void checkDerived() {
        Mismatch.require(
                container.total() == model.size(), "total() is %s with %s elements", container.total(), model.size());
        Mismatch.require(held().equals(expected()), "the elements are out of order: %s", held());
    }
}
