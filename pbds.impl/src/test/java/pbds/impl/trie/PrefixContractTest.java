package pbds.impl.trie;

import com.google.common.collect.testing.MapTestSuiteBuilder;
import com.google.common.collect.testing.SampleElements;
import com.google.common.collect.testing.TestStringSortedMapGenerator;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.CollectionSize;
import com.google.common.collect.testing.features.MapFeature;
import java.util.Map;
import java.util.SortedMap;
import org.junit.jupiter.api.Test;
import pbds.api.ContainerFactory;
import pbds.api.Pbds;
import pbds.api.TrieMap;
import pbds.impl.testing.Suites;

class PrefixContractTest {
    /** Makes views of the prefix {@code st}, in a trie that has keys on both sides of it. */
    private static final class Views extends TestStringSortedMapGenerator {
        private final ContainerFactory factory = Pbds.resolve("trie");

        @Override
        public SampleElements<Map.Entry<String, String>> samples() {
            return SampleElements.mapEntries(
                    new SampleElements<>("stone", "st", "sto", "stony", "st\uFFFF"), new SampleElements.Strings());
        }

        @Override
        protected SortedMap<String, String> create(Map.Entry<String, String>[] entries) {
            TrieMap<String, String> trie = factory.trieMap();
            trie.putAll(Map.of("s", "outside", "ss\uFFFF", "outside", "su", "outside"));
            SortedMap<String, String> view = trie.prefixed("st");
            for (Map.Entry<String, String> entry : entries) {
                view.put(entry.getKey(), entry.getValue());
            }
            return view;
        }
    }

    @Test
    void aPrefixViewKeepsTheMapContract() {
        Suites.run(MapTestSuiteBuilder.using(new Views())
                .named("prefixed")
                .withFeatures(MapFeature.GENERAL_PURPOSE, MapFeature.ALLOWS_NULL_VALUES, CollectionSize.ANY)
                .withFeatures(CollectionFeature.KNOWN_ORDER, CollectionFeature.SUPPORTS_ITERATOR_REMOVE)
                .withFeatures(MapFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION)
                .createTestSuite());
    }
}
