package pbds.bench.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A folder in which a test does what a plugin author would: compile, pack, and start a JVM on the built jars. */
record Workshop(Path folder) {
    static final Path ROOT = Path.of(System.getProperty("pbds.root"));
    static final Path API = library("api");
    static final Path IMPL = library("impl");
    static final Path STD = library("policies-std");
    static final Path EXAMPLE = library("plugin-example");

    private static Path library(String name) {
        return ROOT.resolve("pbds.bench/target/lib/pbds-" + name + ".jar");
    }

    static String path(Path... entries) {
        return Stream.of(entries).map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    }

    static void tool(String name, Object... arguments) {
        StringWriter output = new StringWriter();
        PrintWriter writer = new PrintWriter(output);
        String[] words = Stream.of(arguments).map(Object::toString).toArray(String[]::new);
        assertThat(ToolProvider.findFirst(name).orElseThrow().run(writer, writer, words))
                .as("%s", output)
                .isZero();
    }

    Path write(String file, String text) throws IOException {
        Path path = folder.resolve(file);
        Files.createDirectories(path.getParent());
        return Files.writeString(path, text);
    }

    /** Packs some of what is in a folder of classes. */
    Path jar(String file, String classes, String... contents) throws IOException {
        Path jar = folder.resolve(file);
        Files.createDirectories(jar.getParent());
        List<Object> arguments = new ArrayList<>(List.of("--create", "--file", jar));
        Stream.of(contents).forEach(content -> arguments.addAll(List.of("-C", folder.resolve(classes), content)));
        tool("jar", arguments.toArray());
        return jar;
    }

    /** Returns what a new JVM printed, once it has ended with status 0. */
    String java(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC"));
        command.addAll(List.of(arguments));
        Path log = Files.createTempFile(folder, "java", ".log");
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(process.waitFor(3, TimeUnit.MINUTES)).as("the JVM ends").isTrue();
        } finally {
            process.destroyForcibly();
        }
        String output = Files.readString(log);
        assertThat(process.exitValue()).as("%s", output).isZero();
        return output;
    }
}
