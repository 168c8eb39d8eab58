package pbds.bench.regress;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One call as a failure shows it. The text is made only then. */
record Line(@Nullable Line receiver, String method, List<Object> arguments) {
    static Line of(String method, @Nullable Object... arguments) {
        return new Line(null, method, Arrays.asList(arguments));
    }

    /** Returns a call on this call's result. */
    Line then(String next, @Nullable Object... nextArguments) {
        return new Line(this, next, Arrays.asList(nextArguments));
    }

    @Override
    public String toString() {
        String call = arguments.stream().map(Answers::show).collect(Collectors.joining(", ", method + "(", ")"));
        return receiver == null ? call : receiver + "." + call;
    }
}
