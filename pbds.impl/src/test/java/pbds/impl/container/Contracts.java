package pbds.impl.container;

import com.google.common.collect.testing.MapTestSuiteBuilder;
import com.google.common.collect.testing.NavigableMapTestSuiteBuilder;
import com.google.common.collect.testing.NavigableSetTestSuiteBuilder;
import com.google.common.collect.testing.SetTestSuiteBuilder;
import com.google.common.collect.testing.TestMapGenerator;
import com.google.common.collect.testing.TestSetGenerator;
import com.google.common.collect.testing.TestSortedMapGenerator;
import com.google.common.collect.testing.TestSortedSetGenerator;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.CollectionSize;
import com.google.common.collect.testing.features.Feature;
import com.google.common.collect.testing.features.MapFeature;
import junit.framework.TestSuite;
import pbds.impl.testing.Suites;

/** Holds a map or a set to guava-testlib's suite: the navigable one, with all its views, if the generator is sorted. */
final class Contracts {
    private Contracts() {}

    static <K, V> void map(TestMapGenerator<K, V> maps, Feature<?>... more) {
        Suites.run(mapSuite(maps, more));
    }

    static <E> void set(TestSetGenerator<E> sets, Feature<?>... more) {
        Suites.run(setSuite(sets, more));
    }

    static <K, V> TestSuite mapSuite(TestMapGenerator<K, V> maps, Feature<?>... more) {
        MapTestSuiteBuilder<K, V> builder = maps instanceof TestSortedMapGenerator<K, V> sorted
                ? NavigableMapTestSuiteBuilder.using(sorted)
                : MapTestSuiteBuilder.using(maps);
        return builder.named("map")
                .withFeatures(
                        CollectionSize.ANY,
                        MapFeature.GENERAL_PURPOSE,
                        MapFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION,
                        CollectionFeature.SUPPORTS_ITERATOR_REMOVE)
                .withFeatures(more)
                .createTestSuite();
    }

    static <E> TestSuite setSuite(TestSetGenerator<E> sets, Feature<?>... more) {
        SetTestSuiteBuilder<E> builder = sets instanceof TestSortedSetGenerator<E> sorted
                ? NavigableSetTestSuiteBuilder.using(sorted)
                : SetTestSuiteBuilder.using(sets);
        return builder.named("set")
                .withFeatures(
                        CollectionSize.ANY,
                        CollectionFeature.GENERAL_PURPOSE,
                        CollectionFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION)
                .withFeatures(more)
                .createTestSuite();
    }
}
