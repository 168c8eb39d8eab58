/** Measurements, and the file that keeps them. */
@NullMarked
package pbds.bench.results;

import org.jspecify.annotations.NullMarked;
