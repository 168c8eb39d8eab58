/** Which series run in which benchmark, and the findings and targets that their results are held to. */
@NullMarked
package pbds.bench.suite;

import org.jspecify.annotations.NullMarked;
