/** Turns results into tables, plots and pages. */
@NullMarked
package pbds.bench.report;

import org.jspecify.annotations.NullMarked;
