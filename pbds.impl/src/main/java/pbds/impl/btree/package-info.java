/** The B+tree. */
@NullMarked
package pbds.impl.btree;

import org.jspecify.annotations.NullMarked;
