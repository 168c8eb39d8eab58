/** The narrow interfaces that structures implement, and over which every view is written once. */
@NullMarked
package pbds.impl.store;

import org.jspecify.annotations.NullMarked;
