package pbds.impl.specialize;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import pbds.api.ContainerFactory;
import pbds.api.Pbds;
import pbds.impl.testing.Descriptors;

class SpecializerTest {
    private static final boolean ON = !"false".equals(System.getProperty("pbds.specialize"));

    @Tag("kernel")
    @ParameterizedTest
    @MethodSource(Descriptors.MAPS)
    void aContainerIsACopyOfItsKernelUnlessThatIsSwitchedOff(String descriptor) {
        ContainerFactory factory = Pbds.resolve(descriptor);
        assertThat(factory.traits().specialized()).isEqualTo(ON);
        assertThat(factory.map().getClass().isHidden()).isEqualTo(ON);
        assertThat(factory.set().copy().getClass().isHidden()).isEqualTo(ON);
    }

    @Test
    void eachCombinationOfPolicyClassesHasOneCopy() {
        Function<String, Class<?>> kernel =
                descriptor -> Pbds.resolve(descriptor).longLongMap().getClass();
        assertThat(kernel.apply("hash(gp, mask)"))
                .isSameAs(kernel.apply("hash(gp, mask)"))
                .isNotSameAs(kernel.apply("hash(gp, fastrange)"));
        assertThat(kernel.apply("hash(gp, shift_mask(2))")).isSameAs(kernel.apply("hash(gp, shift_mask(8))"));
    }

    /** A kernel that broke these rules would fail, or silently run shared code, only on the path that breaks them. */
    @Test
    void noKernelRefersToItsOriginalClass() throws IOException, URISyntaxException, ClassNotFoundException {
        Path classes = Path.of(Specializer.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        List<Path> kernels;
        try (Stream<Path> files = Files.walk(classes.resolve("pbds/impl"))) {
            kernels = files.filter(file -> file.getFileName().toString().matches(".*Kernel(\\$.*)?\\.class"))
                    .toList();
        }
        assertThat(kernels).hasSizeGreaterThan(70);
        for (Path file : kernels) {
            String name = classes.relativize(file).toString().replace('\\', '/').replace(".class", "");
            Class<?> kernel = Class.forName(name.replace('/', '.'));
            assertThat(name).doesNotContain("$");
            assertThat(Modifier.isFinal(kernel.getModifiers())).as(name).isTrue();
            assertThat(kernel.getDeclaredConstructors()).as(name).hasSize(1);
            assertThat(kernel.getDeclaredFields()).noneMatch(field -> field.getType() == kernel);
            for (Method method : kernel.getDeclaredMethods()) {
                assertThat(method.getName()).as(name).doesNotContain("lambda$");
                assertThat(method.getReturnType()).as("%s", method).isNotEqualTo(kernel);
                assertThat(method.getParameterTypes()).as("%s", method).doesNotContain(kernel);
            }
        }
    }

    @Test
    void storedHashesHaveACopyOfTheirOwn() {
        assertThat(Pbds.resolve("hash(store_hash)").map().getClass())
                .isNotSameAs(Pbds.resolve("hash").map().getClass());
    }
}
