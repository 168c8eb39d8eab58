package pbds.impl.testing;

import java.util.List;
import java.util.stream.Stream;
import pbds.api.ContainerFactory;
import pbds.api.Pbds;

/** The structures that a test of shared behaviour runs on; for {@code MethodSource}. */
public final class Descriptors {
    public static final String ORDERED = "pbds.impl.testing.Descriptors#ordered";
    public static final String MAPS = "pbds.impl.testing.Descriptors#maps";

    private Descriptors() {}

    public static List<String> ordered() {
        return List.of("tree(btree)", "tree(btree(4))", "tree(rb)", "tree(splay)", "tree(ov)", "trie(pat)");
    }

    public static List<String> maps() {
        return Stream.concat(
                        Stream.of("hash(swiss)", "hash(gp)", "hash(cc)", "list(move_to_front)"), ordered().stream())
                .toList();
    }

    /** Resolves a descriptor with more arguments. */
    public static ContainerFactory with(String descriptor, String arguments) {
        return Pbds.resolve(descriptor.substring(0, descriptor.length() - 1) + ", " + arguments + ")");
    }

    /** Returns a key that sorts as its number does. */
    public static String key(int number) {
        return Integer.toString(100_000 + number);
    }
}
