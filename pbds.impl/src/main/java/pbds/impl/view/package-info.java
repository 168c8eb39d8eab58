/** The {@code java.util} contracts, written once over stores of objects. */
@NullMarked
package pbds.impl.view;

import org.jspecify.annotations.NullMarked;
