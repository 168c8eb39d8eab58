/**
 * Node updates for every ordered structure, written once over {@link pbds.impl.summary.Branch}.
 *
 * <p>A structure never calls a node update. While it changes, it only marks stale each node whose subtree changes, and
 * so all their ancestors. When the change is complete, the stale nodes are recomputed from the bottom up. If a node
 * update throws, the structure is already whole, and the marks that remain say what is left to do at the next query.
 */
@NullMarked
package pbds.impl.summary;

import org.jspecify.annotations.NullMarked;
