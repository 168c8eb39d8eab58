package pbds.impl.serial;

import pbds.api.Container;
import pbds.api.ContainerFactory;

/** Placeholder. */
public final class SerialForm {
    private SerialForm() {}

    public static Object of(Container container) {
        throw new UnsupportedOperationException();
    }

    public static Object of(ContainerFactory factory) {
        throw new UnsupportedOperationException();
    }
}
