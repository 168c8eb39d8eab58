/** Turns a checked descriptor into containers. */
@NullMarked
package pbds.impl.factory;

import org.jspecify.annotations.NullMarked;
