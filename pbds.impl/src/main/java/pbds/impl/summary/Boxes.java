package pbds.impl.summary;

import org.jspecify.annotations.Nullable;

/**
 * Boxes the keys and values that a node update is shown. It calls the constructors, because the JIT can remove such a box
 * once the node update is inlined. It cannot remove one from {@code valueOf}, which might be a cached instance.
 */
@SuppressWarnings({"deprecation", "removal", "BoxedPrimitiveConstructor"}) // Java 25 no longer plans their removal
final class Boxes {
    private Boxes() {}

    static Object of(int number) {
        return new Integer(number);
    }

    static Object of(long number) {
        return new Long(number);
    }

    static @Nullable Object of(@Nullable Object object) {
        return object;
    }
}
