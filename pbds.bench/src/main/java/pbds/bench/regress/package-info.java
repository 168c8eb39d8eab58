/**
 * The regression driver: seeded sequences of operations on a container and on a plain model, side by side.
 *
 * <p>{@link pbds.bench.regress.Regression} is the way in. It finds a descriptor's {@code Policies}, checks their {@code
 * Laws}, and picks a {@code Domain} of keys and values that they take for each of the descriptor's {@code Forms}. A
 * form makes a {@code Subject}: a container, its model, and the operations on both. A {@code Sequence} draws operations,
 * and shortens a run that fails. Every call goes through a {@code Trial}, which compares the answers and judges what an
 * exception from the {@code Fuse} left behind.
 */
@NullMarked
package pbds.bench.regress;

import org.jspecify.annotations.NullMarked;
