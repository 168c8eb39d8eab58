package pbds.plugin.example;

import pbds.api.policy.KeyAccess;

/** Strings of the four bases, so that a trie node has at most four branches. */
record Dna() implements KeyAccess<String> {
    @Override
    public int length(String key) {
        return key.length();
    }

    @Override
    public int symbol(String key, int index) {
        return switch (key.charAt(index)) {
            case 'A' -> 0;
            case 'C' -> 1;
            case 'G' -> 2;
            case 'T' -> 3;
            default ->
                throw new IllegalArgumentException(
                        "dna keys consist of A, C, G and T, but one has '" + key.charAt(index) + "' at " + index);
        };
    }

    @Override
    public int alphabetSize() {
        return 4;
    }
}
