/** Where the command's keys and words come from. */
@NullMarked
package pbds.bench.text;

import org.jspecify.annotations.NullMarked;
