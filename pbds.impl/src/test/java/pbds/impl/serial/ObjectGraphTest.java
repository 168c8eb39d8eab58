package pbds.impl.serial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.InvalidObjectException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import pbds.api.Container;
import pbds.api.Pbds;
import pbds.api.PolicyMap;
import pbds.api.PolicySet;

@SuppressWarnings("serial") // these classes never outlive a test
class ObjectGraphTest {
    static final class Link implements Serializable {
        Object untyped;
        Map<?, ?> typed;
    }

    /** Its fields are read in the order of their names, so the container is filled while the hash is still 0. */
    static final class Owner implements Serializable {
        Container container;
        Integer hash = 0x12345678;

        @Override
        public int hashCode() {
            return Objects.hashCode(hash);
        }

        @Override
        public boolean equals(Object other) {
            return this == other;
        }
    }

    static final class Forgetful implements Comparable<Forgetful>, Serializable {
        transient int id;

        @Override
        public int compareTo(Forgetful other) {
            return Integer.compare(id, other.id);
        }
    }

    private final PolicyMap<String, Object> map = Pbds.resolve("tree").map();

    @Test
    void sharedObjectsStayShared() throws Exception {
        Link shared = new Link();
        map.put("a", shared);
        List<Object> copy = Streams.copy(List.of(map, map, shared));
        assertThat(copy.get(1)).isSameAs(copy.get(0));
        assertThat(((Map<?, ?>) copy.get(0)).get("a")).isSameAs(copy.get(2));
    }

    @Test
    void aContainerMayHoldItself() throws Exception {
        map.put("self", map);
        PolicyMap<String, Object> copy = Streams.copy(map);
        assertThat(copy.get("self") == copy).isTrue();
    }

    @Test
    void entriesMayReferToTheContainersOwner() throws Exception {
        Link owner = new Link();
        Link child = new Link();
        owner.typed = map;
        child.untyped = owner;
        map.put("child", child);
        Link copy = Streams.copy(owner);
        assertThat(((Link) copy.typed.get("child")).untyped).isSameAs(copy);
    }

    @Test
    void anyOtherReferenceBackIsRefused() {
        Link typed = new Link();
        typed.typed = map;
        Link untyped = new Link();
        untyped.untyped = map;
        PolicyMap<String, Object> inner = Pbds.resolve("list").map();
        inner.put("outer", map);
        for (Object value : List.of(typed, untyped, inner, new Object[] {map}, new ArrayList<>(List.of(map)))) {
            map.put("value", value);
            assertThatThrownBy(() -> Streams.copy(map))
                    .isInstanceOf(InvalidObjectException.class)
                    .hasMessageContaining("refers back to its own pbds container");
        }
    }

    @Test
    void aKeyThatWasHashedBeforeItWasCompleteIsRefused() {
        Owner owner = new Owner();
        PolicySet<Owner> set = Pbds.resolve("hash(cc, mix(1), capacity(1000))").set();
        set.add(owner);
        owner.container = set;
        assertThatThrownBy(() -> Streams.copy(owner))
                .isInstanceOf(InvalidObjectException.class)
                .hasMessageContaining("still being read");
    }

    @Test
    void keysThatHaveBecomeEqualAreRefused() {
        Forgetful second = new Forgetful();
        second.id = 1;
        PolicySet<Forgetful> set = Pbds.resolve("tree").set();
        set.addAll(List.of(new Forgetful(), second));
        assertThatThrownBy(() -> Streams.copy(set)).hasMessageContaining("some are now equal");
    }
}
