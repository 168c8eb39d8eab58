package pbds.impl.container;

import static com.google.common.collect.testing.features.CollectionFeature.KNOWN_ORDER;
import static com.google.common.collect.testing.features.MapFeature.ALLOWS_NULL_VALUES;
import static pbds.impl.container.Samples.INTS;
import static pbds.impl.container.Samples.LONGS;
import static pbds.impl.container.Samples.STRINGS;

import junit.framework.TestSuite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pbds.api.ContainerFactory;
import pbds.api.Pbds;
import pbds.impl.testing.Suites;

/** Building a suite takes about as long as running it, so each is built once, over whichever factory is under test. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class NavigableContractTest {
    private ContainerFactory factory = Pbds.resolve("tree");
    private final TestSuite maps = Contracts.mapSuite(
            STRINGS.sortedMaps(STRINGS, () -> factory.orderedMap()), KNOWN_ORDER, ALLOWS_NULL_VALUES);
    private final TestSuite sets = Contracts.setSuite(STRINGS.sortedSets(() -> factory.orderedSet()), KNOWN_ORDER);
    private final TestSuite intSets =
            Contracts.setSuite(INTS.sortedSets(() -> factory.orderedIntSet().asSet()), KNOWN_ORDER);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "tree(btree)",
                "tree(btree(4), order_statistics)",
                "tree(rb, order_statistics)",
                "tree(splay)",
                "tree(ov)",
                "trie(order_statistics)"
            })
    void mapsAndSetsKeepTheContractInAllViews(String descriptor) {
        factory = Pbds.resolve(descriptor);
        Suites.run(maps);
        Suites.run(sets);
    }

    @Test
    void primitiveMapsKeepTheContractInAllViews() {
        factory = Pbds.resolve("tree(btree(4), order_statistics)");
        Contracts.map(LONGS.sortedMaps(LONGS, () -> factory.orderedLongLongMap().asMap()), KNOWN_ORDER);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"tree(btree(4))", "tree(rb)", "tree(splay, order_statistics)", "tree(ov, order_statistics)"})
    void primitiveSetsKeepTheContractInAllViews(String descriptor) {
        factory = Pbds.resolve(descriptor);
        Suites.run(intSets);
    }
}
