package pbds.bench.outside;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** How a child process ended, and all that it printed. */
record Exit(int code, String output) {
    /** Runs a command in a scratch directory, with this JDK as its {@code JAVA_HOME}. */
    static Exit of(Path directory, Object... command) throws IOException, InterruptedException {
        Path log = Files.createTempFile(directory, "output", ".txt");
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.of(command).map(String::valueOf).toList())
                .directory(directory.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        Process process = builder.start();
        try {
            assertThat(process.waitFor(2, TimeUnit.MINUTES)).as("ended").isTrue();
            return new Exit(process.exitValue(), Files.readString(log));
        } finally {
            process.destroyForcibly();
        }
    }

    /** Returns the output of a process that must have succeeded. */
    String success() {
        assertThat(code).as(output).isZero();
        return output;
    }
}
