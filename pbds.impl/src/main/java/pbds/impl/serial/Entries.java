package pbds.impl.serial;

import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import pbds.api.Multimap;
import pbds.api.OrderedMultiset;
import pbds.api.primitive.DoubleHeap;
import pbds.api.primitive.IndexedDoubleHeap;
import pbds.api.primitive.IndexedLongHeap;
import pbds.api.primitive.IntHeap;
import pbds.api.primitive.LongHeap;

/** Any container as pairs that can be counted, visited and added. Where there is no value, the key stands in. */
@SuppressWarnings("unchecked") // a container is refilled with what one like it held
record Entries(IntSupplier size, Consumer<BiConsumer<Object, Object>> visit, BiConsumer<Object, Object> add) {
    static Entries of(Map<?, ?> map) {
        return new Entries(map::size, map::forEach, ((Map<Object, Object>) map)::put);
    }

    static Entries of(Multimap<?, ?> multimap) {
        return new Entries(multimap::size, multimap::forEach, ((Multimap<Object, Object>) multimap)::put);
    }

    static Entries of(Collection<?> elements) {
        return new Entries(
                elements::size,
                action -> elements.forEach(e -> action.accept(e, e)),
                (e, none) -> ((Collection<Object>) elements).add(e));
    }

    static Entries counted(OrderedMultiset<?> elements) {
        OrderedMultiset<Object> multiset = (OrderedMultiset<Object>) elements;
        return new Entries(
                multiset.elementSet()::size,
                action -> multiset.elementSet().forEach(e -> action.accept(e, multiset.count(e))),
                (e, copies) -> multiset.add(e, (Long) copies));
    }

    static Entries of(IntHeap heap) {
        return new Entries(
                heap::size,
                action -> Arrays.stream(heap.toArray()).forEach(e -> action.accept(e, e)),
                (e, none) -> heap.push((Integer) e));
    }

    static Entries of(LongHeap heap) {
        return new Entries(
                heap::size,
                action -> Arrays.stream(heap.toArray()).forEach(e -> action.accept(e, e)),
                (e, none) -> heap.push((Long) e));
    }

    static Entries of(DoubleHeap heap) {
        return new Entries(
                heap::size,
                action -> Arrays.stream(heap.toArray()).forEach(e -> action.accept(e, e)),
                (e, none) -> heap.push((Double) e));
    }

    static Entries of(IndexedLongHeap heap) {
        return new Entries(
                heap::size,
                action -> Arrays.stream(heap.ids()).forEach(id -> action.accept(id, heap.priority(id))),
                (id, priority) -> heap.put((Integer) id, (Long) priority));
    }

    static Entries of(IndexedDoubleHeap heap) {
        return new Entries(
                heap::size,
                action -> Arrays.stream(heap.ids()).forEach(id -> action.accept(id, heap.priority(id))),
                (id, priority) -> heap.put((Integer) id, (Double) priority));
    }
}
