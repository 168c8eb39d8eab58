package pbds.api;

/** Placeholder. */
public final class Pbds {
    private Pbds() {}

    public static ContainerFactory resolve(String descriptor) {
        return registry().resolve(descriptor);
    }

    public static Registry registry() {
        throw new UnsupportedOperationException();
    }
}
