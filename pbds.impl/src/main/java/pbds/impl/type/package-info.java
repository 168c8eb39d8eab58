/** What differs between the key and value types of a structure's variants. */
@NullMarked
package pbds.impl.type;

import org.jspecify.annotations.NullMarked;
