/** The {@code pbds} command: one class for each subcommand. */
@NullMarked
package pbds.bench.cli;

import org.jspecify.annotations.NullMarked;
