/** The serialized form of containers and factories. */
@NullMarked
package pbds.impl.serial;

import org.jspecify.annotations.NullMarked;
