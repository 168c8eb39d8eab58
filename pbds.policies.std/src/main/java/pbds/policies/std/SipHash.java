package pbds.policies.std;

/**
 * SipHash-2-4, from Aumasson and Bernstein, "SipHash: a fast short-input PRF" (2012). An instance hashes one message,
 * which it reads as little-endian bytes.
 */
final class SipHash {
    private long v0;
    private long v1;
    private long v2;
    private long v3;

    SipHash(long k0, long k1) {
        v0 = k0 ^ 0x736f6d6570736575L;
        v1 = k1 ^ 0x646f72616e646f6dL;
        v2 = k0 ^ 0x6c7967656e657261L;
        v3 = k1 ^ 0x7465646279746573L;
    }

    long ofLong(long word) {
        absorb(word);
        return finish(0, Long.BYTES);
    }

    long ofLongs(long first, long second) {
        absorb(first);
        absorb(second);
        return finish(0, 2 * Long.BYTES);
    }

    long ofChars(String text) {
        long word = 0;
        for (int i = 0; i < text.length(); i++) {
            word |= (long) text.charAt(i) << (Character.SIZE * (i & 3));
            if ((i & 3) == 3) {
                absorb(word);
                word = 0;
            }
        }
        return finish(word, Character.BYTES * text.length());
    }

    long ofBytes(byte[] bytes) {
        long word = 0;
        for (int i = 0; i < bytes.length; i++) {
            word |= (bytes[i] & 0xFFL) << (Byte.SIZE * (i & 7));
            if ((i & 7) == 7) {
                absorb(word);
                word = 0;
            }
        }
        return finish(word, bytes.length);
    }

    private long finish(long tail, int byteCount) {
        absorb(tail | ((long) byteCount << 56));
        v2 ^= 0xFF;
        for (int i = 0; i < 4; i++) {
            round();
        }
        return v0 ^ v1 ^ v2 ^ v3;
    }

    private void absorb(long word) {
        v3 ^= word;
        round();
        round();
        v0 ^= word;
    }

    private void round() {
        v0 += v1;
        v2 += v3;
        v1 = Long.rotateLeft(v1, 13) ^ v0;
        v3 = Long.rotateLeft(v3, 16) ^ v2;
        v0 = Long.rotateLeft(v0, 32) + v3;
        v2 += v1;
        v1 = Long.rotateLeft(v1, 17) ^ v2;
        v3 = Long.rotateLeft(v3, 21) ^ v0;
        v2 = Long.rotateLeft(v2, 32);
    }
}
