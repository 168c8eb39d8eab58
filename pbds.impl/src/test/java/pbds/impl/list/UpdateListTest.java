package pbds.impl.list;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import pbds.api.ContainerFactory;
import pbds.api.Pbds;
import pbds.api.PolicyMap;
import pbds.api.PolicySet;
import pbds.api.policy.ListUpdate;

class UpdateListTest {
    private static PolicySet<String> abc(ContainerFactory factory) {
        PolicySet<String> list = factory.set();
        list.addAll(List.of("c", "b", "a"));
        return list;
    }

    @Test
    void aFoundEntryMovesToTheFront() {
        PolicySet<String> list = abc(Pbds.resolve("list(move_to_front)"));
        assertThat(list).hasToString("[a, b, c]");
        assertThat(list.contains("c")).isTrue();
        assertThat(list.contains("x")).isFalse();
        assertThat(list).hasToString("[c, a, b]");
        assertThat(list.add("b")).isFalse();
        assertThat(list).hasToString("[b, c, a]");
    }

    @Test
    void aCounterMovesAnEntryAtItsThresholdAndACopyKeepsTheCounts() {
        PolicySet<String> list = abc(Pbds.resolve("list(counter(3))"));
        list.find("c");
        list.find("c");
        PolicySet<String> copy = list.copy();
        assertThat(copy).hasToString("[a, b, c]");
        copy.find("c");
        assertThat(copy).hasToString("[c, a, b]");
        assertThat(list).hasToString("[a, b, c]");
    }

    @Test
    void replacingValuesThroughAViewIsNoAccess() {
        PolicyMap<String, Integer> list = Pbds.resolve("list").map();
        list.put("b", 2);
        list.put("a", 1);
        list.replaceAll((key, value) -> -value);
        assertThat(list).hasToString("{a=-1, b=-2}");
    }

    @Test
    void aNegativeCountIsNamedAndMovesNothing() {
        PolicySet<String> list = abc(Pbds.resolve("list").with((ListUpdate) count -> -1));
        assertThatThrownBy(() -> list.find("c"))
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining("negative count");
        assertThat(list).hasToString("[a, b, c]");
    }

    @Test
    void theCheckFindsAKeyChangedInPlace() {
        PolicySet<List<Integer>> list = Pbds.resolve("list").set();
        List<Integer> changing = new ArrayList<>();
        list.addAll(List.of(List.of(1), changing));
        changing.add(1);
        assertThatThrownBy(list::checkInvariants).hasMessageContaining("changed in place");
    }
}
