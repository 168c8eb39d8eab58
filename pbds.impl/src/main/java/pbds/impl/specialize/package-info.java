/** Gives each combination of policies its own copy of a structure's hot code. */
@NullMarked
package pbds.impl.specialize;

import org.jspecify.annotations.NullMarked;
