package pbds.impl.specialize;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import org.jspecify.annotations.Nullable;

/**
 * Defines a kernel class again, as a hidden class, for each combination of policy classes.
 *
 * <p>The JIT keeps one type profile for each call site, and stops inlining a site that has seen three classes. A copy of
 * the kernel has call sites of its own, which only ever see one policy. So a policy call must stand in the kernel's own
 * text, not in a superclass or a helper.
 *
 * <p>A kernel is a final class with one constructor. It has no nested class, lambda or static state, and no field or
 * method signature of its own type: all of those would refer to the original, not the copy. {@code new Kernel(...)} in
 * its own text does make the copy, so one reflectively made prototype can make all other instances.
 */
public final class Specializer {
    private static final boolean ENABLED = !"false".equalsIgnoreCase(System.getProperty("pbds.specialize"));
    private static final Copies ROOT = new Copies();

    private Specializer() {}

    /**
     * Makes an instance of a kernel's copy, or of the kernel itself where it cannot be copied.
     *
     * @param kernel the result of {@code MethodHandles.lookup()} in the kernel class
     * @param policies the objects that the kernel calls; null stands for one that is absent
     * @param arguments those of the kernel's constructor
     * @return the instance, to be held as a supertype of the kernel
     */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // a copy has no name to cast to
    public static <T> T create(
            MethodHandles.Lookup kernel, @Nullable Object[] policies, @Nullable Object... arguments) {
        try {
            return (T) constructor(kernel, policies).newInstance(arguments);
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e.getCause());
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot instantiate " + kernel.lookupClass(), e);
        }
    }

    /** Returns whether kernels are copied in this JVM. */
    public static boolean isActive() {
        return constructor(Trial.lookup(), new Object[0]).getDeclaringClass().isHidden();
    }

    private static Constructor<?> constructor(MethodHandles.Lookup kernel, @Nullable Object[] policies) {
        Copies copies = ROOT.get(kernel.lookupClass());
        if (ENABLED) {
            // A ClassValue's entry lives in its key class. With a plugin's classes last in the path, the copy is held
            // by the plugin alone, and unloads with it.
            for (Object policy : policies) {
                copies = copies.get(policy == null || isForeign(policy) ? Void.class : policy.getClass());
            }
            for (Object policy : policies) {
                if (policy != null && isForeign(policy)) {
                    copies = copies.get(policy.getClass());
                }
            }
        }
        return copies.constructor(kernel);
    }

    private static boolean isForeign(Object policy) {
        ClassLoader loader = policy.getClass().getClassLoader();
        return loader != null && loader != Specializer.class.getClassLoader();
    }

    private static Class<?> copy(MethodHandles.Lookup kernel) {
        Class<?> original = kernel.lookupClass();
        try (InputStream bytes =
                original.getResourceAsStream(original.getSimpleName().concat(".class"))) {
            return bytes == null
                    ? original
                    : kernel.defineHiddenClass(bytes.readAllBytes(), true).lookupClass();
        } catch (IOException
                | IllegalAccessException
                | SecurityException
                | UnsupportedOperationException
                | LinkageError e) {
            // The shared class is slower, but right. ContainerTraits.specialized() tells users which they have.
            return original;
        }
    }

    /** A node in the tree of combinations: the copy for the path so far, and the paths that go on from it. */
    private static final class Copies extends ClassValue<Copies> {
        private @Nullable Constructor<?> constructor;

        @Override
        protected Copies computeValue(Class<?> type) {
            return new Copies();
        }

        synchronized Constructor<?> constructor(MethodHandles.Lookup kernel) {
            if (constructor == null) {
                Constructor<?> only = (ENABLED ? copy(kernel) : kernel.lookupClass()).getDeclaredConstructors()[0];
                only.setAccessible(true);
                constructor = only;
            }
            return constructor;
        }
    }
}
