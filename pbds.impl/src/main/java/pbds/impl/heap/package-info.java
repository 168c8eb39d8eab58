/** The heaps. */
@NullMarked
package pbds.impl.heap;

import org.jspecify.annotations.NullMarked;
