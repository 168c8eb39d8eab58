/** The multimap: any map of keys over any set of values. */
@NullMarked
package pbds.impl.multimap;

import org.jspecify.annotations.NullMarked;
