/**
 * What a plugin implements: the nine kinds of {@link pbds.api.policy.Policy}, and the {@link
 * pbds.api.policy.PolicyProvider} service that gives them names.
 */
@NullMarked
package pbds.api.policy;

import org.jspecify.annotations.NullMarked;
