package pbds.impl.heap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import pbds.api.ContainerFactory;
import pbds.api.Heap;
import pbds.api.Heap.Handle;
import pbds.api.Pbds;

class HandleTest {
    private static List<Handle<Integer>> pushRange(Heap<Integer> heap, int from, int to) {
        return IntStream.range(from, to).mapToObj(heap::push).toList();
    }

    private static void assertRefused(Heap<Integer> heap, Handle<Integer> handle, String reason) {
        List<Integer> before = List.copyOf(heap);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> heap.erase(handle))
                .withMessageContaining(reason);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> heap.modify(handle, -1))
                .withMessageContaining(reason);
        assertThat(List.copyOf(heap)).isEqualTo(before);
        heap.checkInvariants();
    }

    @EveryHeap
    void aHandleDiesWithItsElementAndRemembersIt(String descriptor) {
        Heap<Integer> heap = Pbds.resolve(descriptor).heap();
        List<Handle<Integer>> handles = pushRange(heap, 0, 20);
        heap.poll();
        heap.erase(handles.get(1));
        heap.remove(2);
        heap.removeIf(element -> element == 3);
        handles.subList(0, 4).forEach(handle -> assertRefused(heap, handle, "dead"));
        assertThat(handles.subList(4, 20)).allMatch(Handle::isLive);

        heap.clear();
        pushRange(heap, 0, 20);
        handles.forEach(handle -> assertRefused(heap, handle, "dead"));
        assertThat(handles).noneMatch(Handle::isLive).allMatch(handle -> handles.indexOf(handle) == handle.element());
    }

    @EveryHeap
    void anotherHeapsHandleIsRefused(String descriptor) {
        Heap<Integer> heap = Pbds.resolve(descriptor).heap();
        Handle<Integer> own = heap.push(1);
        for (String other : List.of(descriptor, "heap(binary)", "heap(pairing)")) {
            assertRefused(heap, Pbds.resolve(other).<Integer>heap().push(1), "another heap");
        }
        assertRefused(heap.copy(), own, "another heap");
    }

    @EveryHeap
    void handlesFollowJoinAndSplit(String descriptor) {
        ContainerFactory factory = Pbds.resolve(descriptor);
        Heap<Integer> heap = factory.heap();
        Heap<Integer> donor = factory.heap();
        List<Handle<Integer>> low = pushRange(heap, 0, 10);
        List<Handle<Integer>> high = pushRange(donor, 10, 30);
        heap.join(donor);
        assertThat(donor).isEmpty();
        Handle<Integer> later = donor.push(99);
        assertRefused(donor, high.get(0), "another heap");
        assertRefused(heap, later, "another heap");

        Heap<Integer> odd = heap.split(element -> element % 2 == 1);
        assertRefused(heap, high.get(1), "another heap");
        assertRefused(odd, low.get(2), "another heap");
        odd.modify(high.get(1), -1);
        heap.modify(high.get(2), -2);
        assertThat(List.of(odd.poll(), heap.poll())).containsExactly(-1, -2);
    }

    @EveryHeap
    void clearKillsHandlesThatCameByJoin(String descriptor) {
        Heap<Integer> heap = Pbds.resolve(descriptor).heap();
        Heap<Integer> donor = heap.copy();
        heap.add(5);
        List<Handle<Integer>> handles = pushRange(donor, 0, 3);
        heap.join(donor);
        donor.clear();
        assertThat(handles).allMatch(Handle::isLive);
        heap.clear();
        assertThat(handles).noneMatch(Handle::isLive);
    }

    @EveryHeap
    void aJoinOfUnlikeHeapsChangesNeither(String descriptor) {
        ContainerFactory factory = Pbds.resolve(descriptor);
        Heap<Integer> heap = factory.heap();
        heap.add(1);
        List<Heap<Integer>> others = List.of(
                heap,
                factory.heap(Comparator.<Integer>reverseOrder()),
                Pbds.resolve("heap(dary(9))").heap());
        for (Heap<Integer> other : others) {
            other.add(2);
            int size = other.size();
            assertThatIllegalArgumentException().isThrownBy(() -> heap.join(other));
            assertThat(other).hasSize(size);
            assertThat(heap).containsExactlyInAnyOrder(1, 2);
        }
    }
}
