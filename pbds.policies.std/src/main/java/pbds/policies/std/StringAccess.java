package pbds.policies.std;

import pbds.api.policy.KeyAccess;

/** Strings by their UTF-16 units, which is the order of {@link String#compareTo}. */
record StringAccess() implements KeyAccess<String> {
    @Override
    public int length(String key) {
        return key.length();
    }

    @Override
    public int symbol(String key, int index) {
        return key.charAt(index);
    }

    @Override
    public int alphabetSize() {
        return 1 << Character.SIZE;
    }

    @Override
    public boolean ordersNaturally() {
        return true;
    }
}
