/** The standard policies. {@code Standard} gives each its name. */
@NullMarked
package pbds.policies.std;

import org.jspecify.annotations.NullMarked;
