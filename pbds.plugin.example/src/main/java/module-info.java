/** An example of third-party policies, small enough to copy. */
module pbds.plugin.example {
    requires static org.jspecify;
    requires transitive pbds.api;

    exports pbds.plugin.example;

    provides pbds.api.policy.PolicyProvider with
            pbds.plugin.example.ExamplePolicies;
}
