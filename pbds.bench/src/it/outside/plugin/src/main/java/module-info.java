module acme {
    requires pbds.api;

    provides pbds.api.policy.PolicyProvider with
            acme.AcmePolicies;
}
