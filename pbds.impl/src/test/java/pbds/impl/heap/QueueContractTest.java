package pbds.impl.heap;

import com.google.common.collect.testing.QueueTestSuiteBuilder;
import com.google.common.collect.testing.TestStringQueueGenerator;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.CollectionSize;
import java.util.Arrays;
import java.util.Queue;
import pbds.api.ContainerFactory;
import pbds.api.Pbds;
import pbds.impl.testing.Suites;

class QueueContractTest {
    @EveryHeap
    void keepsTheContractOfQueue(String descriptor) {
        ContainerFactory factory = Pbds.resolve(descriptor);
        Suites.run(QueueTestSuiteBuilder.using(new TestStringQueueGenerator() {
                    @Override
                    protected Queue<String> create(String[] elements) {
                        Queue<String> heap = factory.heap();
                        heap.addAll(Arrays.asList(elements));
                        return heap;
                    }
                })
                .named(factory.traits().tag().toString())
                .withFeatures(
                        CollectionSize.ANY,
                        CollectionFeature.GENERAL_PURPOSE,
                        CollectionFeature.ALLOWS_NULL_QUERIES,
                        CollectionFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION,
                        CollectionFeature.SERIALIZABLE)
                .createTestSuite());
    }
}
