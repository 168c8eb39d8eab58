package pbds.impl.specialize;

import java.lang.invoke.MethodHandles;

/** The least kernel, copied to learn whether this JVM allows it. */
final class Trial {
    private Trial() {}

    static MethodHandles.Lookup lookup() {
        return MethodHandles.lookup();
    }
}
