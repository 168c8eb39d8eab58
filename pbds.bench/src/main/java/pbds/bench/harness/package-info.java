/** Runs benchmarks, each series in a process of its own. */
@NullMarked
package pbds.bench.harness;

import org.jspecify.annotations.NullMarked;
