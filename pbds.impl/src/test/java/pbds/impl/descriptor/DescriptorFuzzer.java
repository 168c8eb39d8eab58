package pbds.impl.descriptor;

import static java.nio.charset.StandardCharsets.UTF_8;

import pbds.api.ContainerFactory;
import pbds.api.DescriptorException;
import pbds.api.Pbds;

/** The law that holds for any text. It is also the target of the fuzzing run in docs/descriptors.md. */
public final class DescriptorFuzzer {
    private DescriptorFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        resolvesOrIsRefused(new String(input, UTF_8));
    }

    static void resolvesOrIsRefused(String text) {
        ContainerFactory factory;
        try {
            factory = Pbds.resolve(text);
        } catch (DescriptorException e) {
            boolean policyCrashed = e.getCause() != null && e.getCause().getClass() != IllegalArgumentException.class;
            if (e.position() < 0
                    || e.position() > text.length()
                    || e.getMessage().length() > 2000
                    || policyCrashed) {
                throw new AssertionError("a bad refusal of: " + text, e);
            }
            return;
        }
        ContainerFactory again = Pbds.resolve(factory.descriptor());
        if (!again.equals(factory) || !again.descriptor().equals(factory.descriptor())) {
            throw new AssertionError(text + " gives " + factory + ", which gives " + again);
        }
    }
}
