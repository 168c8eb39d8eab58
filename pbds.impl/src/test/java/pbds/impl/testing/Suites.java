package pbds.impl.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import junit.framework.TestFailure;
import junit.framework.TestResult;

/** Runs guava-testlib's JUnit 3 suites, of many thousand tests each, inside one Jupiter test. */
public final class Suites {
    private Suites() {}

    /** Runs a suite, and fails with the number of its failures and the first few. */
    public static void run(junit.framework.Test suite) {
        TestResult result = new TestResult();
        suite.run(result);
        assertThat(result.runCount()).isPositive();
        List<TestFailure> failures = new ArrayList<>(Collections.list(result.errors()));
        failures.addAll(Collections.list(result.failures()));
        if (!failures.isEmpty()) {
            throw new AssertionError(
                    failures.size() + " of " + result.runCount() + " tests failed:\n"
                            + failures.stream()
                                    .limit(5)
                                    .map(TestFailure::toString)
                                    .collect(Collectors.joining("\n")),
                    failures.get(0).thrownException());
        }
    }
}
