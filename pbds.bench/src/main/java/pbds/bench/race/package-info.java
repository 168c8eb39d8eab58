/** A quick race of maps on a user's own keys. */
@NullMarked
package pbds.bench.race;

import org.jspecify.annotations.NullMarked;
