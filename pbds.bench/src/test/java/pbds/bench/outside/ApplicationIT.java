package pbds.bench.outside;

import static java.io.File.pathSeparator;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs the application and the plugin of {@code src/it/outside}, which Maven has built against the artifacts. */
class ApplicationIT {
    private static final Path OUTSIDE = Path.of(System.getProperty("pbds.root"), "pbds.bench/target/it/outside");
    private static final Path APP = OUTSIDE.resolve("app/target/app.jar");
    private static final Path LIBRARIES = OUTSIDE.resolve("app/target/dependency");
    private static final String MODULES = APP + pathSeparator + LIBRARIES;
    private static final Path BIN = Path.of(System.getProperty("java.home"), "bin");
    private static final String MAIN = "--module=app/app.Main";

    enum Layout {
        MODULE_PATH("-p", MODULES, MAIN),
        CLASS_PATH("-cp", MODULES + "/*", "app.Main"),
        SHADED("-cp", OUTSIDE.resolve("app/target/shaded.jar").toString(), "app.Main");

        final String option;
        final String path;
        final String main;

        Layout(String option, String path, String main) {
            this.option = option;
            this.path = path;
            this.main = main;
        }
    }

    @TempDir
    Path scratch;

    @Test
    void theOneDependencyBringsTheApiAndTheStandardPoliciesAndNothingElse() {
        assertThat(LIBRARIES.toFile().list())
                .containsExactlyInAnyOrder("pbds-api.jar", "pbds-impl.jar", "pbds-policies-std.jar");
    }

    @ParameterizedTest
    @EnumSource
    void anApplicationUsesStandardPoliciesAndADroppedInPlugin(Layout layout) throws Exception {
        Path plugins = Files.createDirectory(scratch.resolve("plugins"));
        Files.copy(OUTSIDE.resolve("plugin/target/plugin.jar"), plugins.resolve("acme.jar"));
        Exit exit = Exit.of(
                scratch, BIN.resolve("java"), layout.option, layout.path, layout.main, plugins, "hash(gp, floor)");
        assertThat(exit.success().lines()).containsSubsequence("rank 1", "size 700");
    }

    @Test
    void anImageWithoutTheProvidersNamesTheModulesThatMendIt() throws Exception {
        String providers = "pbds.impl,pbds.policies.std";
        Exit bare = linkAndRun("bare", "app");
        assertThat(bare.code()).isNotZero();
        assertThat(bare.output()).contains("--add-modules " + providers);
        assertThat(linkAndRun("whole", "app," + providers).success()).contains("rank 1");
    }

    private Exit linkAndRun(String image, String modules) throws Exception {
        Exit.of(scratch, BIN.resolve("jlink"), "-p", MODULES, "--add-modules", modules, "--output", image)
                .success();
        return Exit.of(scratch, scratch.resolve(image).resolve("bin/java"), MAIN);
    }
}
