package pbds.bench.outside;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the launcher in a checkout that looks freshly built, since a real build would disturb the one under way. */
@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
    private static final Path ROOT = Path.of(System.getProperty("pbds.root"));

    @TempDir
    Path elsewhere;

    private Path launcher;

    @BeforeEach
    void checkOut() throws IOException {
        Path checkout = elsewhere.resolve("a checkout");
        for (String file :
                new String[] {"pbds", "pom.xml", "pbds.bench/pom.xml", "pbds.bench/src/main/launcher/jvm.options"}) {
            Files.createDirectories(checkout.resolve(file).getParent());
            Files.copy(ROOT.resolve(file), checkout.resolve(file), StandardCopyOption.COPY_ATTRIBUTES);
        }
        Path target = Files.createDirectory(checkout.resolve("pbds.bench/target"));
        try (DirectoryStream<Path> built = Files.newDirectoryStream(ROOT.resolve("pbds.bench/target"), "{*.jar,lib}")) {
            for (Path file : built) {
                Files.createSymbolicLink(target.resolve(file.getFileName()), file);
            }
        }
        Files.createFile(target.resolve("built"));
        launcher = checkout.resolve("pbds");
    }

    @Test
    void runsFromAnotherDirectory() throws Exception {
        assertThat(Exit.of(elsewhere, launcher, "list").success()).contains("order_statistics", "fastrange");
    }

    @Test
    void runsThroughAChainOfLinksAndPassesArgumentsAndTheExitCode() throws Exception {
        Path bin = Files.createDirectory(elsewhere.resolve("bin"));
        Path relative = Files.createSymbolicLink(bin.resolve("relative"), bin.relativize(launcher));
        Path absolute = Files.createSymbolicLink(elsewhere.resolve("absolute"), relative);
        Exit exit = Exit.of(elsewhere, absolute, "explain", "tree(rb, no_such_policy)");
        assertThat(exit.code()).isEqualTo(2);
        assertThat(exit.output()).contains("tree(rb, no_such_policy)");
    }
}
