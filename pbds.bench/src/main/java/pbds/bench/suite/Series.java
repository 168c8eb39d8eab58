package pbds.bench.suite;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pbds.bench.workload.Contestant;

/**
 * One contestant's place in a benchmark.
 *
 * @param name in tables and plots
 * @param kind whose it is
 * @param descriptor ours: what to resolve; GNU's: the descriptor of our counterpart, by which the driver knows it
 * @param peer makes a Java peer
 * @param largest the greatest size that it can do in reasonable time
 * @param tasks the names of the tasks that it does; empty for all
 * @param jvmFlags for its JVM alone
 */
public record Series(
        String name,
        Kind kind,
        String descriptor,
        @Nullable Supplier<Contestant> peer,
        int largest,
        List<String> tasks,
        List<String> jvmFlags) {
    /** Whose a series is. */
    public enum Kind {
        OURS,
        PEER,
        GNU
    }

    /** The greatest size for a series whose time for all entries is quadratic, but cheap at each step. */
    static final int QUADRATIC = 20_000;

    /** The same for one that is costly at each step. */
    static final int VERY_QUADRATIC = 2_000;

    static Series ours(String descriptor) {
        return of(descriptor, Kind.OURS, descriptor, null);
    }

    static Series peer(String name, Supplier<Contestant> peer) {
        return of(name, Kind.PEER, "", peer);
    }

    static Series gnu(String counterpart) {
        return of("GNU " + counterpart, Kind.GNU, counterpart, null);
    }

    private static Series of(String name, Kind kind, String descriptor, @Nullable Supplier<Contestant> peer) {
        return new Series(name, kind, descriptor, peer, Integer.MAX_VALUE, List.of(), List.of());
    }

    Series upTo(int size) {
        return new Series(name, kind, descriptor, peer, size, tasks, jvmFlags);
    }

    Series only(String... taskNames) {
        return new Series(name, kind, descriptor, peer, largest, List.of(taskNames), jvmFlags);
    }

    Series named(String newName, String... flags) {
        return new Series(newName, kind, descriptor, peer, largest, tasks, List.of(flags));
    }

    /** {@return whether it takes part in a task at a size} */
    public boolean does(Task task, int size) {
        return size <= largest && (tasks.isEmpty() || tasks.contains(task.name()));
    }
}
