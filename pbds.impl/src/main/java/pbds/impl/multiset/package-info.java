/** The ordered multiset. */
@NullMarked
package pbds.impl.multiset;

import org.jspecify.annotations.NullMarked;
