package pbds.bench.text;

import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Text that every machine has: the names of the running JDK's classes. */
public final class ClassNames {
    private ClassNames() {}

    /** Returns the qualified names, sorted. */
    public static List<String> list() throws IOException {
        try (Stream<Path> files =
                Files.walk(FileSystems.getFileSystem(URI.create("jrt:/")).getPath("/modules"))) {
            return files.filter(
                            file -> file.getNameCount() > 3 && file.toString().endsWith(".class"))
                    .map(file -> file.subpath(2, file.getNameCount()).toString())
                    .map(name -> name.substring(0, name.lastIndexOf('.')).replace('/', '.'))
                    .sorted()
                    .toList();
        }
    }
}
