/** The self-organising list. */
@NullMarked
package pbds.impl.list;

import org.jspecify.annotations.NullMarked;
