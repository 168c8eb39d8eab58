package pbds.policies.std;

import pbds.api.policy.KeyAccess;

/** Byte arrays by their unsigned bytes. */
record BytesAccess() implements KeyAccess<byte[]> {
    @Override
    public int length(byte[] key) {
        return key.length;
    }

    @Override
    public int symbol(byte[] key, int index) {
        return Byte.toUnsignedInt(key[index]);
    }

    @Override
    public int alphabetSize() {
        return 1 << Byte.SIZE;
    }
}
