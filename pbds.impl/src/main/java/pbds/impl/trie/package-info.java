/** The PATRICIA trie. */
@NullMarked
package pbds.impl.trie;

import org.jspecify.annotations.NullMarked;
