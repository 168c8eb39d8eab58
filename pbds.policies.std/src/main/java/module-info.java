/** The standard policies: a plugin like any other, which programs reach by name alone. */
module pbds.policies.std {
    requires static org.jspecify;
    requires pbds.api;

    provides pbds.api.policy.PolicyProvider with
            pbds.policies.std.StandardPolicies;
}
