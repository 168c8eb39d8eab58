package pbds.api;

import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/**
 * Where a program starts: it turns a descriptor into a factory of containers.
 *
 * <pre>{@code
 * OrderedSet<Integer> scores = Pbds.resolve("tree(rb, order_statistics)").orderedSet();
 * LongLongMap hits = Pbds.resolve("hash(gp, quadratic)").longLongMap();
 * }</pre>
 */
public final class Pbds {
    private static volatile @Nullable Registry registry;

    private Pbds() {}

    /**
     * Parses and checks a descriptor with the policies of {@link #registry()}, in time linear in its length. Keep the
     * factory rather than resolving again.
     *
     * @param descriptor text such as {@code hash(gp, quadratic)}
     * @return the factory of such containers
     * @throws DescriptorException if anything in the text is wrong
     * @throws IllegalStateException if the module {@code pbds.impl} or {@code pbds.policies.std} is missing
     */
    public static ContainerFactory resolve(String descriptor) {
        return registry().resolve(descriptor);
    }

    /**
     * {@return the registry of the plugins on the module path or class path that holds this library} The first call
     * loads them. The thread's context class loader plays no part; add one with {@link Registry#plus(ClassLoader)}.
     */
    public static Registry registry() {
        Registry known = registry;
        if (known != null) {
            return known;
        }
        // No lock is held while plugins run, so one that waits for a class's initialisation cannot deadlock.
        Registry loaded = load();
        synchronized (Pbds.class) {
            known = registry;
            if (known == null) {
                known = loaded;
                registry = loaded;
            }
            return known;
        }
    }

    /** The implementation depends on this package, so this package knows it only as a service. */
    private static Registry load() {
        for (Registry found : ServiceLoader.load(Registry.class, Pbds.class.getClassLoader())) {
            return found;
        }
        throw new IllegalStateException("pbds cannot find its own services, those of pbds.api, pbds.impl and"
                + " pbds.policies.std. Likely cause: a repackaged jar that dropped the files in META-INF/services.");
    }
}
