package pbds.api.policy;

import java.util.List;

/**
 * The service that a plugin provides. Declare it in {@code module-info.java} for the module path, and in {@code
 * META-INF/services/pbds.api.policy.PolicyProvider} for the class path.
 */
@FunctionalInterface
public interface PolicyProvider {
    /** {@return the policies that this plugin adds} It is called once, when a registry loads the plugin. */
    List<PolicyDefinition> policies();
}
