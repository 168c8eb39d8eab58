package pbds.bench.regress;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A container, or a policy, did not do what it promises. */
final class Mismatch extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Mismatch(String message) {
        super(message);
    }

    Mismatch(String message, Throwable cause) {
        super(message, cause);
    }

    /** Throws unless a condition holds. Each {@code %s} of the message shows one of the values. */
    static void require(boolean condition, String message, @Nullable Object... values) {
        if (!condition) {
            throw new Mismatch(
                    message.formatted(Arrays.stream(values).map(Answers::show).toArray()));
        }
    }
}
