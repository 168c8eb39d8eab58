/** The work that is measured: the inputs, the loops, and how each library does each operation. */
@NullMarked
package pbds.bench.workload;

import org.jspecify.annotations.NullMarked;
