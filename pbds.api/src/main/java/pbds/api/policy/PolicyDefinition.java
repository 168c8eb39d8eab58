package pbds.api.policy;

/** Placeholder. */
public final class PolicyDefinition {
    private PolicyDefinition() {}
}
