package pbds.impl.trie;

import pbds.api.policy.KeyAccess;

/** Reads an int array as its own symbols, counts its calls, and can be set to fail at one. */
final class Symbols implements KeyAccess<int[]> {
    static final class Injected extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private final int alphabet;
    int calls;
    int failAt = -1;

    Symbols(int alphabet) {
        this.alphabet = alphabet;
    }

    private void call() {
        if (calls++ == failAt) {
            throw new Injected();
        }
    }

    @Override
    public int length(int[] key) {
        call();
        return key.length;
    }

    @Override
    public int symbol(int[] key, int index) {
        call();
        return key[index];
    }

    @Override
    public int alphabetSize() {
        return alphabet;
    }
}
