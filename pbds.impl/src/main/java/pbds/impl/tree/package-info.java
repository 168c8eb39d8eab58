/** The binary search trees and the sorted array. */
@NullMarked
package pbds.impl.tree;

import org.jspecify.annotations.NullMarked;
