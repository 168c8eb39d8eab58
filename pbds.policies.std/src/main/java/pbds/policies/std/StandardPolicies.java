package pbds.policies.std;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import pbds.api.policy.Arguments;
import pbds.api.policy.Policy;
import pbds.api.policy.PolicyDefinition;
import pbds.api.policy.PolicyProvider;

/** Provides the standard policies. The registry knows them by this class's name. */
public final class StandardPolicies implements PolicyProvider {
    /** For the service loader. */
    public StandardPolicies() {}

    @Override
    public List<PolicyDefinition> policies() {
        List<PolicyDefinition> definitions = new ArrayList<>();
        for (Standard policy : Standard.values()) {
            definitions.add(define(policy, policy.kind));
        }
        return definitions;
    }

    private static <P extends Policy> PolicyDefinition define(Standard policy, Class<P> kind) {
        // One class for all: a lambda for each would add tens of milliseconds to a program's first container.
        Function<Arguments, P> create = new Function<>() {
            @Override
            public P apply(Arguments arguments) {
                return kind.cast(policy.create(arguments));
            }
        };
        return PolicyDefinition.of(policy.name(), kind, policy.summary, create)
                .withAliases(policy.aliases.toArray(new String[0]));
    }
}
