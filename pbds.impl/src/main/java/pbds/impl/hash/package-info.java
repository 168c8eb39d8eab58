/** The hash tables. */
@NullMarked
package pbds.impl.hash;

import org.jspecify.annotations.NullMarked;
