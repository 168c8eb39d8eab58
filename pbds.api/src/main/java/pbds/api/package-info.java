/**
 * Containers assembled at run time from a descriptor such as {@code tree(rb, order_statistics)}. Start at {@link
 * pbds.api.Pbds}.
 *
 * <p>The library implements the interfaces of this package and of {@code pbds.api.primitive}; programs only call them,
 * so a later release may add methods. Plugins implement {@code pbds.api.policy}.
 */
@NullMarked
package pbds.api;

import org.jspecify.annotations.NullMarked;
